import type { Edit, Span } from '../support/span.js';
import { Printer, type Rewrite } from '../types/printer.js';
import { linePrefix } from './edits.js';
import type { Block } from './model.js';
import type { TagType } from './tag-type.js';

/** The smallest edit that applies `rewrite` to a type, or `undefined` if nothing changes. */
export function rewriteType(type: TagType, rewrite: Rewrite): Edit | undefined {
  const text = type.tree && new Printer(type, rewrite).print(type.tree);
  return text === undefined || !type.tree ? undefined : replaceInBlock(type.tag.block, type.locate(type.tree), text);
}

/** The smallest edit that replaces a span with `text`. The later lines of `text` have spaces in place of the margin. */
export function replaceInBlock(block: Block, { start, end }: Span, text: string): Edit | undefined {
  const blanked = block.blanked.slice(start - block.start, end - block.start);
  if (text.replaceAll('\r', '') === blanked.replaceAll('\r', '')) return undefined;
  const before = block.source.slice(start, end);
  const after = withMargins(block, text, before.includes('\r\n') ? '\r\n' : '\n');
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) head++;
  while (tail < shortest - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  // The edit must not split a `\r\n`, or the fix would add a second carriage return.
  if (after[head - 1] === '\r') head--;
  if (tail > 0 && after.at(-tail) === '\n') tail--;
  return { start: start + head, end: end - tail, text: after.slice(head, after.length - tail) };
}

function withMargins(block: Block, text: string, lineEnd: string): string {
  const margin = linePrefix(block).trimEnd();
  const restore = (line: string): string => margin + line.slice(Math.min(margin.length, line.search(/\S|$/)));
  return text
    .split(/\r?\n/)
    .map((line, index) => (index === 0 ? line : restore(line)))
    .join(lineEnd);
}
