// The type of a name with nested tags: `{object | string} o` with `{number} o.x` is `{x: number} | string`.
import type { Tag } from '../../comments/model.js';
import type { TagType } from '../../comments/tag-type.js';
import { applyEdits, replace } from '../../support/span.js';
import type { TreeNode, TypeNode } from '../../types/tree.js';
import { childrenOf, referenceName, unwrap } from '../../types/walk.js';
import { arrayType, hasLineComment, oneLine, propertyKey, withoutMarks } from '../type-text.js';
import { type Entry, keysOfEntry } from './entries.js';

export function isPlainObject(node: TreeNode | undefined): boolean {
  return node?.kind === 'reference' && !node.typeArguments && /^[oO]bject$/.test(node.name.text);
}

/** `object`, `!Object`, `{}` and the like. */
export function isEquivalentToObject(type: TypeNode): boolean {
  const inner = unwrap(type);
  return isPlainObject(inner) || (inner.kind === 'object' && inner.members.length === 0);
}

/** The text of some nested keys, and the part of their parent's type that it replaces. `Options` has no such part. */
export interface Keys {
  readonly text: string;
  readonly place: TypeNode | undefined;
}

/** How types are written: for a comment, or for TypeScript code. */
export interface Notation {
  /** A tag's type, without the marks of `...T` and `T=`. */
  readonly type: (type: TagType, keys?: Keys) => string;
  /** An object type, from the `key: Type` of each entry. */
  readonly object: (members: readonly string[], entries: readonly Entry[]) => string;
  /** Whether the code lets callers leave out the key of a tag, whatever the tag says. */
  readonly isOmittable?: (tag: Tag) => boolean;
}

export const IN_COMMENT: Notation = {
  type(type, keys) {
    if (!type.tree || hasLineComment(type)) return 'any';
    const node = withoutMarks(type.tree);
    if (!keys?.place) return oneLine(type, node);
    const text = applyEdits(type.text.slice(0, node.end), [replace(keys.place, keys.text)]);
    return text.slice(node.start).replaceAll(/\s*\n\s*/g, ' ');
  },
  object: (members) => `{${members.join(', ')}}`,
};

/** The type with its keys in it, or `any` if there is none. That of a rest parameter is the type of one argument. */
export function typeOfEntry(entry: Pick<Entry, 'tag' | 'children'>, notation: Notation): string {
  const type = entry.tag?.type;
  const keys = entry.children.size > 0 ? placeKeys(type, keysOfEntry(entry), notation) : undefined;
  return type ? notation.type(type, keys) : (keys?.text ?? 'any');
}

export function membersOf(entries: readonly Entry[], notation: Notation): string[] {
  return entries.map((entry) => {
    const { name, tag, isOptional, isRest } = entry;
    const type = typeOfEntry(entry, notation);
    return `${propertyKey(name)}${isOptional || (tag && notation.isOmittable?.(tag)) ? '?' : ''}: ${isRest ? arrayType(type) : type}`;
  });
}

/** Writes the entries as an object type, and finds where that goes in their parent's type. */
export function placeKeys(type: TagType | undefined, entries: readonly Entry[], notation: Notation): Keys {
  const object = notation.object(membersOf(entries, notation), entries);
  const place = placeOfKeys(type, entries);
  // Below a plain `object`, compilers read `rows[].id` as `rows.id`.
  const needsList = isBareArray(place?.node) || (isOfList(entries) && !place?.isInList && !isPlainObject(type?.tree));
  return { text: needsList ? `${object}[]` : object, place: place?.node };
}

interface Place {
  readonly node: TypeNode;
  readonly isInList: boolean;
}

/** The one part of a type that says no more than that keys follow. In `object | object[]`, `a[].b` means the second. */
export function placeOfKeys(type: TagType | undefined, entries: readonly Entry[]): Place | undefined {
  const all = type?.tree ? placesIn(withoutMarks(type.tree), false) : [];
  const isList = isOfList(entries);
  const fits = ({ node, isInList }: Place): boolean =>
    isInList === isList || (all.length === 1 && (!isBareArray(node) || node === type?.tree));
  const [place, another] = all.filter(fits);
  return another ? undefined : place;
}

/** In `Map<string, object>` or a function type, we cannot tell that the keys belong to the `object`. */
function placesIn(type: TypeNode, isInList: boolean): Place[] {
  const node = unwrap(type);
  const name = referenceName(node);
  if (isBareArray(node)) return [{ node, isInList: true }];
  if (isEquivalentToObject(node) || node.kind === 'star' || name === 'any') return [{ node, isInList }];
  const isList = node.kind === 'array' || name === 'Array' || name === 'ReadonlyArray';
  const isTransparent = isList || ['union', 'intersection', 'nullable', 'operator'].includes(node.kind);
  return isTransparent ? childrenOf(node).flatMap((child) => placesIn(child as TypeNode, isInList || isList)) : [];
}

function isBareArray(node: TypeNode | undefined): boolean {
  return node?.kind === 'reference' && !node.typeArguments && /^[aA]rray$/.test(node.name.text);
}

/** Whether the keys are written as in `rows[].id`. */
function isOfList(entries: readonly Entry[]): boolean {
  return entries.some(({ tag }) => /\[\]\.[^.]*$/.test(tag?.name?.text ?? ''));
}
