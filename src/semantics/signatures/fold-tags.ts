// For fixes that replace tags with one type: nested keys with an object type, and a signature with a function type.
import { insertLinesAfter, isSingleLine, linesOf, onNewLines, removeEach, setType } from '../../comments/edits.js';
import type { Section, Tag } from '../../comments/model.js';
import type { NameNode } from '../../comments/name-paths.js';
import { type Edit, replace } from '../../support/span.js';
import { isIdentifierName, RESERVED_WORDS } from '../../types/keywords.js';
import { canBeNested } from '../type-text.js';
import { entriesOf, type Entry, keysOfEntry } from './entries.js';
import { IN_COMMENT, type Notation, placeKeys, placeOfKeys } from './object-literal.js';
import { asFunctionType } from './signature-text.js';
import { signatureOfTags } from './written-signature.js';

const MAX_ONE_LINE_TYPE = 70;

/** Any other key, such as `*` or `[key: string]`, may be meant as a pattern. */
const LITERAL_KEY = /^[\p{ID_Continue}$@/-]*[\p{ID_Continue}$]$/u;

/** Whether an object type would say just what the tags of these keys do. A fix writes no other. */
export function areKeysCertain(entries: readonly Entry[]): boolean {
  return entries.every((entry) => {
    const { name, tag, tags, children, isRest } = entry;
    if (!tag?.type || !canBeNested(tag.type) || isRest) return false;
    const isLiteral = LITERAL_KEY.test(name) || /["']$/.test(tag.name?.text ?? '');
    return isLiteral && (children.size > 0 ? canFold(entry) : tags.length === 1);
  });
}

/** Whether the entry's keys are certain, and its type has one place for them. */
export function canFold(entry: Pick<Entry, 'tag' | 'children'>): boolean {
  const keys = keysOfEntry(entry);
  return placeOfKeys(entry.tag?.type, keys) !== undefined && areKeysCertain(keys);
}

/** Moves the keys into the parent's type. A named type already says which keys it has, and stays as it is. */
export function foldIntoType(parent: Tag, node: NameNode, isOmittable?: Notation['isOmittable']): Edit[] {
  const keys = keysOfEntry(node);
  const notation: Notation = {
    ...IN_COMMENT,
    object: (members, entries) =>
      entries === keys ? objectType(parent, members) : IN_COMMENT.object(members, entries),
    isOmittable,
  };
  const { text, place } = placeKeys(parent.type, keys, notation);
  const edits = moveDescriptionsTo(
    parent,
    node.tags.filter((each) => each !== parent),
  );
  if (!parent.type) return [setType(parent, text), ...edits];
  return place ? [parent.type.locate(replace(place, text)), ...edits] : edits;
}

/** The tags of a signature as one function type, or `undefined` if one of them cannot be a part of it. */
export function foldIntoFunctionType(section: Section): { text: string; parts: Tag[] } | undefined {
  const parts = section.tags.filter(({ kind }) => kind === 'param' || kind === 'this' || kind === 'returns');
  return fitFunctionType(parts) ? { text: asFunctionType(signatureOfTags(section, IN_COMMENT)), parts } : undefined;
}

/** Whether a function type would say just what these `@this`, `@param` and `@returns` tags do. */
function fitFunctionType(tags: readonly Tag[]): boolean {
  const entries = entriesOf(tags.filter(({ kind }) => kind === 'param'));
  const others = tags.filter(({ kind }) => kind !== 'param');
  const labels = [...entries.map(({ name }) => name), ...others.map(({ kind }) => `@${kind}`)];
  const isSound = ({ type }: Tag): boolean => type !== undefined && canBeNested(type);
  const fits = (entry: Entry): boolean => {
    const { name, tag, children, isRest } = entry;
    if (!tag?.type?.tree || !isIdentifierName(name) || (RESERVED_WORDS.has(name) && name !== 'this')) return false;
    return (isRest ? entry === entries.at(-1) : isSound(tag)) && (children.size === 0 || canFold(entry));
  };
  return new Set(labels).size === labels.length && others.every(isSound) && entries.every(fits);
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
