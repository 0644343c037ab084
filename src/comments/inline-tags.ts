import { type Span, type TextSpan, textSpan } from '../support/span.js';
import type { Prose } from './prose.js';

/** `{@link target}`, `{@link target label}` or `{@link target|label}`, for any tag name. */
export interface InlineTag extends Span {
  /** Without the `@`. */
  readonly tagName: TextSpan;
  readonly target: TextSpan;
  readonly label: TextSpan;
}

const PARTS = /^\{@([^\s}]+)\s*([^\s|}]*)[\s|]*/d;

export function inlineTagsOf({ text, start }: Prose): InlineTag[] {
  const tags: InlineTag[] = [];
  for (
    let from = text.indexOf('{@'), closing;
    from >= 0 && (closing = text.indexOf('}', from)) >= 0;
    from = text.indexOf('{@', closing)
  ) {
    const opening = text.lastIndexOf('{@', closing);
    const written = text.slice(opening, closing);
    const match = PARTS.exec(written);
    if (!match) continue;
    const part = (group: number): TextSpan =>
      textSpan(match[group] ?? '', start + opening + (match.indices?.[group]?.[0] ?? 0));
    const label = textSpan(written.slice(match[0].length).trimEnd(), start + opening + match[0].length);
    tags.push({ start: start + opening, end: start + closing + 1, tagName: part(1), target: part(2), label });
  }
  return tags;
}
