// The fix that adds missing `@param` tags.
import {
  appendLines,
  insertLinesAfter,
  insertLinesBefore,
  isSingleLine,
  setType,
  startsLine,
} from '../../comments/edits.js';
import type { Block, Tag } from '../../comments/model.js';
import { isNamed } from '../../comments/name-paths.js';
import type { Gap, Place } from '../../rule-helpers/params/destructuring.js';
import type { Pairing } from '../../semantics/signatures/pairing.js';
import { addTo } from '../../support/add-to.js';
import { type Edit, insertAt } from '../../support/span.js';
import { isIdentifierName } from '../../types/keywords.js';

export interface Stub extends Gap {
  /** An empty text gives a rest parameter no type either. */
  readonly type?: string | undefined;
  readonly isOptional?: boolean;
  /** The tag of the parameter, if it needs the type `object` for this key to count. */
  readonly untypedRoot?: Tag | undefined;
  /** A tag without a name at this position. The fix adds the name to it rather than adding a tag. */
  readonly nameless?: Tag | undefined;
}

/**
 * Whether some tag may be meant for a name that seems to have none: it is misspelt, written as `...name`,
 * `name?` or `a.key,`, or nested without its root. Then that tag needs correcting, and a stub would only duplicate it.
 */
export function hasStrayTag({ tags, names, roots, parameterOf }: Pairing, stubs: readonly Stub[]): boolean {
  const completed = new Set(stubs.map((stub) => stub.nameless));
  const stubNames = new Set(stubs.map(({ name }) => name));
  const isPaired = (tag: Tag): boolean => parameterOf.has(tag) && isNamed(tag) && isIdentifierName(tag.name.text);
  return (
    roots.some((tag) => !isPaired(tag) && !completed.has(tag)) ||
    tags.some(({ name }) => name && /[,.:;]$/.test(name.text) && stubNames.has(name.text.slice(0, -1))) ||
    [...names.values()].some((node) => !node.tag) ||
    stubs.some(({ nested }) => nested.some((tag) => tag.type))
  );
}

export function addStubs(block: Block, tagName: string, stubs: readonly Stub[]): Edit[] {
  const namings: Edit[] = [];
  const lines = { before: new Map<Tag | undefined, string[]>(), after: new Map<Tag | undefined, string[]>() };
  for (const stub of stubs) {
    const { name, isRest, type = isRest ? '...any' : undefined, nameless, place, isOptional, untypedRoot } = stub;
    const typeText = !type || nameless?.type ? '' : ` {${type}}`;
    if (untypedRoot) namings.push(setType(untypedRoot, 'object'));
    if (nameless) {
      namings.push(insertAt((nameless.type?.written ?? nameless.keyword).end, `${typeText} ${name}`));
      continue;
    }
    const { side, tag } = place ? normalizePlace(place) : { side: 'before' as const, tag: block.tags[0] };
    addTo(lines[side], tag, `@${tagName}${typeText} ${isOptional ? `[${name}]` : name}`);
  }
  const insertions = [
    ...[...lines.before].map(([tag, texts]) => (tag ? insertLinesBefore(tag, texts) : appendLines(block, texts))),
    ...[...lines.after].map(([tag, texts]) => insertLinesAfter(tag as Tag, texts)),
  ];
  // Each insertion would spread a one-line block out. The first does, and the others follow in the next pass.
  return [...namings, ...(isSingleLine(block) ? insertions.slice(0, 1) : insertions).flat()];
}

/**
 * Between two tags on one line, "before the second" is the same offset as "after the first", so we always use the
 * latter.
 */
function normalizePlace(place: Place): Place {
  const earlier = place.tag.block.tags[place.tag.index - 1];
  return place.side === 'before' && earlier && !startsLine(place.tag) ? { side: 'after', tag: earlier } : place;
}
