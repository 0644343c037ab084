// Turns nested `@param` and `@property` tags into an object type.
import { insertLinesAfter, linesOf, removeTag } from '../../comments/edits.js';
import type { Tag } from '../../comments/model.js';
import type { NamedTag, NameNode } from '../../comments/name-paths.js';
import type { TagType } from '../../comments/tag-type.js';
import { applyEdits, type Edit, replace } from '../../support/span.js';
import { isIdentifierName } from '../../types/keywords.js';
import type { TreeNode, TypeNode } from '../../types/tree.js';
import { unwrap } from '../../types/walk.js';
import { isOptional } from './signature.js';
import { canBeNested, oneLine, withoutOptionalMark } from './type-text.js';

export function isPlainObject(node: TreeNode | undefined): boolean {
  return node?.kind === 'reference' && !node.typeArguments && /^[oO]bject$/.test(node.name.text);
}

/** `object`, `!Object`, `{}` and the like. */
export function isEquivalentToObject(type: TypeNode): boolean {
  const inner = unwrap(type);
  return isPlainObject(inner) || (inner.kind === 'object' && inner.members.length === 0);
}

/** Whether a nested tag has a description or a default, for which a type has no place. */
export function hasNestedDescriptions(node: NameNode): boolean {
  return node.tags.some((tag) => tag !== node.tag && hasDescriptionOrDefault(tag));
}

function hasDescriptionOrDefault({ description, name }: NamedTag): boolean {
  return !description.isEmpty || name.defaultValue !== undefined;
}

/** Returns `undefined` if the parent's type has no single place for the keys, or if a key has no type. */
export function foldIntoType(node: NameNode): Edit[] | undefined {
  const { tag } = node;
  const edit = tag?.type && fillObject(tag.type, node.children);
  if (!tag?.type || !edit) return undefined;
  const nested = node.tags.filter((each) => each !== tag);
  return [tag.type.locate(edit), ...moveDescriptionsTo(tag, nested)];
}

/** Removes the tags, and lists their descriptions and defaults in the description of `parent`. */
export function moveDescriptionsTo(parent: Tag, tags: readonly NamedTag[], more: readonly string[] = []): Edit[] {
  const notes = [...more, ...tags.filter(hasDescriptionOrDefault).flatMap(asListItem)];
  return [...(notes.length > 0 ? insertLinesAfter(parent, notes) : []), ...tags.map(removeTag)];
}

/** Returns `key: Type` for each name, or `undefined` if one of them has no type that can be written on one line. */
export function membersOf(names: ReadonlyMap<string, NameNode>): string[] | undefined {
  const members = [...names].map(([key, child]) => memberText(key, child));
  return members.every((member) => member !== undefined) ? members : undefined;
}

/** The tag's type with the keys of its nested tags in it, and without `=`. */
export function foldedType(node: NameNode): string | undefined {
  const type = node.tag?.type;
  if (!type?.tree || (type.text.includes('\n') && type.text.includes('//'))) return undefined;
  const { end } = withoutOptionalMark(type.tree);
  if (node.children.size === 0) return oneLine(type, { start: 0, end });
  const edit = fillObject(type, node.children);
  return edit && applyEdits(type.text.slice(0, end), [edit]);
}

function asListItem({ block, name, end }: NamedTag): string[] {
  const [first = '', ...more] = linesOf(block, { start: name.written.end, end });
  return [`- \`${block.source.slice(name.written.start, name.written.end)}\`${first}`, ...more];
}

/** Edits the type's text to put the keys in place of its only `object`, or into its bare `Array`. */
export function fillObject(type: TagType, names: ReadonlyMap<string, NameNode>): Edit | undefined {
  const members = membersOf(names);
  if (!members) return undefined;
  const literal = `{${members.join(', ')}}`;
  if (/^[aA]rray$/.test(type.text)) return replace({ start: 0, end: type.text.length }, `${literal}[]`);
  const [place, another] = type.parsed.nodes.filter(isPlainObject);
  return place && !another && holdsOnlyArrays(type) ? replace(place, literal) : undefined;
}

/** In `Map<string, object>` or a function type, we cannot tell that the keys belong to the `object`. */
function holdsOnlyArrays({ parsed }: TagType): boolean {
  return parsed.nodes.every((node) =>
    node.kind === 'reference'
      ? !node.typeArguments || node.name.text === 'Array' || node.name.text === 'ReadonlyArray'
      : node.kind !== 'parameter' && node.kind !== 'object' && !node.kind.endsWith('function'),
  );
}

function memberText(key: string, node: NameNode): string | undefined {
  const { tag, children, tags } = node;
  const type = children.size === 0 && tags.length > 1 ? undefined : foldedType(node);
  if (!tag?.type || type === undefined || !canBeNested(tag.type)) return undefined;
  const isBare = isIdentifierName(key) || /^(?:0|[1-9]\d*|".*"|'.*')$/.test(key);
  return `${isBare ? key : JSON.stringify(key)}${isOptional(tag) ? '?' : ''}: ${type}`;
}
