// The edits that bring `@param` tags in line with the parameters.
import type { Tag } from '../../comments/model.js';
import { isIdentifier, isNamed, pathOf } from '../../comments/name-paths.js';
import { type Edit, insertAt, replace } from '../../span.js';
import { removeTags } from '../member-names.js';
import type { Pairing } from './pairing.js';

/** The tag's name, unless it has none or the hyphen before its description stands in that place. */
export function writtenName(tag: Tag): string | undefined {
  return isNamed(tag) && tag.name.text !== '-' ? tag.name.text : undefined;
}

/** Whether a new name would lose nothing of the old one, as it would the dots of `...name`. */
export function hasPlainName(tag: Tag): boolean {
  const name = writtenName(tag);
  return name === undefined ? !tag.unclosed : isIdentifier(name);
}

/** Removes the `strays` and the tags nested in them. */
export function removeParams({ tags }: Pairing, strays: readonly Tag[]): Edit[] {
  const removed = new Set(strays);
  const names = new Set(strays.map(writtenName));
  return removeTags(tags.filter((tag) => removed.has(tag) || (isNamed(tag) && names.has(pathOf(tag.name.text)[0]))));
}

/** Gives each tag its new name: also in the tags nested in it, and where a type predicate uses the old one. */
export function renameParams({ tags }: Pairing, renames: ReadonlyMap<Tag, string>): Edit[] {
  const edits: Edit[] = [];
  const newNames = new Map<string, string>();
  for (const [tag, name] of renames) {
    const old = writtenName(tag);
    if (old === undefined) edits.push(insertAt((tag.type?.written ?? tag.keyword).end, ` ${name}`));
    else newNames.set(old, name);
  }
  const rename = (start: number, old: string): void => {
    const name = newNames.get(old);
    if (name !== undefined) edits.push(replace({ start, end: start + old.length }, name));
  };
  for (const { name } of tags.filter(isNamed)) rename(name.start, pathOf(name.text)[0] ?? '');
  for (const { type } of tags[0]?.section.tags ?? []) {
    // Only a predicate at the top speaks of these parameters. One further in has a signature of its own.
    if (type?.tree?.kind === 'predicate') rename(type.start + type.tree.name.start, type.tree.name.text);
  }
  return edits;
}

/** Puts the tags in the order of their parameters. Nothing where a tag is nested, repeated or for a pattern. */
export function reorderParams({ tags, parameters, tagOf }: Pairing): Edit[] | undefined {
  const ordered = parameters.flatMap((parameter) => (parameter.name ? (tagOf.get(parameter) ?? []) : []));
  if (ordered.length !== tags.length) return undefined;
  return tags.flatMap((tag, index) => {
    const { start, end, block } = ordered[index] ?? tag;
    return start === tag.start ? [] : replace(tag, block.source.slice(start, end));
  });
}
