// Finds and masks the code and links in a description. Masking keeps the text's length, so that matches map back to the
// file.
import { indentBefore } from '../support/indentation.js';
import { applyEdits, replace, type Span } from '../support/span.js';

/** Replaces each masked character. It is not a letter, punctuation or white space. */
export const MASK = '\uFFFC';

const DELIMITER_OR_BLANK_LINE = /`+|~{3,}|\n(?=[ \t\r]*\n)/g;
const LINK =
  /\{@(?:link|linkcode|linkplain|tutorial|inheritDoc|inheritdoc)\s[^{}]*\}|(?<=\])\([^\s()]+\)|<(?:https?:|[\w.+-]+@)[^\s<>]+>|\bhttps?:\/\/[^\s<>`]*[^\s<>`.,:;!?)]/g;

/** A code span or a fence, with its delimiters. Offsets are relative to the given text. */
export interface Code extends Span {
  readonly isFence: boolean;
}

interface Delimiter extends Span {
  readonly paragraph: number;
  /** The next delimiter with the same text. */
  nextMatch?: Delimiter;
}

export function codeIn(text: string): Code[] {
  if (!text.includes('`') && !text.includes('~~~')) return [];
  const found: Code[] = [];
  for (const { start, end, paragraph, nextMatch } of delimitersIn(text)) {
    if (start < (found.at(-1)?.end ?? 0) || isEscaped(text, start)) continue;
    const isFence = end - start >= 3;
    if (nextMatch && (isFence || nextMatch.paragraph === paragraph)) found.push({ start, end: nextMatch.end, isFence });
    else if (isFence && indentBefore(text, start) !== undefined) found.push({ start, end: text.length, isFence });
  }
  return found;
}

function delimitersIn(text: string): Delimiter[] {
  const delimiters: Delimiter[] = [];
  const latest = new Map<string, Delimiter>();
  let paragraph = 0;
  for (const { 0: written, index } of text.matchAll(DELIMITER_OR_BLANK_LINE)) {
    if (written === '\n') {
      paragraph++;
    } else if (written.startsWith('`') || indentBefore(text, index) !== undefined) {
      const delimiter = { start: index, end: index + written.length, paragraph };
      const previous = latest.get(written);
      if (previous) previous.nextMatch = delimiter;
      latest.set(written, delimiter);
      delimiters.push(delimiter);
    }
  }
  return delimiters;
}

/** Whether an odd number of backslashes precedes the character. */
export function isEscaped(text: string, index: number): boolean {
  let first = index;
  while (text[first - 1] === '\\') first--;
  return (index - first) % 2 === 1;
}

export function maskSpans(text: string, spans: readonly Span[], mask = MASK): string {
  return applyEdits(
    text,
    spans.map((span) => replace(span, mask.repeat(span.end - span.start))),
  );
}

export function maskCode(text: string): string {
  return maskSpans(text, codeIn(text));
}

/** Masks inline tags that link, the targets of Markdown links, autolinks and URLs. */
export function maskLinks(text: string): string {
  return text.replace(LINK, (link) => MASK.repeat(link.length));
}
