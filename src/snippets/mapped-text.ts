import type * as HtmlEntities from 'html-entities';
import { linePrefix } from '../comments/edits.js';
import type { Block } from '../comments/model.js';
import { lazyRequire } from '../support/lazy-require.js';
import type { Span } from '../support/span.js';

const loadHtmlEntities = lazyRequire<typeof HtmlEntities>('html-entities');

/** Matches the escapes in a comment: its own closing delimiter written with a backslash, and HTML entities. */
const ESCAPES = /\*\\\/|&#?\w{1,32};/g;

/** Text taken out of a comment, which knows where each of its characters came from. */
export interface MappedText {
  readonly text: string;
  /** An offset in the file for each character, and one for the end. */
  readonly offsets: readonly number[];
}

/** Extracts a part of a block and decodes its escapes. Each later line loses its margin and `padding` more spaces. */
export function extractText(block: Block, { start, end }: Span, padding = 0): MappedText {
  const margin = linePrefix(block).length + padding;
  const offsets: number[] = [];
  let lineStart = start;
  const lines = block.blanked.slice(start - block.start, end - block.start).split('\n');
  const text = lines.map((line, index) => {
    const content = line.endsWith('\r') ? line.slice(0, -1) : line;
    const skipped = index === 0 ? 0 : Math.min(margin, content.search(/\S|$/));
    for (let at = skipped; at <= content.length; at++) offsets.push(lineStart + at);
    lineStart += line.length + 1;
    return content.slice(skipped);
  });
  return unescape({ text: text.join('\n'), offsets });
}

function unescape({ text, offsets }: MappedText): MappedText {
  const kept: number[][] = [];
  let copied = 0;
  const unescaped = text.replaceAll(ESCAPES, (escape, index: number) => {
    const meant = escape === '*\\/' ? '*/' : loadHtmlEntities().decode(escape);
    if (meant === escape) return escape;
    kept.push(offsets.slice(copied, index + meant.length));
    copied = index + escape.length;
    return meant;
  });
  return { text: unescaped, offsets: [...kept, offsets.slice(copied)].flat() };
}

export function sliceText({ text, offsets }: MappedText, start: number, end = text.length): MappedText {
  return { text: text.slice(start, end), offsets: offsets.slice(start, end + 1) };
}

export function hasEscapes(text: string): boolean {
  return text.search(ESCAPES) >= 0;
}
