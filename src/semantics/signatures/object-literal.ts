// Turns nested `@param` and `@property` tags into an object type.
import { insertLinesAfter, isSingleLine, linesOf, onNewLines, removeTag, startsLine } from '../../comments/edits.js';
import type { Tag } from '../../comments/model.js';
import type { NamedTag, NameNode } from '../../comments/name-paths.js';
import type { TagType } from '../../comments/tag-type.js';
import { applyEdits, type Edit, remove, replace } from '../../support/span.js';
import { isIdentifierName } from '../../types/keywords.js';
import type { TreeNode, TypeNode } from '../../types/tree.js';
import { unwrap } from '../../types/walk.js';
import { isOptional } from './signature.js';
import { canBeNested, oneLine, withoutOptionalMark } from '../type-text.js';

export function isPlainObject(node: TreeNode | undefined): boolean {
  return node?.kind === 'reference' && !node.typeArguments && /^[oO]bject$/.test(node.name.text);
}

/** `object`, `!Object`, `{}` and the like. */
export function isEquivalentToObject(type: TypeNode): boolean {
  const inner = unwrap(type);
  return isPlainObject(inner) || (inner.kind === 'object' && inner.members.length === 0);
}

const MAX_ONE_LINE_TYPE = 70;
/** Any other key, such as `*` or `...rest`, may be meant as a pattern. */
const LITERAL_KEY = /^[\p{ID_Continue}$@/-]*[\p{ID_Continue}$]$/u;

/** Tells whether the code lets callers leave out the key of a tag, whatever the tag says. */
export type IsOmittable = (tag: NamedTag) => boolean;

/** Returns `undefined` if the parent's type has no single place for the keys, or if a key has no type. */
export function foldIntoType(node: NameNode, isOmittable?: IsOmittable): Edit[] | undefined {
  const { tag } = node;
  const members = membersOf(node.children, isOmittable);
  const edit = tag?.type && members && replaceObject(tag.type, objectType(tag, members));
  if (!tag?.type || !edit) return undefined;
  const nested = node.tags.filter((each) => each !== tag);
  return [tag.type.locate(edit), ...moveDescriptionsTo(tag, nested)];
}

/** Writes the members as an object type in a tag. A long one gets a line for each. */
export function objectType({ block }: Tag, members: readonly string[]): string {
  const text = `{${members.join(', ')}}`;
  if (text.length <= MAX_ONE_LINE_TYPE || isSingleLine(block)) return text;
  return `{${onNewLines(block, [...members.map((member) => `  ${member},`), '}'])}`;
}

/**
 * Removes the tags, and lists their descriptions and defaults in the description of `parent`. A tag without a name is
 * listed by its tag name.
 */
export function moveDescriptionsTo(parent: Tag, tags: readonly Tag[], more: readonly string[] = []): Edit[] {
  const notes = [...more, ...tags.flatMap(asListItem)];
  return [...(notes.length > 0 ? insertLinesAfter(parent, notes) : []), ...removeEach(tags)];
}

/** In a one-line block, the edits of `removeTag` for neighbouring tags would overlap. */
function removeEach(tags: readonly Tag[]): Edit[] {
  return tags.map((tag) => {
    const previous = tag.block.tags[tag.index - 1];
    return previous && !startsLine(tag) ? remove({ start: previous.end, end: tag.end }) : removeTag(tag);
  });
}

/** Returns `key: Type` for each name, or `undefined` if one of them has no type that can be written on one line. */
export function membersOf(names: ReadonlyMap<string, NameNode>, isOmittable?: IsOmittable): string[] | undefined {
  const members = [...names].map(([key, child]) => memberText(key, child, isOmittable));
  return members.every((member) => member !== undefined) ? members : undefined;
}

/** The tag's type with the keys of its nested tags in it, and without `=`. */
export function foldedType(node: NameNode, isOmittable?: IsOmittable): string | undefined {
  const type = node.tag?.type;
  if (!type?.tree || (type.text.includes('\n') && type.text.includes('//'))) return undefined;
  const { end } = withoutOptionalMark(type.tree);
  if (node.children.size === 0) return oneLine(type, { start: 0, end });
  const edit = fillObject(type, node.children, isOmittable);
  return edit && applyEdits(type.text.slice(0, end), [edit]).replaceAll(/\s*\n\s*/g, ' ');
}

function asListItem(tag: Tag): string[] {
  const { block, name, type, keyword, description, end } = tag;
  if (description.isEmpty && !name?.defaultValue) return [];
  const label = name ? `\`${block.source.slice(name.written.start, name.written.end)}\`` : `${tag.kind}:`;
  const [first = '', ...more] = linesOf(block, {
    start: Math.max(keyword.end, name?.written.end ?? 0, type?.written.end ?? 0),
    end,
  });
  return [`- ${label}${first}`, ...more];
}

/** Edits the type's text to put the keys in place of its only `object`, or into its bare `Array`. */
export function fillObject(
  type: TagType,
  names: ReadonlyMap<string, NameNode>,
  isOmittable?: IsOmittable,
): Edit | undefined {
  const members = membersOf(names, isOmittable);
  return members && replaceObject(type, `{${members.join(', ')}}`);
}

function replaceObject(type: TagType, literal: string): Edit | undefined {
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

function memberText(written: string, node: NameNode, isOmittable?: IsOmittable): string | undefined {
  const { tag, children, tags } = node;
  const type = children.size === 0 && tags.length > 1 ? undefined : foldedType(node, isOmittable);
  if (!tag?.type || type === undefined || !canBeNested(tag.type)) return undefined;
  const isQuoted = /["']$/.test(tag.name.text);
  const key = isQuoted ? written : written.replace(/(?:\[\])?[,:;]?$/, '');
  if (!isQuoted && !LITERAL_KEY.test(key)) return undefined;
  const isBare = isIdentifierName(key) || /^(?:0|[1-9]\d*|".*"|'.*')$/.test(key);
  return `${isBare ? key : JSON.stringify(key)}${isOptional(tag) || isOmittable?.(tag) ? '?' : ''}: ${type}`;
}
