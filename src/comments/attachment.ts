import type { TSESTree } from '@typescript-eslint/utils';
import type { Node } from '../support/node.js';

const EXPORTS = new Set(['ExportDefaultDeclaration', 'ExportNamedDeclaration']);
const DECLARATIONS = new Set([
  'ClassDeclaration',
  'FunctionDeclaration',
  'TSDeclareFunction',
  'TSEnumDeclaration',
  'TSInterfaceDeclaration',
  'TSModuleDeclaration',
  'TSTypeAliasDeclaration',
]);
const EXPRESSIONS = new Set([
  'ArrowFunctionExpression',
  'ClassExpression',
  'FunctionExpression',
  'ObjectExpression',
  'TSEmptyBodyFunctionExpression',
]);
/** A comment on one of these nodes documents the function, class or object inside it. */
const ANCHORS = new Set([
  'AssignmentPattern',
  'ExportDefaultDeclaration',
  'ExpressionStatement',
  'MethodDefinition',
  'Property',
  'PropertyDefinition',
  'ReturnStatement',
  'TSAbstractMethodDefinition',
  'VariableDeclaration',
]);
const TYPED_MEMBERS = new Set(['PropertyDefinition', 'TSDeclareFunction', 'TSMethodSignature', 'TSPropertySignature']);

export interface AttachmentRules {
  readonly hasCommentBefore: (node: Node) => boolean;
  readonly crossesInvocations: boolean;
}

/**
 * Finds the node that the comment for `node` is written before. For the function in `export const f = () => {}`, that
 * is the export.
 */
export function findCommentAnchor(node: Node, rules: AttachmentRules): Node {
  if (DECLARATIONS.has(node.type)) return withExport(node);
  if (node.type === 'TSFunctionType') return anchorOfFunctionType(node);
  if (!EXPRESSIONS.has(node.type) || !node.parent || rules.hasCommentBefore(node)) return node;
  if (isInvocation(node.parent) && !rules.crossesInvocations) return node;
  if (node.parent.type === 'ArrayExpression') return node;
  let anchor: Node = node.parent;
  while (
    anchor.parent &&
    !ANCHORS.has(anchor.type) &&
    !anchor.type.includes('Function') &&
    !rules.hasCommentBefore(anchor)
  ) {
    anchor = anchor.parent;
  }
  return anchor.type === 'FunctionDeclaration' || anchor.type === 'Program' ? node : withExport(anchor);
}

export function isInvocation({ type }: Node): boolean {
  return type === 'CallExpression' || type === 'NewExpression';
}

function withExport(node: Node): Node {
  return node.parent && EXPORTS.has(node.parent.type) ? node.parent : node;
}

/** A function type shares the comment of the alias, member, variable or function that it annotates. */
function anchorOfFunctionType(node: TSESTree.TSFunctionType): Node {
  if (node.parent.type === 'TSTypeAliasDeclaration') return withExport(node.parent);
  if (node.parent.type !== 'TSTypeAnnotation') return node;
  const annotated = node.parent.parent;
  if (TYPED_MEMBERS.has(annotated.type)) return annotated;
  let owner: Node | undefined = annotated.type === 'Identifier' ? annotated.parent : annotated;
  if (owner.type === 'FunctionDeclaration') return owner === annotated ? node : withExport(owner);
  if (owner.type === 'ArrowFunctionExpression' || owner.type === 'FunctionExpression') owner = owner.parent;
  if (owner.type === 'VariableDeclarator') return withExport(owner.parent);
  return owner.type === 'MethodDefinition' ? owner : node;
}

/** The start of a node, including its decorators, which the node's own range may leave out. */
export function startWithDecorators(node: Node): number {
  type Decorated = { readonly decorators?: readonly Node[]; readonly declaration?: Decorated | null };
  const { decorators, declaration } = node as Decorated;
  const first = (declaration?.decorators ?? decorators)?.[0];
  return first ? Math.min(node.range[0], first.range[0]) : node.range[0];
}
