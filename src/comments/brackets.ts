import { endOfMatch, endOfString } from '../types/scanner.js';

/** Matches braces that contain no other brace, string or comment. Most types take this fast path. */
const PLAIN_BRACES = /\{[^{}'"/]*\}/y;

/**
 * Returns the index after the `}` or `]` that closes the bracket at `start`, or -1. Brackets in string literals and
 * line comments are skipped. If that finds no match, they are counted after all, because a quote may be just an
 * apostrophe.
 */
export function endOfBrackets(text: string, start: number): number {
  const plainEnd = endOfMatch(PLAIN_BRACES, text, start);
  const end = plainEnd > 0 ? plainEnd : scan(text, start, true);
  return end > 0 ? end : scan(text, start, false);
}

function scan(text: string, start: number, skipsLiterals: boolean): number {
  const opening = text[start];
  const closing = opening === '{' ? '}' : ']';
  // After an unclosed quote, we do not try to close the later quotes on the same line.
  let unclosedUntil = 0;
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === opening) depth++;
    else if (character === closing && --depth === 0) return at + 1;
    else if (!skipsLiterals) continue;
    else if (character === '/' && text[at + 1] === '/' && opening === '{') at = endOfLine(text, at);
    else if ((character === '"' || character === "'") && at >= unclosedUntil && !/\w/.test(text[at - 1] ?? '')) {
      const end = endOfString(text, at);
      if (end > 0) at = end - 1;
      else unclosedUntil = endOfLine(text, at);
    }
  }
  return -1;
}

function endOfLine(text: string, from: number): number {
  const lineBreak = text.indexOf('\n', from);
  return lineBreak < 0 ? text.length : lineBreak;
}
