import path from 'node:path';
import type * as TypeScript from 'typescript';
import { topLevelVariables } from '../../code/variables.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { applyEdits, replace } from '../../support/span.js';
import { descendantsOf, ts } from '../../types/compiler.js';
import { declarationFileBeside, pathOf, readDeclarationFile } from './other-files.js';
import { readingOf } from './reading.js';
import type { ImportedName } from './type-imports.js';
import { unusedName } from './variables.js';

const EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;

/** The `a.d.ts` beside `a.ts`, which the compiler reads no longer once `a.js` is renamed. */
export class OwnDeclarations {
  readonly source: TypeScript.SourceFile | undefined;
  readonly statements: readonly TypeScript.Statement[];
  /** New names for the imports whose own are those of values in the code. */
  readonly renamed = new Map<string, string>();
  readonly #stem: string;

  constructor(readonly file: DocumentedFile) {
    const beside = declarationFileBeside(pathOf(file));
    this.#stem = path.resolve(pathOf(file)).replace(EXTENSION, '');
    this.source = beside === undefined ? undefined : readDeclarationFile(beside);
    this.statements = this.source?.statements ?? [];
    for (const { local: name } of this.statements.flatMap(bindingsIn)) {
      const isValue = topLevelVariables(file)
        .get(name)
        ?.defs.some(({ type }) => type !== 'ImportBinding');
      if (isValue) this.renamed.set(name, unusedName(file, name));
    }
  }

  /** Whether a person wrote the file. One that was built from the code says nothing new, and may be out of date. */
  get isHandWritten(): boolean {
    return this.source !== undefined && !/^\/\/# sourceMappingURL=|^\/[/*].*\bjsdoc-dts\b/m.test(this.source.text);
  }

  get exportsTypes(): boolean {
    return this.isHandWritten && this.assignedName === undefined && this.statements.some(isTypeDeclaration);
  }

  /** The name after `export =`. */
  get assignedName(): string | undefined {
    const assignment = this.statements.find((each) => ts.isExportAssignment(each) && each.isExportEquals);
    return (assignment as TypeScript.ExportAssignment | undefined)?.expression.getText();
  }

  /** The name after `export =`, if it holds types and the code declares nothing for them to merge with. */
  get ambientExport(): string | undefined {
    const name = this.assignedName;
    if (name === undefined || !this.isHandWritten || topLevelVariables(this.file).has(name)) return undefined;
    return this.named(name).some(ts.isModuleDeclaration) ? name : undefined;
  }

