import type { TagDictionary } from '../settings/tag-dictionary.js';
import { applyEdits, type Edit, replace, type Span } from '../support/span.js';
import { gapBefore } from './blank-lines.js';
import type { Block, Line, Section, Tag } from './model.js';
import { parseComment } from './parse-block.js';

/** Puts all of a block's tags in the given order. Blank lines move with the tag above them. */
export function reorderTags(block: Block, order: readonly Tag[]): Edit[] {
  const { source, tags, lines } = block;
  const ownLines = [...tags, undefined].every((tag) => gapBefore(block, tag));
  const lineStart = (tag: Tag | undefined): number => (lines[tag?.lineIndex ?? lines.length - 1] as Line).start;
  const slotOf = (tag: Tag): Span => (ownLines ? { start: lineStart(tag), end: lineStart(tags[tag.index + 1]) } : tag);
  return order.flatMap((tag, index) => {
    const { start, end } = slotOf(tag);
    return tag.index === index ? [] : [replace(slotOf(tags[index] as Tag), source.slice(start, end))];
  });
}

/** Puts a section's tags in the given order, and leaves those of the other sections in their places. */
export function reorderSection(section: Section, order: readonly Tag[]): Edit[] {
  const { block } = section;
  const remaining = order.values();
  return reorderTags(
    block,
    block.tags.map((tag) => (tag.section === section ? (remaining.next().value as Tag) : tag)),
  );
}

/** The block as it would be parsed after edits inside it. */
export function blockAfter(block: Block, edits: readonly Edit[], dictionary: TagDictionary): Block {
  const local = edits.map(({ start, end, text }) => ({ start: start - block.start, end: end - block.start, text }));
  return parseComment(applyEdits(block.source.slice(block.start, block.end), local), dictionary);
}
