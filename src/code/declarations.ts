import type { TSESTree } from '@typescript-eslint/utils';
import type { Node } from '../support/node.js';

/** A function with a body. */
export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

/** Anything with parameters, bodiless TypeScript signatures included. */
export type SignatureNode = Extract<Node, { params: TSESTree.Parameter[] }>;

export type ClassNode = TSESTree.ClassDeclaration | TSESTree.ClassExpression;

export function isFunction(node: Node | undefined): node is FunctionNode {
  return isPlainFunction(node) || node?.type === 'ArrowFunctionExpression';
}

/** A function that has a `this` of its own, as an arrow function has not. */
export function isPlainFunction(
  node: Node | undefined,
): node is TSESTree.FunctionDeclaration | TSESTree.FunctionExpression {
  return node?.type === 'FunctionDeclaration' || node?.type === 'FunctionExpression';
}

export function isSignature(node: Node | undefined): node is SignatureNode {
  return node !== undefined && 'params' in node && !node.type.startsWith('TSTypeParameter');
}

export function isClass(node: Node | undefined): node is ClassNode {
  return node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression';
}

/**
 * The value that a statement or member declares or assigns, such as the arrow function in `export const f = () => {}`.
 * Any other node is returned as it is.
 */
export function declaredValue(node: Node): Node {
  const inner = innerValue(node);
  return inner ? declaredValue(inner) : node;
}

function innerValue(node: Node): Node | null | undefined {
  switch (node.type) {
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return node.declaration;
    case 'VariableDeclaration':
      return node.declarations[0];
    case 'VariableDeclarator':
      return node.init;
    case 'ExpressionStatement':
      return node.expression;
    case 'ReturnStatement':
      return node.argument;
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return node.right;
    case 'MethodDefinition':
    case 'TSAbstractMethodDefinition':
    case 'Property':
    case 'PropertyDefinition':
      return node.value;
    default:
      return undefined;
  }
}

/** The function or signature that a statement or member declares, if it declares one. */
export function declaredSignature(node: Node | undefined): SignatureNode | undefined {
  const value = node && declaredValue(node);
  return isSignature(value) ? value : undefined;
}

/** Whether a function, or the member that holds it, is a constructor, a getter, a setter or a method. */
export function memberKindOf(node: Node): 'constructor' | 'get' | 'set' | 'method' | undefined {
  const member = isSignature(node) && node.type !== 'TSMethodSignature' ? node.parent : node;
  if (
    member.type === 'MethodDefinition' ||
    member.type === 'TSAbstractMethodDefinition' ||
    member.type === 'TSMethodSignature'
  ) {
    return member.kind;
  }
  if (member.type !== 'Property') return undefined;
  return member.kind === 'init' ? (member.method ? 'method' : undefined) : member.kind;
}

/** The class that a member, or the function of a member, belongs to. */
export function owningClass(node: Node): ClassNode | undefined {
  const body = node.parent?.type === 'ClassBody' ? node.parent : node.parent?.parent;
  return body?.type === 'ClassBody' ? body.parent : undefined;
}

/** The name of a key that is not computed at run time. */
export function staticKeyName(key: Node, isComputed: boolean): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}

/** `a.b.c` for that member expression, or a lone identifier's name. */
export function dottedName(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type !== 'MemberExpression' || node.computed || node.property.type !== 'Identifier') return undefined;
  const object = dottedName(node.object);
  return object === undefined ? undefined : `${object}.${node.property.name}`;
}

/** The declaration in `export const a = 1` or `export default class {}`. Any other node is returned as it is. */
export function withoutExport(node: Node): Node {
  const inner = 'declaration' in node ? node.declaration : undefined;
  return inner ?? node;
}

/** The primitive type of a literal. */
export function literalTypeOf(node: Node): string | undefined {
  if (node.type === 'TemplateLiteral') return 'string';
  if (node.type === 'UnaryExpression' && node.operator === '-')
    return literalTypeOf(node.argument)?.replace(/string|boolean/, 'number');
  return node.type === 'Literal' && typeof node.value !== 'object' ? typeof node.value : undefined;
}

export function constructorMemberOf({ body }: ClassNode): TSESTree.ClassElement | undefined {
  return body.body.find((member) => memberKindOf(member) === 'constructor');
}

/** Whether `a.b = …` can declare a member of this value, which must be a function, a class or `{}`. */
export function takesMembers(value: Node | undefined): boolean {
  return isClass(value) || isFunction(value) || (value?.type === 'ObjectExpression' && value.properties.length === 0);
}
