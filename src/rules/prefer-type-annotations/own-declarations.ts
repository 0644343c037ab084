import path from 'node:path';
import type * as TypeScript from 'typescript';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { loadTypeScript } from '../../types/compiler.js';
import { parseNeighbour } from './imported-files.js';

const EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;

/** The hand-written `a.d.ts` beside `a.ts`. Its types move in as soon as one is used, so that it can be deleted. */
export class OwnDeclarations {
  /** How often a type has named this file. */
  useCount = 0;
  readonly #stem: string;
  #source: TypeScript.SourceFile | undefined | null = null;

  constructor(private readonly file: DocumentedFile) {
    this.#stem = path.resolve(file.filename).replace(EXTENSION, '');
  }

  get #statements(): readonly TypeScript.Statement[] | undefined {
    if (this.#source === null)
      this.#source = parseNeighbour(`${this.#stem}.d${path.extname(this.file.filename).replace(/x$/, '')}`);
    return this.#source?.statements;
  }

  isOwn(specifier: string): boolean {
    if (!specifier.startsWith('.')) return false;
    const target = path.resolve(path.dirname(this.#stem), specifier).replace(EXTENSION, '');
    return (target === this.#stem || path.join(target, 'index') === this.#stem) && this.#statements !== undefined;
  }

  declaresType(name: string): boolean {
    return this.#named(name).some(isTypeDeclaration);
  }

  /** A value's declared type: one function type for each overload. None for what only the code can declare, such as a class. */
  typesOfValue(name: string): string[] {
    const ts = loadTypeScript();
    return this.#named(name).flatMap((statement) => {
      if (ts.isFunctionDeclaration(statement)) return [functionTypeOf(statement)];
      const declarations = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
      return [...declarations].flatMap((each) =>
        each.name.getText() === name && each.type ? [each.type.getText()] : [],
      );
    });
  }

  /** The function types that a type alias, or an interface of call signatures alone, stands for. */
  signaturesOfType(name: string): string[] {
    const ts = loadTypeScript();
    return this.#named(name).flatMap((statement) => {
      if (ts.isTypeAliasDeclaration(statement) && !statement.typeParameters) return [statement.type.getText()];
      const members = ts.isInterfaceDeclaration(statement) && !statement.typeParameters ? statement.members : undefined;
      return members?.every(ts.isCallSignatureDeclaration) ? members.map(functionTypeOf) : [];
    });
  }

  /** The exported types, and all that they and the values' types need, less the names in `taken`. */
  statementsToMove(taken: ReadonlySet<string>): string[] {
    const ts = loadTypeScript();
    const statements = this.#statements ?? [];
    const exportLists = statements.filter(ts.isExportDeclaration);
    const listed = new Set(exportLists.flatMap((list) => (list.moduleSpecifier ? [] : [...wordsOf(list)])));
    // Without an export list, a declaration file exports all that it declares.
    const exportsAll = exportLists.every((list) => list.moduleSpecifier) && !statements.some(ts.isExportAssignment);
    const isExported = (statement: TypeScript.Statement): boolean =>
      exportsAll || /^export\b/.test(statement.getText()) || namesOf(statement).some((name) => listed.has(name));

    const kept = new Set(
      statements.filter((each) => !ts.isImportDeclaration(each) && (isExported(each) || !isTypeDeclaration(each))),
    );
    const needed = new Set<string>();
    for (const statement of kept) {
      for (const word of wordsOf(statement)) {
        if (!needed.has(word)) for (const other of this.#named(word)) kept.add(other);
        needed.add(word);
      }
    }
    const isWanted = (name: string): boolean => needed.has(name) && !taken.has(name);
    return statements.flatMap((statement) => {
      if (ts.isImportDeclaration(statement)) return typeImports(statement, isWanted);
      if (!kept.has(statement) || !isTypeDeclaration(statement) || !namesOf(statement).every(isWanted)) return [];
      const comment = statement.getSourceFile().text.slice(statement.getStart(undefined, true), statement.getStart());
      const text = statement.getText().replace(/^(?:export (?!default))?(?:declare (?!namespace))?/, '');
      return [`${comment}${isExported(statement) && !text.startsWith('export') ? 'export ' : ''}${text}`];
    });
  }

  #named(name: string): TypeScript.Statement[] {
    return (this.#statements ?? []).filter((statement) => namesOf(statement).includes(name));
  }
}

function isTypeDeclaration(statement: TypeScript.Statement): boolean {
  const ts = loadTypeScript();
  if (!ts.isModuleDeclaration(statement))
    return ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
  return (
    statement.body !== undefined &&
    ts.isModuleBlock(statement.body) &&
    statement.body.statements.every(isTypeDeclaration)
  );
}

/** The names that a statement declares. A default export is `default` too. */
function namesOf(statement: TypeScript.Statement): string[] {
  const ts = loadTypeScript();
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.map(({ name }) => name.getText());
  const { name } = statement as Partial<TypeScript.DeclarationStatement>;
  return [
    ...(name ? [name.text] : []),
    ...(ts.isFunctionDeclaration(statement) && /^export default\b/.test(statement.getText()) ? ['default'] : []),
  ];
}

function wordsOf(node: TypeScript.Node, words = new Set<string>()): Set<string> {
  if (loadTypeScript().isIdentifier(node)) words.add(node.text);
  node.forEachChild((child) => void wordsOf(child, words));
  return words;
}

function functionTypeOf({ typeParameters, parameters, type }: TypeScript.SignatureDeclarationBase): string {
  const list = (nodes: readonly TypeScript.Node[]): string => nodes.map((node) => node.getText()).join(', ');
  return `${typeParameters ? `<${list(typeParameters)}>` : ''}(${list(parameters)}) => ${type?.getText() ?? 'any'}`;
}

function typeImports(
  { importClause, moduleSpecifier }: TypeScript.ImportDeclaration,
  isWanted: (name: string) => boolean,
): string[] {
  const { name, namedBindings: bindings } = importClause ?? {};
  const named =
    bindings && 'elements' in bindings ? bindings.elements.filter((element) => isWanted(element.name.text)) : [];
  return [
    name && isWanted(name.text) && name.text,
    bindings && 'name' in bindings && isWanted(bindings.name.text) && bindings.getText(),
    named.length > 0 && `{ ${named.map((element) => element.getText().replace(/^type /, '')).join(', ')} }`,
  ].flatMap((clause) => (clause ? [`import type ${clause} from ${moduleSpecifier.getText()};`] : []));
}
