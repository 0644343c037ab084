import type { TSESTree } from '@typescript-eslint/utils';
import { declaredSignature, memberKindOf } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { getTargetNode } from '../../names/comment-scopes.js';
import { isAlias } from '../../comments/templates.js';
import type { ReferenceNode, TreeNode } from '../../types/tree.js';
import type { Problem } from './problem.js';

type Node = TSESTree.Node;

/** Finds a `this` type in a place where at least one compiler does not provide it. */
export function findThisProblem(file: DocumentedFile, type: TagType, node: ReferenceNode): Problem | undefined {
  const { kind, block, section } = type.tag;
  const target = isAlias(section) ? undefined : getTargetNode(file, block);
  const signature = kind === 'type' ? undefined : declaredSignature(target);
  const isOfConstructor = signature !== undefined && memberKindOf(signature) === 'constructor';
  const isAvailable =
    !isOfConstructor &&
    !isInObjectType(type, node) &&
    isInInstanceMember(signature ?? target ?? file.containerOf(block));
  return isAvailable ? undefined : { messageId: 'strayThis', at: node };
}

/** A `@property` and a nested `@param` are members of an object type too. */
function isInObjectType({ tag, parsed }: TagType, node: TreeNode): boolean {
  for (let outer = parsed.parentOf(node); outer; outer = parsed.parentOf(outer)) {
    if (outer.kind === 'property' || outer.kind === 'method' || outer.kind === 'index-signature') return true;
  }
  return tag.kind === 'property' || (tag.kind === 'param' && tag.name?.text.includes('.') === true);
}

function isInInstanceMember(start: Node): boolean {
  for (let node: Node | undefined = start; node; node = node.parent) {
    if (node.type === 'MethodDefinition' || node.type === 'PropertyDefinition') return !node.static;
    const hasOwnThis = node.type === 'FunctionDeclaration' || node.type === 'FunctionExpression';
    if (node.type === 'ClassBody' || (hasOwnThis && node.parent?.type !== 'MethodDefinition')) return false;
  }
  return false;
}
