import type { Span, TextSpan } from '../support/span.js';
import { parseType } from '../types/parse-type.js';
import type { ParsedType, TypeNode } from '../types/tree.js';
import type { Tag } from './model.js';

/** A type where it stands in a comment, without the braces and the white space inside them. */
export class TagType implements TextSpan {
  readonly start: number;
  readonly end: number;
  /** With spaces for the asterisks of later lines, so that offset `i` in the tree is `start + i` in the file. */
  readonly text: string;
  #parsed: ParsedType | undefined;

  /** `written` has the braces too, where there are any. */
  constructor(
    readonly tag: Tag,
    { start, end, text }: TextSpan,
    readonly written: Span = { start, end },
  ) {
    this.start = start;
    this.end = end;
    this.text = text;
  }

  get hasBraces(): boolean {
    return this.written.start < this.start;
  }

  get parsed(): ParsedType {
    return (this.#parsed ??= parseType(this.text));
  }

  get tree(): TypeNode | undefined {
    return this.parsed.tree;
  }

  /** Where in the file a node of the tree is. Other fields, such as the `text` of an edit, carry over. */
  locate<Part extends Span>(part: Part): Part {
    return { ...part, start: this.start + part.start, end: this.start + part.end };
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }
}
