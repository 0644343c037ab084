// What a variable or an export is given.
import { requiredBy } from '../../code/commonjs.js';
import { type ClassNode, dottedName, literalTypeOf } from '../../code/declarations.js';
import type { Node } from '../../support/node.js';
import type { Span } from '../../support/span.js';
import { CALLABLE, classSymbol, ENUM_OBJECT, LITERAL, type SymbolInfo, VALUE, writtenArity } from '../symbol-info.js';
import { documentedArity } from './doc-declarations.js';
import type { Exported, Scope } from './scope.js';

/** `start` is that of the statement, which may have the doc comment of a class. */
export function readExpression(scope: Scope, node: Node, start: number): Exported {
  const required = requiredBy(node);
  if (required) return { source: { ...required, mode: 'require' } };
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
    case 'CallExpression':
      return { symbol: /^Symbol(?:\.for)?$/.test(dottedName(node.callee) ?? '') ? LITERAL : VALUE };
    // The compiler follows a property to its declaration, which may be a class.
    case 'MemberExpression':
      return {};
    default:
      return {
        symbol:
          node.type !== 'TemplateLiteral' && /^(?:string|number)$/.test(literalTypeOf(node) ?? '') ? LITERAL : VALUE,
      };
  }
}

export function readClass({ file }: Scope, node: ClassNode & Partial<Span>, start: number): SymbolInfo {
  if (node.typeParameters) return classSymbol(writtenArity(node.typeParameters));
  // Not all of ESLint's parsers set `start`.
  return classSymbol(documentedArity(file, node.start ?? start) ?? documentedArity(file, start));
}
