import { type Edit, insertAt, remove, type Span } from '../support/span.js';
import { onNewLines } from './edits.js';
import type { Block, Line, Tag } from './model.js';

/** The blank lines, if any, between a line with text and the next such line or the closing delimiter. */
export interface Gap {
  readonly block: Block;
  readonly above: Line;
  readonly lines: readonly Line[];
}

/** The gap that ends at a line. */
export function gapAbove(block: Block, lineIndex: number): Gap {
  let first = lineIndex;
  while (first > 1 && block.lines[first - 1]?.content.text === '') first--;
  return { block, above: block.lines[first - 1] as Line, lines: block.lines.slice(first, lineIndex) };
}

/**
 * The gap before a tag, or before the closing delimiter if no tag is given. Returns `undefined` if other text comes
 * first on that line.
 */
export function gapBefore(block: Block, tag: Tag | undefined): Gap | undefined {
  const lineIndex = tag?.lineIndex ?? block.lines.length - 1;
  const { content } = block.lines[lineIndex] as Line;
  const startsLine = tag ? content.start === tag.start : content.text === '';
  return lineIndex > 0 && startsLine ? gapAbove(block, lineIndex) : undefined;
}

/** A gap that has too few or too many lines. */
export interface WrongGap {
  readonly gap: Gap;
  readonly wanted: number;
  /** The tag above the gap, unless the gap is in the description. */
  readonly tag?: Tag;
}

export function wrongGapsAfter(
  tags: readonly Tag[],
  wantedAfter: (tag: Tag, found: number) => number,
): Required<WrongGap>[] {
  const wrong: Required<WrongGap>[] = [];
  for (const tag of tags) {
    const gap = gapBefore(tag.block, tag.block.tags[tag.index + 1]);
    const wanted = gap ? Math.max(wantedAfter(tag, gap.lines.length), 0) : 0;
    if (gap && wanted !== gap.lines.length) wrong.push({ gap, wanted, tag });
  }
  return wrong;
}

export function resizeGap({ block, above, lines }: Gap, count: number): Edit {
  const end = (lines.at(-1) ?? above).end;
  if (count < lines.length) return remove({ start: (lines[count - 1] ?? above).end, end });
  return insertAt(end, onNewLines(block, Array<string>(count - lines.length).fill('')));
}

/** The span to report for a line of the gap. Position 0 is the line above the gap. */
export function lineOfGap({ above, lines }: Gap, position: number): Span {
  const { content, delimiter } = lines[Math.min(position, lines.length) - 1] ?? above;
  return content.text === '' ? delimiter : content;
}
