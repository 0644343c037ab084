import type { Span, TextSpan } from '../support/span.js';
import { parseType } from '../types/parse-type.js';
import type { ParsedType, TypeNode } from '../types/tree.js';
import type { Tag } from './model.js';

/** A type in a comment, without the braces and the white space inside them. */
export class TagType implements TextSpan {
  readonly start: number;
  readonly end: number;
  /**
   * The leading asterisks of later lines are replaced by spaces, so offset `i` in the tree is `start + i` in the file.
   */
  readonly text: string;
  #parsed: ParsedType | undefined;

  /** `written` includes the braces, if there are any. */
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

  /** Converts offsets in the type to offsets in the file. Other fields, such as the `text` of an edit, are kept. */
  locate<Part extends Span>(part: Part): Part {
    return { ...part, start: this.start + part.start, end: this.start + part.end };
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }
}
