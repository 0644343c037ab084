import type { Block, Tag } from '../../comments/model.js';
import { contiguousTagsOf } from '../../comments/sections.js';
import { hoistSwallowedTags } from '../../rule-helpers/tags/swallowed-tags.js';

type Compare = (a: Tag, b: Tag) => number;

/**
 * Sorts the block's tags, but keeps each in its section, and in an order in which the compiler reads the whole section.
 */
export function sortWithinSections({ tags }: Block, compare: Compare): Tag[] {
  const runs: Tag[][] = [];
  for (const tag of tags) {
    if (tag.section === tags[tag.index - 1]?.section) runs.at(-1)?.push(tag);
    else runs.push([tag]);
  }
  return runs.flatMap((run, index) => {
    const startTag = run[0]?.section.startTag;
    return startTag ? sortAround(startTag, run, compare, index === 0) : hoistSwallowedTags(run.toSorted(compare));
  });
}

function sortAround(startTag: Tag, run: readonly Tag[], compare: Compare, isFirst: boolean): Tag[] {
  const own = new Set(run);
  const members = contiguousTagsOf(startTag.section).filter((tag) => own.has(tag));
  const core = new Set([...run.filter(({ kind }) => kind === 'template'), startTag, ...members]);
  const others = run.filter((tag) => !core.has(tag)).sort(compare);
  // Only the first section can have tags before its start tag. Elsewhere they would belong to the section above.
  const before = isFirst ? others.filter((tag) => (compare(tag, startTag) || tag.index - startTag.index) < 0) : [];
  return [...before, ...core, ...others.slice(before.length)];
}
