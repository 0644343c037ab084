// Without `noImplicitAny`, the older compilers read `object` and `Object` as `any`.
import { namesWithMembersOf } from '../../code/member-uses.js';
import { keysInCode } from '../../code/names.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { isNested, pathOf } from '../../comments/name-paths.js';
import { hasTag } from '../../comments/sections.js';
import type { TagType } from '../../comments/tag-type.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import type { ReferenceNode } from '../../types/tree.js';
import { ancestorsOf } from '../../types/walk.js';
import { isTypeChecked } from '../compiled-files.js';
import { allowsImplicitAny, isBuiltInName, isCopiedAsWritten, isTypedefBody } from './comment-names.js';
import { isBase, oneOf, type Problem } from './problem.js';

export function findLooseObjectProblem(file: DocumentedFile, type: TagType, node: ReferenceNode): Problem | undefined {
  const name = node.name.text;
  if (file.isTypeScript || !allowsImplicitAny(file) || takesKeysFromTags(type) || isBase(type, node)) return undefined;
  if (!isBuiltInName(file, type, name)) return undefined;
  if (name === 'Object') {
    const data = { name, replacement: 'any' };
    const versions = versionsWith('copiesNamesAsWritten');
    return isCopiedAsWritten(type, node)
      ? { messageId: 'copiedName', at: node, data, versions, write: () => 'any' }
      : undefined;
  }
  // The declaration file says `object` for all compilers, so the difference only shows in code that reads a member.
  if (!isTypeChecked(file) || !namesWithMembersOf(file).has(describedName(file, type, node) ?? '')) return undefined;
  const alternatives = oneOf('Record<string, any>', 'any');
  return { messageId: 'looseObject', at: node, versions: versionsWith('readsObjectStrictly'), alternatives };
}

/** In `@typedef {Object} A` above a `@property`, and in `@param {object} a` above `@param a.b`, the word is a mark. */
function takesKeysFromTags(type: TagType): boolean {
  const { section, block, index } = type.tag;
  const next = block.tags[index + 1];
  return isTypedefBody(type) ? hasTag(section, 'property') : next !== undefined && isNested(next);
}

/** The name of the parameter, property, variable or function whose value has the type. */
function describedName(file: DocumentedFile, { tag, parsed }: TagType, node: ReferenceNode): string | undefined {
  const member = ancestorsOf(parsed, node).find((outer) => outer.kind === 'property');
  if (member) return member.key?.text;
  const target = tag.name ? undefined : file.getCompilerTarget(tag.block);
  return tag.name ? pathOf(tag.name.text).at(-1) : target && keysInCode(target)?.at(-1);
}
