// The edits that bring `@param` tags in line with the parameters.
import type { Tag } from '../../comments/model.js';
import { isNamed, type NamedTag } from '../../comments/name-paths.js';
import { findTag } from '../../comments/sections.js';
import { type Edit, insertAt, replace } from '../../support/span.js';
import { isIdentifierName } from '../../types/keywords.js';
import { removeTags } from '../../rule-helpers/params/member-names.js';
import type { Pairing } from '../../rule-helpers/params/pairing.js';

/** `- Text`, `The text`, `a text` and `text to show` are descriptions from their first word on. */
const START_OF_PROSE =
  /^(?:- |[A-Z][a-z]* [a-z]|(?:an?|the) (?!(?:an?|the)\b)[a-z]|[a-z]+ (?:for|from|in|of|that|to|which|with)\b)/;

/** The tag, and those that repeat its name or are nested in it. */
function tagsUnderName({ names }: Pairing, tag: NamedTag): readonly NamedTag[] {
  return names.get(tag.name.text)?.tags ?? [tag];
}

/**
 * Whether the first word of a tag that matches no parameter is meant as a name, and not as the start of a description.
 */
export function isMeantAsName(pairing: Pairing, tag: Tag): tag is NamedTag {
  if (!isNamed(tag)) return false;
  const isMarked = tag.name.isBracketed || tagsUnderName(pairing, tag).length > 1;
  return isMarked || !START_OF_PROSE.test(`${tag.name.text} ${tag.description.text}`);
}

/** Whether the name can be replaced without losing anything, such as the dots of `...name`. */
export function isRenamable(tag: Tag): boolean {
  return isNamed(tag) ? tag.name.text === '-' || isIdentifierName(tag.name.text) : !tag.unclosed;
}

/** Removes the `strays` and the tags nested in them. */
export function removeParams(pairing: Pairing, strays: readonly Tag[]): Edit[] {
  const tags = new Set(strays.flatMap((tag): readonly Tag[] => (isNamed(tag) ? tagsUnderName(pairing, tag) : [tag])));
  return removeTags([...tags].sort((a, b) => a.index - b.index));
}

/** Names or renames a tag, and updates its nested tags and a type predicate that uses the old name. */
export function renameParam(pairing: Pairing, tag: Tag, name: string): Edit[] {
  const head = tag.type && tag.type.start < (tag.name?.start ?? tag.end) ? tag.type.written : tag.keyword;
  if (!isMeantAsName(pairing, tag)) return [insertAt(head.end, ` ${name}`)];
  const old = tag.name.text;
  const uses = tagsUnderName(pairing, tag).map(({ name: { start } }) => ({ start, end: start + old.length }));
  const result = findTag(tag.section, 'returns')?.type;
  if (result?.tree?.kind === 'predicate' && result.tree.name.text === old) uses.push(result.locate(result.tree.name));
  return uses.map((use) => replace(use, name));
}

/**
 * Puts the tags in the order of their parameters. There is no fix if a tag is nested, repeated or documents a pattern.
 */
export function reorderParams({ tags, parameters, tagOf }: Pairing): Edit[] | undefined {
  const ordered = parameters.flatMap((parameter) => (parameter.name ? (tagOf.get(parameter) ?? []) : []));
  if (ordered.length !== tags.length) return undefined;
  return tags.flatMap((tag, index) => {
    const { start, end, block } = ordered[index] ?? tag;
    return start === tag.start ? [] : replace(tag, block.source.slice(start, end));
  });
}
