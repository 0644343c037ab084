import { hasAsterisk, type LineRole, paddingOf } from '../../comments/line-roles.js';
import type { Block, Line } from '../../comments/model.js';
import { type Edit, replace } from '../../support/span.js';

const FENCE = /^(?:```|~~~)/;
const LIST_MARKER = /^(?:[-*+]|\d+[.)])\s/;

/**
 * The edits that put `padding` between the asterisk and the text of each line. Lines nested in a list keep their
 * relative indentation, and code fences stay as they are.
 */
export function indentLines(block: Block, roles: readonly LineRole[], padding: string): Edit[] {
  const edits: Edit[] = [];
  let listColumn = Infinity;
  for (const { line, isFenced, isInTypeOrName } of roles) {
    if (line.content.text === '' || isFenced || isInTypeOrName || FENCE.test(line.content.text)) continue;
    const column = line.content.start - line.start;
    const nesting = Math.max(column - listColumn, 0);
    if (nesting === 0) listColumn = LIST_MARKER.test(line.content.text) ? column : Infinity;
    edits.push(padLine(block, line, padding + ' '.repeat(nesting)));
  }
  return edits;
}

/** The lines to check where tags are not lined up. There, a list may be indented further than `padding`. */
export function unalignedLinesOf(roles: readonly LineRole[], padding: string): LineRole[] {
  const list = roles.find(({ line }) => LIST_MARKER.test(line.content.text));
  const end = list && paddingOf(list.line) >= padding.length ? list.index : Infinity;
  return roles.filter(({ line, index }) => hasAsterisk(line) && index < end);
}

/** Sets the padding before a line's text. A line without an asterisk is indented as if it had one. */
export function padLine({ indent }: Block, line: Line, padding: string): Edit {
  const end = line.content.start;
  if (hasAsterisk(line)) return replace({ start: line.delimiter.end, end }, padding);
  return replace({ start: line.start, end }, `${indent}  ${padding}`);
}
