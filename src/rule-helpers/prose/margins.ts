import { hasAsterisk } from '../../comments/line-roles.js';
import type { Block } from '../../comments/model.js';

/**
 * The white space that a block's asterisks are indented from. If the block opens after code, they may stand under its
 * `/**`, or at the indentation of that line.
 */
export function outerIndentOf(block: Block, innerIndent: number): string {
  const { source, start, indent, lines, leadingBlocks } = block;
  const column = start - source.lastIndexOf('\n', start) - 1;
  if (column === indent.length) return indent;
  const sample = lines.find((line, index) => index > 0 && hasAsterisk(line)) ?? lines.at(-1);
  const found = sample ? sample.delimiter.start - sample.start - innerIndent : column;
  if (found === column) return indent.padEnd(column);
  // Blocks that run together would otherwise move further to the right, each in a pass of its own.
  const previous = leadingBlocks[leadingBlocks.indexOf(block) - 1];
  if (previous && !source.slice(previous.end, start).includes('\n')) return outerIndentOf(previous, innerIndent);
  return found === indent.length ? indent : indent.padEnd(column);
}
