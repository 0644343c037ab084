// What a variable or an export is given.
import type { ImportSource } from '../import-source.js';
import {
  type Arity,
  arityOf,
  CALLABLE,
  classSymbol,
  ENUM_OBJECT,
  LITERAL,
  type SymbolInfo,
  VALUE,
} from '../symbol-info.js';
import { documentedArity } from './doc-declarations.js';
import type { Exported, Scope } from './scope.js';
import { type Class, nameOf, type Node, type TypeParameters } from './syntax.js';

/** `start` is that of the statement, which may have the doc comment of a class. */
export function readExpression(scope: Scope, node: Node, start: number): Exported {
  const source = requireSourceOf(node);
  if (source) return { source };
  switch (node.type) {
    case 'Identifier':
      return node.name === 'undefined' ? { symbol: VALUE } : node.name;
    case 'ClassDeclaration':
    case 'ClassExpression':
      return { name: node.id?.name, symbol: readClass(scope, node, start) };
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'TSDeclareFunction':
      return { name: node.id?.name, symbol: CALLABLE };
    case 'ArrowFunctionExpression':
      return { symbol: CALLABLE };
    case 'AssignmentExpression':
      return node.operator === '=' ? readExpression(scope, node.right, start) : { symbol: VALUE };
    case 'ObjectExpression':
      return { symbol: scope.enumStarts.has(start) ? ENUM_OBJECT : VALUE };
    // The compiler follows a property to its declaration, which may be a class.
    case 'MemberExpression':
      return {};
    default:
      return { symbol: isLiteral(node) ? LITERAL : VALUE };
  }
}

function isLiteral(node: Node): boolean {
  const inner = node.type === 'UnaryExpression' && node.operator === '-' ? node.argument : node;
  return inner.type === 'Literal' && (typeof inner.value === 'string' || typeof inner.value === 'number');
}

/** Reads `require('a')` and `require('a').b`. */
function requireSourceOf(node: Node): ImportSource | undefined {
  const call = node.type === 'MemberExpression' ? node.object : node;
  if (call.type !== 'CallExpression' || call.callee.type !== 'Identifier' || call.callee.name !== 'require') {
    return undefined;
  }
  const specifier = nameOf(call.arguments[0], true);
  const imported = node.type === 'MemberExpression' ? nameOf(node.property, node.computed) : '=';
  return specifier === undefined || imported === undefined ? undefined : { specifier, imported, mode: 'require' };
}

export function readClass({ file }: Scope, node: Class, start: number): SymbolInfo {
  if (node.typeParameters) return classSymbol(writtenArity(node.typeParameters));
  return classSymbol(documentedArity(file, node.start ?? start) ?? documentedArity(file, start));
}

export function writtenArity(parameters: TypeParameters | null | undefined): Arity {
  return arityOf(parameters?.params.map((parameter) => Boolean(parameter.default)) ?? []);
}
