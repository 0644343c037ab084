// The edits that bring `@param` tags in line with the parameters.
import { removeEach } from '../../comments/edits.js';
import type { Tag } from '../../comments/model.js';
import { isNamed } from '../../comments/name-paths.js';
import { findTag } from '../../comments/sections.js';
import type { Pairing } from '../../semantics/signatures/pairing.js';
import { type Edit, insertAt, replace } from '../../support/span.js';
import { isMeantAsName, tagsUnderName } from './misnamed-tags.js';

/** Removes the `strays` and the tags nested in them. */
export function removeParams(pairing: Pairing, strays: readonly Tag[]): Edit[] {
  const tags = new Set(strays.flatMap((tag): readonly Tag[] => (isNamed(tag) ? tagsUnderName(pairing, tag) : [tag])));
  return removeEach([...tags].sort((a, b) => a.index - b.index));
}

/** Names or renames a tag, and updates its nested tags and a type predicate that uses the old name. */
export function renameParam(pairing: Pairing, tag: Tag, name: string): Edit[] {
  const head = tag.type && tag.type.start < (tag.name?.start ?? tag.end) ? tag.type.written : tag.keyword;
  if (!isMeantAsName(pairing, tag, name)) return [insertAt(head.end, ` ${name}`)];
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
