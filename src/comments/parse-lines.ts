import { Range, type Span, type TextSpan, textSpan } from '../support/span.js';
import type { Line } from './model.js';

const OPENING_DELIMITER = '/**';
const CLOSING_DELIMITER = '*/';

class ParsedLine implements Line {
  constructor(
    readonly start: number,
    readonly end: number,
    readonly delimiter: Span,
    readonly content: TextSpan,
  ) {}
}

/** Splits a doc comment into lines, and also returns its text with spaces in place of the delimiters. */
export function parseLines(source: string, comment: Span): { lines: Line[]; blanked: string } {
  const lines: Line[] = [];
  const closingStart = comment.end - CLOSING_DELIMITER.length;
  // A search in the whole source would run on to the end of a long line of code.
  const inner = source.slice(comment.start, closingStart);
  let blanked = '';
  for (let start = comment.start; start < comment.end;) {
    const index = inner.indexOf('\n', start - comment.start);
    const lineBreak = index < 0 ? closingStart : comment.start + index;
    const textEnd = lineBreak === closingStart || source[lineBreak - 1] !== '\r' ? lineBreak : lineBreak - 1;
    const isFirst = start === comment.start;
    const delimiterStart = isFirst ? start : skipSpaces(source, start, textEnd);
    const hasAsterisk = delimiterStart < textEnd && source[delimiterStart] === '*';
    const delimiterEnd = delimiterStart + (isFirst ? OPENING_DELIMITER.length : Number(hasAsterisk));
    const contentStart = skipSpaces(source, delimiterEnd, textEnd);
    const text = source.slice(contentStart, textEnd).trimEnd();
    const isLast = lineBreak === closingStart;
    const content = textSpan(text, text === '' ? delimiterEnd : contentStart);
    lines.push(new ParsedLine(start, isLast ? comment.end : textEnd, new Range(delimiterStart, delimiterEnd), content));
    blanked += ' '.repeat(delimiterEnd - start) + source.slice(delimiterEnd, lineBreak) + (isLast ? '  ' : '\n');
    start = isLast ? comment.end : lineBreak + 1;
  }
  return { lines: lines.slice(), blanked };
}

/** The first offset from `from` on that holds no space or tab, or `limit`. */
export function skipSpaces(text: string, from: number, limit = text.length): number {
  let at = from;
  while (at < limit && isSpace(text.charCodeAt(at))) at++;
  return at;
}

function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x09 || code === 0xa0;
}
