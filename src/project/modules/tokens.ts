// A light reading of JavaScript and TypeScript: the tokens of one level, with each pair of brackets as one token.
// It is many times faster than a parser, and all that other files are asked is what they declare at their top.
import type { Span, TextSpan } from '../../support/span.js';
import { endOfMatch, endOfString } from '../../types/scanner.js';

export interface Token extends TextSpan {
  /** The `text` of a group is its opening bracket, and that of a string is what stands between the quotes. */
  readonly kind: 'word' | 'string' | 'group' | 'other';
  /** The doc comments between the token before and this one. */
  readonly docs: readonly Span[];
}

export interface Tokens {
  /** The last one is empty, and holds the doc comments behind the code. */
  readonly tokens: readonly Token[];
  readonly isBalanced: boolean;
}

const WHITE_SPACE = /\s*/y;
const WORD = /[\w$\u0080-\uffff]+/y;
const REST_OF_LINE = /.*/y;
const OPERATOR = /=>|\.\.\.|[=!]==?|[^]/y;
const REGEX_LITERAL = /\/(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.){0,500}\]){1,2000}\//y;
const BEFORE_REGEX_LITERAL = /(?:[(,=:[!&|?{;>]|\b(?:return|typeof|case))$/;
const TEMPLATE_STOP = /[`\\]|\$\{/g;
const STOPS = new Map([
  ['{', /[{}'"`/]/g],
  ['(', /[()'"`/]/g],
  ['[', /[[\]'"`/]/g],
]);
const MAX_TEMPLATE_NESTING = 50;

export function tokenize(text: string, start = 0, end = text.length): Tokens {
  const tokens: Token[] = [];
  let docs: Span[] = [];
  let isBalanced = true;
  for (let at = endOfMatch(WHITE_SPACE, text, start); at < end;) {
    let next = endOfComment(text, at);
    if (next > 0 && text.startsWith('/**', at) && next > at + 4) docs.push({ start: at, end: next });
    if (next < 0) {
      const token = readToken(text, at, docs);
      isBalanced &&= token.end <= end && !(token.kind === 'other' && '})]'.includes(token.text));
      tokens.push(token);
      next = token.end;
      docs = [];
    }
    at = Math.max(next, endOfMatch(WHITE_SPACE, text, next));
  }
  tokens.push({ kind: 'other', text: '', start: end, end, docs });
  return { tokens, isBalanced };
}

export function tokensInside(text: string, group: Span): readonly Token[] {
  return tokenize(text, group.start + 1, group.end - 1).tokens;
}

/** Tokens between commas. Empty parts are left out. */
export function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (isMark(token, ',')) parts.push([]);
    else if (token.end > token.start) parts.at(-1)?.push(token);
  }
  return parts.filter((part) => part.length > 0);
}

/** Whether the token is this word, punctuator or bracket, and not a string that holds it. */
export function isMark(token: Token | undefined, text: string): boolean {
  return token?.text === text && token.kind !== 'string';
}

function readToken(text: string, start: number, docs: readonly Span[]): Token {
  const first = text.charAt(start);
  let end = endOfMatch(WORD, text, start);
  if (end > 0) return { kind: 'word', text: text.slice(start, end), start, end, docs };
  if (STOPS.has(first)) return { kind: 'group', text: first, start, end: endOfGroup(text, start, 0), docs };
  end = endOfLiteral(text, start, 0);
  if (end > 0 && first !== '/') return { kind: 'string', text: text.slice(start + 1, end - 1), start, end, docs };
  end = Math.max(end, endOfMatch(OPERATOR, text, start));
  return { kind: 'other', text: text.slice(start, end), start, end, docs };
}

function endOfComment(text: string, at: number): number {
  if (at > 0 && text[at] !== '/') return -1;
  if (text.startsWith('//', at) || (at === 0 && text.startsWith('#!'))) return endOfMatch(REST_OF_LINE, text, at);
  if (!text.startsWith('/*', at)) return -1;
  const closer = text.indexOf('*/', at + 2);
  return closer < 0 ? text.length : closer + 2;
}

/** The end of the string, template or regular expression that starts here, or -1. */
function endOfLiteral(text: string, at: number, nesting: number): number {
  const first = text[at];
  if (first === '"' || first === "'") return endOfString(text, at);
  if (first === '`') return endOfTemplate(text, at, nesting);
  const isRegex =
    first === '/' &&
    BEFORE_REGEX_LITERAL.test(
      text
        .slice(Math.max(0, at - 60), at)
        .trimEnd()
        .slice(-8),
    );
  return isRegex ? endOfMatch(REGEX_LITERAL, text, at) : -1;
}

/** A group that never closes ends behind the text. */
function endOfGroup(text: string, start: number, nesting: number): number {
  const opening = text.charAt(start);
  const stops = STOPS.get(opening) as RegExp;
  let depth = 0;
  for (let at = endOfMatch(stops, text, start); at > 0; at = endOfMatch(stops, text, at)) {
    const stop = text.charAt(at - 1);
    if (stop === opening) depth++;
    else if (stop === '}' || stop === ')' || stop === ']') depth--;
    else {
      const commentEnd = stop === '/' ? endOfComment(text, at - 1) : -1;
      at = Math.max(at, commentEnd > 0 ? commentEnd : endOfLiteral(text, at - 1, nesting));
    }
    if (depth === 0) return at;
  }
  return text.length + 1;
}

function endOfTemplate(text: string, start: number, nesting: number): number {
  let at = start + 1;
  while (nesting < MAX_TEMPLATE_NESTING && (at = endOfMatch(TEMPLATE_STOP, text, at)) > 0) {
    if (text[at - 1] === '`') return at;
    at = text[at - 1] === '\\' ? at + 1 : endOfGroup(text, at - 1, nesting + 1);
  }
  return text.length + 1;
}
