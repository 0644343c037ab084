import path from 'node:path';
import type * as TypeScript from 'typescript';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { loadTypeScript } from '../../types/compiler.js';
import { readSourceFile } from './imported-files.js';

const EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;

/**
 * The hand-written `a.d.ts` beside `a.ts`. Once a comment uses one of its types, they are all copied into `a.ts`, so
 * that the declaration file can be deleted.
 */
export class OwnDeclarations {
  /** How many times a converted type has referred to the declaration file. */
  useCount = 0;
  readonly #stem: string;
  #source: TypeScript.SourceFile | undefined | null = null;

  constructor(private readonly file: DocumentedFile) {
    this.#stem = path.resolve(file.filename).replace(EXTENSION, '');
  }

  get #statements(): readonly TypeScript.Statement[] | undefined {
    if (this.#source === null)
      this.#source = readSourceFile(`${this.#stem}.d${path.extname(this.file.filename).replace(/x$/, '')}`);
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

  /**
   * A value's declared type, with one function type for each overload. The list is empty for what only the code can
   * declare, such as a class.
   */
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

  /** The function types of a type alias, or of an interface that has only call signatures. */
  signaturesOfType(name: string): string[] {
    const ts = loadTypeScript();
    return this.#named(name).flatMap((statement) => {
      if (ts.isTypeAliasDeclaration(statement) && !statement.typeParameters) return [statement.type.getText()];
      const members = ts.isInterfaceDeclaration(statement) && !statement.typeParameters ? statement.members : undefined;
      return members?.every(ts.isCallSignatureDeclaration) ? members.map(functionTypeOf) : [];
    });
  }

  /** The exported types, and every type that they or the declared values need, except the names in `taken`. */
  statementsToMove(taken: ReadonlySet<string>): string[] {
    const ts = loadTypeScript();
    const statements = this.#statements ?? [];
    const exportLists = statements.filter(ts.isExportDeclaration);
    const listed = new Set(exportLists.flatMap((list) => (list.moduleSpecifier ? [] : [...identifiersIn(list)])));
    // Without an export list, a declaration file exports all that it declares.
    const exportsAll = exportLists.every((list) => list.moduleSpecifier) && !statements.some(ts.isExportAssignment);
    const isExported = (statement: TypeScript.Statement): boolean =>
      exportsAll || /^export\b/.test(statement.getText()) || namesOf(statement).some((name) => listed.has(name));

    const kept = new Set(
      statements.filter((each) => !ts.isImportDeclaration(each) && (isExported(each) || !isTypeDeclaration(each))),
    );
    const needed = new Set<string>();
    for (const statement of kept) {
      for (const identifier of identifiersIn(statement)) {
        if (!needed.has(identifier)) for (const other of this.#named(identifier)) kept.add(other);
        needed.add(identifier);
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

function identifiersIn(node: TypeScript.Node, identifiers = new Set<string>()): Set<string> {
  if (loadTypeScript().isIdentifier(node)) identifiers.add(node.text);
  node.forEachChild((child) => void identifiersIn(child, identifiers));
  return identifiers;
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