  isOwn(specifier: string): boolean {
    if (!specifier.startsWith('.') || !this.source) return false;
    const target = path.resolve(path.dirname(this.#stem), specifier).replace(EXTENSION, '');
    return target === this.#stem || path.join(target, 'index') === this.#stem;
  }

  /** What the file itself calls an export, or the whole module if no name is given. */
  localName(exported: string | undefined): string | undefined {
    const { assignedName } = this;
    if (assignedName !== undefined) return exported === undefined ? assignedName : `${assignedName}.${exported}`;
    for (const node of this.statements.flatMap((each) =>
      ts.isExportDeclaration(each) && !each.moduleSpecifier ? descendantsOf(each) : [each],
    )) {
      if (ts.isExportSpecifier(node) && node.name.text === exported) return (node.propertyName ?? node.name).text;
      if (ts.isExportAssignment(node) && exported === 'default') return node.expression.getText();
    }
    return exported;
  }

  declaresType(name: string): boolean {
    return this.named(name).some(isTypeDeclaration);
  }

  isOnlyValue(name: string): boolean {
    const declarations = this.named(name).filter((each) => !ts.isModuleDeclaration(each));
    if (declarations.length === 0) return name === this.assignedName && this.#assignsOnlyValue();
    return declarations.every((each) => ts.isFunctionDeclaration(each) || ts.isVariableStatement(each));
  }

  /** Only the compiler knows what a name from elsewhere is, as in `export = Reflect.apply`. */
  #assignsOnlyValue(): boolean {
    const reading = readingOf(this.file);
    const source = this.source && reading?.program.getSourceFile(this.source.fileName);
    const assignment = source?.statements.find(ts.isExportAssignment);
    const symbol = assignment && reading?.checker.getSymbolAtLocation(assignment.expression);
    return reading !== undefined && symbol !== undefined && !(reading.resolve(symbol).flags & ts.SymbolFlags.Type);
  }

  /**
   * A value's declared type, with one function type for each overload. The list is empty for what only the code can
   * declare, such as a class.
   */
  typesOfValue(name: string): string[] {
    return this.named(name).flatMap((statement) => {
      if (ts.isFunctionDeclaration(statement)) return [this.functionTypeOf(statement)];
      const declarations = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
      return [...declarations].flatMap((each) =>
        each.name.getText() === name && each.type ? [this.textOf(each.type)] : [],
      );
    });
  }

  /** The function types of a type alias, or of an interface that has only call signatures. */
  functionTypesOf(name: string): string[] {
    return this.named(name).flatMap((statement) => {
      if (ts.isTypeAliasDeclaration(statement) && !statement.typeParameters)
        return ts.isFunctionTypeNode(statement.type) ? [this.textOf(statement.type)] : [];
      const members = ts.isInterfaceDeclaration(statement) && !statement.typeParameters ? statement.members : undefined;
      return members?.every(ts.isCallSignatureDeclaration)
        ? members.filter(ts.isCallSignatureDeclaration).map((each) => this.functionTypeOf(each))
        : [];
    });
  }

  functionTypeOf({ typeParameters, parameters, type }: TypeScript.SignatureDeclarationBase): string {
    const list = (nodes: readonly TypeScript.Node[]): string => nodes.map((node) => this.textOf(node)).join(', ');
    return `${typeParameters ? `<${list(typeParameters)}>` : ''}(${list(parameters)}) => ${type ? this.textOf(type) : 'any'}`;
  }

  /** A node's code as it is to stand in the migrated file. */
  textOf(node: TypeScript.Node): string {
    const offset = node.getStart();
    const edits = descendantsOf(node).flatMap((each) => {
      const name = ts.isIdentifier(each) ? this.renamed.get(each.text) : undefined;
      const { name: declared, right, qualifier } = each.parent as unknown as Record<string, unknown>;
      if (name === undefined || each === declared || each === right || each === qualifier) return [];
      return [replace({ start: each.getStart() - offset, end: each.end - offset }, name)];
    });
    return applyEdits(node.getText(), edits);
  }

  named(name: string): TypeScript.Statement[] {
    return this.statements.filter((statement) => namesOf(statement).includes(name));
  }
}

/** Whether a statement declares a type, or a namespace that has one. */
export function isTypeDeclaration(statement: TypeScript.Node): boolean {
  if (!ts.isModuleDeclaration(statement))
    return ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
  const { body } = statement;
  return (
    body !== undefined && (ts.isModuleBlock(body) ? body.statements.some(isTypeDeclaration) : isTypeDeclaration(body))
  );
}

/** The names that a statement declares. A default export is `default` too. */
export function namesOf(statement: TypeScript.Statement): string[] {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.map(({ name }) => name.getText());
  if (ts.isImportEqualsDeclaration(statement)) return [];
  const { name } = statement as Partial<TypeScript.DeclarationStatement>;
  const isDefault = !ts.isExportAssignment(statement) && /^export default\b/.test(statement.getText());
  return [...(name ? [name.text] : []), ...(isDefault ? ['default'] : [])];
}

export function bindingsIn(statement: TypeScript.Statement): ImportedName[] {
  if (ts.isImportEqualsDeclaration(statement)) return [{ imported: '=', local: statement.name.text }];
  return (ts.isImportDeclaration(statement) ? descendantsOf(statement) : []).flatMap((node) => {
    if (ts.isImportSpecifier(node))
      return { imported: (node.propertyName ?? node.name).getText(), local: node.name.text };
    if (ts.isNamespaceImport(node)) return { imported: '*', local: node.name.text };
    return ts.isImportClause(node) && node.name ? { imported: 'default', local: node.name.text } : [];
  });
}
