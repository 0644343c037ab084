import type { ForeignSyntax, TypeSyntaxError } from './tree.js';
import type { TextSpan } from '../support/span.js';

export const MAX_TYPE_DEPTH = 200;

const TRIVIA = /(?:\s+|\/\/[^\n\r]*)+/y;
const WORD = /[\p{ID_Start}$_][\p{ID_Continue}$\u200c\u200d]*/uy;
const NUMBER = /0[box][\da-f_]+n?|(?:\d[\d_]*(?:\.(?!\.)[\d_]*)?|\.\d[\d_]*)(?:e[+-]?\d+)?n?/iy;
const DOUBLE_QUOTE_STOPS = /["\\\n]/g;
const SINGLE_QUOTE_STOPS = /['\\\n]/g;

export const LINE_BREAK = /[\n\r\u2028\u2029]/;
export const WHITE_SPACE = /\s*/y;

export type TokenKind = 'word' | 'number' | 'string' | 'punctuator' | 'end';

/** Thrown to abort a parse. It is not an `Error`, because capturing a stack trace would cost more than the parse. */
export class ParseFailure {
  constructor(readonly error: TypeSyntaxError) {}
}

/** The end of the quoted string that starts at `start`, or -1 if it is not closed on the same line. */
export function endOfString(text: string, start: number): number {
  const stops = text[start] === '"' ? DOUBLE_QUOTE_STOPS : SINGLE_QUOTE_STOPS;
  for (let at = endOfMatch(stops, text, start + 1); at > 0; at = endOfMatch(stops, text, at + 1)) {
    if (text[at - 1] !== '\\') return text[at - 1] === '\n' ? -1 : at;
  }
  return -1;
}

/** The end of the match of a sticky pattern at `start`, or -1. */
export function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** Reads a type's text a token at a time, and holds the state that the grammar shares. */
export class Scanner {
  kind: TokenKind = 'end';
  token = '';
  start = 0;
  /** Where the token before this one ended, which is where a finished node ends. */
  previousEnd = 0;
  depth = 0;
  readonly foreignSyntax: ForeignSyntax[] = [];
  /** Offsets of each `extends` that turned out to begin a conditional type, so that none is tried twice. */
  readonly conditionalExtends = new Set<number>();

  constructor(readonly text: string) {
    this.moveTo(0);
  }

  get end(): number {
    return this.start + this.token.length;
  }

  get isOnNewLine(): boolean {
    return LINE_BREAK.test(this.text.slice(this.previousEnd, this.start));
  }

  moveTo(offset: number): void {
    const { text } = this;
    const start = Math.max(offset, endOfMatch(TRIVIA, text, offset));
    let end: number;
    if (start >= text.length) [this.kind, end] = ['end', start];
    else if ((end = endOfMatch(WORD, text, start)) > 0) this.kind = 'word';
    else if ((end = endOfMatch(NUMBER, text, start)) > 0) this.kind = 'number';
    else if ((text[start] === '"' || text[start] === "'") && (end = endOfString(text, start)) > 0) this.kind = 'string';
    else {
      this.kind = 'punctuator';
      end = start + (text.startsWith('...', start) ? 3 : text.startsWith('=>', start) ? 2 : 1);
    }
    this.previousEnd = offset;
    this.start = start;
    this.token = text.slice(start, end);
  }

  is(token: string): boolean {
    return this.token === token;
  }

  isKind(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  next(): TextSpan {
    const taken = { start: this.start, end: this.end, text: this.token };
    this.moveTo(taken.end);
    return taken;
  }

  take(token: string): boolean {
    if (this.token !== token) return false;
    this.moveTo(this.end);
    return true;
  }

  expect(token: string): void {
    if (!this.take(token)) this.fail(`\`${token}\``);
  }

  expectWord(): TextSpan {
    return this.kind === 'word' ? this.next() : this.fail('a name');
  }

  /** Runs `test` from the token after this one, then comes back. */
  lookAhead(test: () => boolean): boolean {
    const { previousEnd } = this;
    this.moveTo(this.end);
    const result = test();
    this.moveTo(previousEnd);
    return result;
  }

  isNext(token: string): boolean {
    return this.lookAhead(() => this.token === token);
  }

  /** Moves past the bracket that closes the current one. Returns whether there was such a bracket. */
  skipBrackets(): boolean {
    let open = 0;
    do {
      if (this.is('{') || this.is('[') || this.is('(')) open++;
      else if (this.is('}') || this.is(']') || this.is(')')) open--;
      if (this.kind === 'end' || open > MAX_TYPE_DEPTH) return false;
      this.next();
    } while (open > 0);
    return true;
  }

  /** The text from `start` to the end of the last token taken. */
  since(start: number): TextSpan {
    return { start, end: this.previousEnd, text: this.text.slice(start, this.previousEnd) };
  }

  noteForeign(feature: ForeignSyntax['feature'], start: number): void {
    this.foreignSyntax.push({ feature, start, end: this.previousEnd });
  }

  descend(): void {
    if (++this.depth <= MAX_TYPE_DEPTH) return;
    const message = `it is nested more than ${MAX_TYPE_DEPTH} levels deep`;
    throw new ParseFailure({ message, isLimit: true, start: 0, end: this.text.length });
  }

  fail(expected: string): never {
    const isAtEnd = this.kind === 'end';
    const message = isAtEnd
      ? `expected ${expected}, but the type ends there`
      : `expected ${expected}, but found \`${this.token}\``;
    throw new ParseFailure({ message, isLimit: false, start: isAtEnd ? 0 : this.start, end: this.end });
  }
}
