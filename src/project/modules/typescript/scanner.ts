// Splits TypeScript into tokens, and jumps over brackets without reading what is in them.
import { endOfMatch } from '../../../types/scanner.js';

const TOKEN = /[\w$\u00aa-\u1fff\u2070-\ufefe\uff00-\uffff]+|=>|[^]?/y;
const SPACE = /\s*/y;
const REST_OF_LINE = /.*/y;
const STRING = /'[^'\\\n]*(?:\\\r?[^][^'\\\n]*)*'|"[^"\\\n]*(?:\\\r?[^][^"\\\n]*)*"/y;
const IN_TEMPLATE = /[\\`]|\$\{/g;
/** A slash after a value divides, and the slashes of `</a>` and `<a />` belong to JSX. */
const REGEX =
  /(?<=(?:[-+*%&|^~?:;,=([{>]|[^\w$)\]]!|\b(?:return|typeof|case|else|in|of|void|yield|await)|\*\/|\n)[ \t]*)\/(?!>[^/\n]*$)(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//my;
/** No `export` starts a line inside brackets, so one that does shows that we have lost count. */
const IN_BRACKETS: Readonly<Record<string, RegExp>> = {
  '{': /[{}'"`/]|\nexport /g,
  '(': /[()'"`/]|\nexport /g,
  '[': /[[\]'"`/]|\nexport /g,
};

/** The text is not what the reader expects. The compiler will have to parse it. */
export class UnexpectedSyntax extends Error {}

export class Scanner {
  /** The text of the current token. It is empty at the end of the file. */
  token = '';
  start = 0;
  end = 0;
  previous = '';
  previousEnd = 0;

  constructor(readonly text: string) {
    this.end = text.startsWith('#!') ? endOfMatch(REST_OF_LINE, text, 0) : 0;
    this.next();
  }

  get startsLine(): boolean {
    return this.text.slice(this.previousEnd, this.start).includes('\n');
  }

  get isAtWord(): boolean {
    return /^[A-Za-z_$\u00aa-\uffff]/.test(this.token);
  }

  get isAtString(): boolean {
    return /^['"]./.test(this.token);
  }

  /** Moves on, and returns the token that was current. */
  next(): string {
    const { text } = this;
    this.previous = this.token;
    this.previousEnd = this.end;
    let start = endOfMatch(SPACE, text, this.end);
    for (let end; (end = endOfComment(text, start)) > start;) start = endOfMatch(SPACE, text, end);
    this.start = start;
    this.end = Math.max(endOfLiteral(text, start), endOfMatch(TOKEN, text, start));
    this.token = text.slice(start, this.end);
    return this.previous;
  }

  /** Like `next`, but an opening bracket goes together with all up to its closing one. */
  skip(): void {
    if (this.token === '' || ')]}'.includes(this.token)) throw new UnexpectedSyntax();
    if (this.token === '{' || this.token === '(' || this.token === '[') {
      this.end = endOfBrackets(this.text, this.token, this.end);
      this.token = this.text.charAt(this.end - 1);
    }
    this.next();
  }

  /** Moves on if this is the current token. */
  accept(token: string): boolean {
    return this.token === token && this.next() === token;
  }

  expect(token: string): void {
    if (!this.accept(token)) throw new UnexpectedSyntax();
  }

  /** Runs `read`, and goes back unless it gives a result. */
  tryRead<Result>(read: () => Result | undefined | false): Result | undefined {
    const { token, start, end, previous, previousEnd } = this;
    const result = read();
    if (!result) Object.assign(this, { token, start, end, previous, previousEnd });
    return result || undefined;
  }
}

/** Returns `start` if no comment starts there. */
function endOfComment(text: string, start: number): number {
  if (text.startsWith('//', start)) return endOfMatch(REST_OF_LINE, text, start);
  if (!text.startsWith('/*', start)) return start;
  const end = text.indexOf('*/', start + 2);
  if (end < 0) throw new UnexpectedSyntax();
  return end + 2;
}

/** Returns -1 if no string, template or regular expression starts there. The text of JSX may have a lone quote. */
function endOfLiteral(text: string, start: number): number {
  const first = text[start];
  if (first === '`') return endOfTemplate(text, start + 1);
  if (first === '/') return endOfMatch(REGEX, text, start);
  return first === '"' || first === "'" ? endOfMatch(STRING, text, start) : -1;
}

function endOfTemplate(text: string, start: number): number {
  for (let at = start; ;) {
    at = endOfNext(IN_TEMPLATE, text, at);
    if (text[at - 1] === '`') return at;
    at = text[at - 1] === '{' ? endOfBrackets(text, '{', at) : at + 1;
  }
}

/** `start` is right after the opening bracket. */
function endOfBrackets(text: string, open: string, start: number): number {
  const pattern = IN_BRACKETS[open] as RegExp;
  let at = start;
  for (let depth = 1; depth > 0;) {
    at = endOfNext(pattern, text, at);
    const found = text.charAt(at - 1);
    if (found === ' ') throw new UnexpectedSyntax();
    if (found === open) depth++;
    else if (')]}'.includes(found)) depth--;
    else {
      const end = endOfComment(text, at - 1);
      at = end >= at ? end : Math.max(at, endOfLiteral(text, at - 1));
    }
  }
  return at;
}

function endOfNext(pattern: RegExp, text: string, start: number): number {
  const end = endOfMatch(pattern, text, start);
  if (end < 0) throw new UnexpectedSyntax();
  return end;
}
