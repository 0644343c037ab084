// A rewrite for style must leave a type that the compiler reads in the same way.
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Tag } from '../../comments/model.js';
import { blockAfter } from '../../comments/reorder-tags.js';
import type { TagType } from '../../comments/tag-type.js';
import type { Edit } from '../../support/span.js';
import type { TreeNode, TypeNode } from '../../types/tree.js';
import { isPlainObject } from '../../semantics/signatures/object-literal.js';
import { isTypeChecked, readsObjectAsAny, takesTypesFromComments } from '../../semantics/compiled-files.js';

/** Returns the edit of a type, unless the compiler would reject the result or read less from it. */
export function ifReadAlike(file: DocumentedFile, type: TagType, edit: Edit | undefined): Edit | undefined {
  if (!edit || !takesTypesFromComments(file) || !type.tree || type !== type.tag.type) return edit;
  const { tag } = type;
  // Most rewrites only respell a name, and need no second parse.
  if (!hasNestedTags(tag) && !/\[\]|Array|Object/.test(type.text)) return edit;
  const rewritten = blockAfter(tag.block, [edit], file.settings.tags).tags[tag.index]?.type;
  if (!rewritten?.tree || count(rewritten, isMisplacedReadonly) > count(type, isMisplacedReadonly)) return undefined;
  if (/^(?:augments|implements)$/.test(tag.kind)) return rewritten.tree.kind === type.tree.kind ? edit : undefined;
  if (hasNestedTags(tag) && takesNestedTags(type.tree)) return takesNestedTags(rewritten.tree) ? edit : undefined;
  if (count(rewritten, isObject) >= count(type, isObject)) return edit;
  // `keyof object` is `never`, and where `Object` means `any`, `object` has no properties to read.
  const isOperand = (node: TreeNode): boolean =>
    isObject(node) && /^(?:indexed|operator)$/.test(type.parsed.parentOf(node)?.kind ?? '');
  return count(type, isOperand) > 0 || readsObjectAsAny(file) ? undefined : edit;
}

/** `Object` also takes primitives, and a `Symbol` is also an `object`. Code that is checked may rest on either. */
export function mayBreakCode(file: DocumentedFile, type: TagType, node: TreeNode, replacement: string): boolean {
  const name = node.kind === 'reference' && !node.typeArguments ? node.name.text : undefined;
  if ((name !== 'Object' && name !== 'Symbol') || replacement !== name.toLowerCase()) return false;
  return !(hasNestedTags(type.tag) && takesNestedTags(type.tree)) && isTypeChecked(file);
}

export function hasNestedTags({ block, index, kind, name, section }: Tag): boolean {
  if (kind === 'typedef') return section.tags.some((tag) => tag.kind === 'property');
  return (
    name !== undefined && block.tags[index + 1]?.name?.text.replaceAll('[]', '').startsWith(`${name.text}.`) === true
  );
}

/** The compiler joins nested tags only to `object`, `Object` and arrays of them in square brackets. */
export function takesNestedTags(type: TypeNode | undefined): boolean {
  return type?.kind === 'array' ? takesNestedTags(type.type) : isPlainObject(type);
}

function count({ parsed }: TagType, test: (node: TreeNode) => boolean): number {
  return parsed.nodes.filter(test).length;
}

function isMisplacedReadonly(node: TreeNode): boolean {
  return (
    node.kind === 'operator' && node.operator === 'readonly' && node.type.kind !== 'array' && node.type.kind !== 'tuple'
  );
}

function isObject(node: TreeNode): boolean {
  return node.kind === 'reference' && node.name.text === 'Object' && !node.typeArguments;
}
