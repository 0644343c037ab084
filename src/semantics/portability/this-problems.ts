import { isReadAsClass, prototypeMemberOf, thisOwnerOf, usageOf } from '../../code/constructors.js';
import { declaredSignature, type FunctionNode, isFunction, memberKindOf } from '../../code/declarations.js';
import { keysInCode } from '../../code/names.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { isAlias } from '../../comments/templates.js';
import { getTargetNode } from '../../names/comment-scopes.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import type { ReferenceNode, TreeNode } from '../../types/tree.js';
import { ancestorsOf } from '../../types/walk.js';
import type { Problem } from './problem.js';

/** Finds a `this` type in a place where at least one compiler does not provide it. */
export function findThisProblem(file: DocumentedFile, type: TagType, node: ReferenceNode): Problem | undefined {
  const { kind, block, section } = type.tag;
  const target = isAlias(section) ? undefined : getTargetNode(file, block);
  const signature = kind === 'type' ? undefined : declaredSignature(target);
  const isOfConstructor = signature !== undefined && memberKindOf(signature) === 'constructor';
  const problem = { messageId: 'strayThis', at: node } as const;
  if (isOfConstructor || isInObjectType(type, node)) return problem;
  const owner = thisOwnerOf(signature ?? target ?? file.containerOf(block));
  const member = owner?.parent?.type === 'MethodDefinition' ? owner.parent : owner;
  if (member && 'static' in member) return member.static ? problem : undefined;
  // TypeScript 5.9 and 6 also provide it in prototype methods, and in the body of a constructor function.
  const isOldStyleMember =
    isFunction(owner) &&
    (isPrototypeMethod(owner) || (owner !== signature && isReadAsClass(owner, usageOf(file, owner))));
  return isOldStyleMember ? { ...problem, versions: versionsWith('rejectsThisOutsideClass') } : problem;
}

/** A `@property` and a nested `@param` are members of an object type too. */
function isInObjectType({ tag, parsed }: TagType, node: TreeNode): boolean {
  const isMember = ({ kind }: TreeNode): boolean =>
    kind === 'property' || kind === 'method' || kind === 'index-signature';
  if (ancestorsOf(parsed, node).some(isMember)) return true;
  return tag.kind === 'property' || (tag.kind === 'param' && tag.name?.text.includes('.') === true);
}

/** `A.prototype.m = function () {}`, or a method in `A.prototype = {}`. */
function isPrototypeMethod({ parent }: FunctionNode): boolean {
  const isInObject = parent.type === 'Property';
  const member = prototypeMemberOf(keysInCode(isInObject ? parent.parent.parent : parent));
  return member !== undefined && isInObject === (member.key === undefined);
}
