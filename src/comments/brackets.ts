import { endOfMatch, endOfString } from '../types/scanner.js';

/** Braces with nothing in them that could hide another, as most types are. */
const PLAIN_BRACES = /\{[^{}'"/]*\}/y;

/**
 * The index behind the `}` or `]` that closes the bracket at `start`, or -1. Brackets in string literals and line
 * comments do not count, unless the text closes only when they do: an apostrophe may be just that.
 */
export function endOfBrackets(text: string, start: number): number {
  const plainEnd = endOfMatch(PLAIN_BRACES, text, start);
  const end = plainEnd > 0 ? plainEnd : scan(text, start, true);
  return end > 0 ? end : scan(text, start, false);
}

function scan(text: string, start: number, skipsLiterals: boolean): number {
  const opening = text[start];
  const closer = opening === '{' ? '}' : ']';
  // A quote that its line does not close shows that no later one on that line will be closed either.
  let unclosedUntil = 0;
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === opening) depth++;
    else if (character === closer && --depth === 0) return at + 1;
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
