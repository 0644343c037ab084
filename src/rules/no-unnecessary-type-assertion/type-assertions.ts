// Compares a `@type` with the type that the user's compiler infers without it.
import type { ParserServicesWithTypeInformation, TSESTree } from '@typescript-eslint/utils';
import type { Type } from 'typescript';
import { isFunction } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Block } from '../../comments/model.js';
import { isLastBlock } from '../../comments/sections.js';

type Services = ParserServicesWithTypeInformation;

export interface Assertion {
  readonly expression: TSESTree.Expression;
  /** The declaration that the block types. A cast has none. */
  readonly declarator: TSESTree.VariableDeclarator | undefined;
}

/**
 * With `same`, removing the tag changes nothing. With `broader`, the value is assignable to the tag's type, but
 * removing the tag narrows the type.
 */
export type Redundancy = 'same' | 'broader' | 'any';

/**
 * Matches the parts of an object or array literal's type, such as literals and tuples, that the tag's contextual type
 * causes.
 */
const TAKEN_FROM_CONTEXT = /["'\d]|\b(?:true|false|any|never)\b|\[[^\]]/;

export function typeServicesOf({ sourceCode }: DocumentedFile): Services | undefined {
  return sourceCode.parserServices?.program ? (sourceCode.parserServices as Services) : undefined;
}

export function assertionOf(file: DocumentedFile, block: Block): Assertion | undefined {
  if (!isLastBlock(block)) return undefined;
  if (file.text[block.codeStart] === '(') {
    const expression = file.nodeInParentheses(block) as TSESTree.Expression | undefined;
    const isWhole = expression && file.sourceCode.getTokenAfter(expression)?.value === ')';
    return isWhole ? { expression, declarator: undefined } : undefined;
  }
  const node = file.nodeAfter(block);
  // The compiler attaches a comment that follows code on the same line to that code.
  if (node && file.sourceCode.getTokenBefore(node)?.loc.end.line === file.lineOf(block.start)) return undefined;
  const statement = node?.type === 'ExportNamedDeclaration' ? node.declaration : node;
  const [declarator, another] = statement?.type === 'VariableDeclaration' ? statement.declarations : [];
  return declarator?.init && declarator.id.type === 'Identifier' && !another
    ? { expression: declarator.init, declarator }
    : undefined;
}

export function redundancyOf(
  file: DocumentedFile,
  services: Services,
  { expression, declarator }: Assertion,
): Redundancy | undefined {
  const checker = services.program.getTypeChecker();
  const compilerNode = services.esTreeNodeToTSNodeMap.get(expression);
  const claimed = declarator
    ? services.getTypeAtLocation(declarator.id)
    : checker.getTypeAtLocation(compilerNode.parent);
  const exact = services.getTypeAtLocation(expression);
  const mentionsAny = (type: Type): boolean => /\bany\b/.test(checker.typeToString(type));
  if (claimed === checker.getAnyType()) return 'any';
  if (dependsOnContext(services, expression) || (exact !== claimed && mentionsAny(exact))) return undefined;

  const widened = checker.getBaseTypeOfLiteralType(exact);
  const inferred = declarator && declarator.parent.kind !== 'const' ? widened : exact;
  if (!checker.isTypeAssignableTo(inferred, claimed)) return undefined;
  if (isComposite(expression))
    return checker.typeToString(claimed) === checker.typeToString(exact) ? 'same' : undefined;
  if (claimed === inferred || claimed === widened) return 'same';
  return declarator && isReassigned(file, declarator) ? undefined : 'broader';
}

function isComposite({ type }: TSESTree.Node): boolean {
  return type === 'ObjectExpression' || type === 'ArrayExpression';
}

/** Whether the expression's own type comes, in part, from the type that is expected of it. */
function dependsOnContext(services: Services, node: TSESTree.Node): boolean {
  const checker = services.program.getTypeChecker();
  const anyOf = (...parts: (TSESTree.Node | null)[]): boolean =>
    parts.some((part) => part && dependsOnContext(services, part));
  if (isComposite(node) && TAKEN_FROM_CONTEXT.test(checker.typeToString(services.getTypeAtLocation(node)))) return true;
  switch (node.type) {
    case 'CallExpression':
    case 'NewExpression': {
      const callee = services.getTypeAtLocation(node.callee);
      return [...callee.getCallSignatures(), ...callee.getConstructSignatures()].some(
        ({ typeParameters }) => typeParameters,
      );
    }
    case 'ArrayExpression':
      return anyOf(...node.elements);
    case 'ObjectExpression':
      return anyOf(
        ...node.properties.map((property) => (property.type === 'Property' ? property.value : property.argument)),
      );
    case 'ConditionalExpression':
      return anyOf(node.consequent, node.alternate);
    case 'LogicalExpression':
      return anyOf(node.left, node.right);
    case 'AwaitExpression':
      return anyOf(node.argument);
    case 'TemplateLiteral':
      return node.expressions.length > 0 && checker.typeToString(services.getTypeAtLocation(node)) !== 'string';
    default:
      return isFunction(node);
  }
}

function isReassigned({ sourceCode }: DocumentedFile, declarator: TSESTree.VariableDeclarator): boolean {
  const references = sourceCode.getDeclaredVariables(declarator).flatMap((variable) => variable.references);
  return references.some((reference) => reference.isWrite() && !reference.init);
}
