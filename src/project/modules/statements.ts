// Finds the declarations, imports and exports among the statements of a file or a namespace.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName, staticKeyName } from '../../code/declarations.js';
import { memberNameOf, nameInCode } from '../../code/names.js';
import type { Node } from '../../support/node.js';
import type { ModuleRequest } from '../import-source.js';
import { CLASS_VALUE, nestedSymbol, symbolOfDeclaration, UNKNOWN, VALUE } from '../symbol-info.js';
import { readClass, readExpression } from './expressions.js';
import { Scope } from './scope.js';
import type { Binding } from './summary.js';
import type { Statement } from './syntax.js';

type From = Pick<TSESTree.ExportNamedDeclaration, 'source'> & Partial<Pick<TSESTree.ImportDeclaration, 'attributes'>>;

export function readStatements(scope: Scope, statements: readonly Statement[]): Scope {
  for (const statement of statements) {
    if (readModuleSyntax(scope, statement)) scope.isEsm = true;
    else readDeclaration(scope, statement, statement.start);
  }
  return scope;
}

/** Returns whether the statement is an import or an export. */
function readModuleSyntax(scope: Scope, node: Statement): boolean {
  switch (node.type) {
    case 'ImportDeclaration':
      for (const item of node.specifiers) {
        const whole = item.type === 'ImportDefaultSpecifier' ? 'default' : '*';
        const imported = item.type === 'ImportSpecifier' ? textOf(item.imported) : whole;
        scope.declare(item.local.name, { source: { ...requestOf(node), imported } });
      }
      return true;
    case 'ExportAllDeclaration':
      if (node.exported) scope.export(textOf(node.exported), { source: { ...requestOf(node), imported: '*' } });
      else scope.stars.push(requestOf(node).specifier);
      return true;
    case 'ExportNamedDeclaration':
      if (!node.declaration) scope.hasExportList = true;
      else for (const name of readDeclaration(scope, node.declaration, node.start)) scope.export(name, name);
      for (const { local, exported } of node.specifiers) {
        const imported = textOf(local);
        scope.export(textOf(exported), node.source ? { source: { ...requestOf(node), imported } } : imported);
      }
      return true;
    case 'ExportDefaultDeclaration': {
      const [name] = readDeclaration(scope, node.declaration, node.start);
      scope.hasExportList ||= name === undefined;
      scope.export('default', name ?? readExpression(scope, node.declaration, node.start));
      return true;
    }
    case 'TSExportAssignment':
      scope.hasExportList = true;
      scope.export('=', readExpression(scope, node.expression, node.start));
      return true;
    case 'TSNamespaceExportDeclaration':
      scope.globals.push([node.id.name, UNKNOWN]);
      return true;
    default:
      return false;
  }
}

function requestOf({ source, attributes }: From): ModuleRequest {
  const mode = textOf(attributes?.find(({ key }) => textOf(key) === 'resolution-mode')?.value);
  return { specifier: textOf(source), mode: mode === 'import' || mode === 'require' ? mode : undefined };
}

/** Declares what the node declares, and returns the names. */
function readDeclaration(scope: Scope, node: Node, start: number): string[] {
  const declare = (name: string | undefined, binding: Binding): string[] => {
    if (name !== undefined) scope.declare(name, binding);
    return name === undefined ? [] : [name];
  };
  switch (node.type) {
    case 'ClassDeclaration':
      return declare(node.id?.name, { symbol: readClass(scope, node, start) });
    case 'TSImportEqualsDeclaration': {
      const reference = node.moduleReference;
      if (reference.type !== 'TSExternalModuleReference') return declare(node.id.name, {});
      scope.isEsm = true;
      const specifier = textOf(reference.expression);
      return declare(node.id.name, { source: { specifier, imported: '=', mode: 'require' } });
    }
    case 'TSModuleDeclaration':
      return readNamespace(scope, node);
    case 'VariableDeclaration':
      return node.declarations.flatMap((declarator) => readVariable(scope, declarator, start));
    default: {
      const symbol = symbolOfDeclaration(node);
      return symbol ? declare(nameInCode(node), { symbol }) : [];
    }
  }
}

/** Reads `namespace a.b {}`, `declare module 'a' {}` and `declare global {}`. */
function readNamespace(scope: Scope, { kind, id, body }: TSESTree.TSModuleDeclaration): string[] {
  const inner = readStatements(new Scope(scope.file), (body?.body ?? []) as Statement[]);
  const members = inner.symbols();
  const [name, ...path] = kind === 'global' ? [] : namespaceKeysOf(id);
  if (name === undefined) {
    for (const global of kind === 'global' ? members : inner.globals) scope.globals.push(global);
    if (kind !== 'global') scope.moduleBlocks.push({ name: textOf(id), members });
    return [];
  }
  const isValue = [...members.values()].some((member) => member.isValue);
  const symbol = nestedSymbol(path, { isType: false, isValue, isNamespace: true, members });
  scope.declare(name, { symbol: { ...symbol, isValue } });
  return [name];
}

function readVariable(scope: Scope, { id, init }: TSESTree.VariableDeclarator, start: number): string[] {
  const value = init && readExpression(scope, init, start);
  const { source, symbol = VALUE } = typeof value === 'object' && value ? value : {};
  if (id.type === 'Identifier') {
    if (!init || init.type === 'NewExpression') scope.closedVariables.add(id.name);
    scope.declare(id.name, source ? { source } : { symbol: symbol.isClass ? CLASS_VALUE : symbol });
    return [id.name];
  }
  const keys = new Map<string | undefined, string | undefined>();
  for (const part of id.type === 'ObjectPattern' && source?.imported === '=' ? id.properties : []) {
    if (part.type === 'Property') keys.set(dottedName(part.value), memberNameOf(part));
  }
  const names = namesInPattern(id);
  for (const name of names) {
    const imported = keys.get(name);
    scope.declare(name, source && imported !== undefined ? { source: { ...source, imported } } : { symbol: VALUE });
  }
  return names;
}

function namesInPattern(node: Node | null): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'ObjectPattern':
      return node.properties.flatMap(namesInPattern);
    case 'ArrayPattern':
      return node.elements.flatMap(namesInPattern);
    case 'Property':
      return namesInPattern(node.value);
    case 'AssignmentPattern':
      return namesInPattern(node.left);
    case 'RestElement':
      return namesInPattern(node.argument);
    default:
      return [];
  }
}

function namespaceKeysOf(id: Node): string[] {
  if (id.type === 'TSQualifiedName') return [...namespaceKeysOf(id.left), id.right.name];
  return id.type === 'Identifier' ? [id.name] : [];
}

/** The text of a name or a string, as in `export { a as 'b' }`. */
function textOf(node: Node | null | undefined): string {
  return (node && staticKeyName(node, false)) ?? '';
}
