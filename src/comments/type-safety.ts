// An edit for layout can end a type that spans several lines, as by adding an asterisk or a blank line.
import { type Edit, indexAt } from '../support/span.js';
import type { DocumentedFile } from './documented-file.js';
import { fatalGapsOf } from './line-breaks.js';
import type { Block } from './model.js';
import { blockAfter } from './reorder-tags.js';
import type { TagType } from './tag-type.js';

/** Whether the edits would add a line break at which the compilers stop reading a tag. */
export function cutsTypeShort({ allBlocks, settings, isTypeScript }: DocumentedFile, edits: readonly Edit[]): boolean {
  const block = edits[0] && allBlocks[indexAt(allBlocks, edits[0].start, ({ start }) => start)];
  if (!block || settings.mode !== 'typescript' || isTypeScript) return false;
  const isAtRisk = ({ text, written }: TagType): boolean =>
    text.includes('\n') && edits.some(({ start, end }) => start < written.end && written.start < end);
  if (!block.types.some(isAtRisk) || !edits.every(({ start, end }) => block.start < start && end < block.end))
    return false;
  return countFatalGaps(blockAfter(block, edits, settings.tags)) > countFatalGaps(block);
}

function countFatalGaps({ tags }: Block): number {
  return tags.flatMap(fatalGapsOf).length;
}
