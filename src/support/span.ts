/** A range of text. `start` is inclusive and `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A span, with the text that it covers. */
export interface TextSpan extends Span {
  readonly text: string;
}

/** Replaces the span with `text`. Write line breaks as `\n`; the reporter converts them to the file's line ends. */
export type Edit = TextSpan;

/** Where to report what concerns the whole file. */
export const FILE_START: Span = { start: 0, end: 0 };

/** The span of a node, a token or a comment of ESLint's. */
export function spanOfNode({ range: [start, end] }: { readonly range: readonly [number, number] }): Span {
  return { start, end };
}

export function spanBetween(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

export class Range implements Span {
  constructor(
    readonly start: number,
    readonly end: number,
  ) {}
}

class TextRange implements TextSpan {
  constructor(
    readonly start: number,
    readonly end: number,
    readonly text: string,
  ) {}
}

export function textSpan(text: string, start: number): TextSpan {
  return new TextRange(start, start + text.length, text);
}

export function replace({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

export function remove(span: Span): Edit {
  return replace(span, '');
}

export function insertAt(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

/** Joins edits of `source` into one. Returns `undefined` if there are none, or if two overlap. */
export function mergeEdits(source: string, edits: readonly Edit[]): Edit | undefined {
  if (edits.length === 1) return edits[0];
  const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  const start = sorted[0]?.start;
  if (start === undefined) return undefined;
  let end = start;
  let text = '';
  for (const edit of sorted) {
    if (edit.start < end) return undefined;
    text += source.slice(end, edit.start) + edit.text;
    end = edit.end;
  }
  return { start, end, text };
}

/** `source` after the edits, which must not overlap. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  if (edits.length === 0) return source;
  const merged = mergeEdits(source, edits);
  if (!merged) throw new RangeError('Edits overlap.');
  return source.slice(0, merged.start) + merged.text + source.slice(merged.end);
}

/** The index of the last item that starts at or before `offset`, or -1. Items are in source order. */
export function indexAt<Item>(items: readonly Item[], offset: number, startOf: (item: Item) => number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (startOf(items[middle] as Item) <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export function countLineBreaks(text: string, start = 0, end = text.length): number {
  let count = 0;
  for (let at = start; at < end; at++) if (text[at] === '\n') count++;
  return count;
}
