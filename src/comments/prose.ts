import { type Span, type TextSpan, textSpan } from '../support/span.js';

/** A description, from its first word to its last. An empty one marks where it would start. */
export class Prose implements TextSpan {
  readonly start: number;
  readonly end: number;
  /** The leading asterisks of later lines are replaced by spaces, so that index `i` is offset `start + i`. */
  readonly text: string;

  constructor(blanked: string, start: number) {
    this.text = blanked.trim();
    this.start = this.text === '' ? start : start + blanked.length - blanked.trimStart().length;
    this.end = this.start + this.text.length;
  }

  get isEmpty(): boolean {
    return this.text === '';
  }

  /** Each line without the white space around it, blank lines included. */
  get lines(): TextSpan[] {
    if (this.isEmpty) return [];
    let { start } = this;
    return this.text.split('\n').map((line) => {
      const { text, start: textStart } = new Prose(line, start);
      start += line.length + 1;
      return textSpan(text, textStart);
    });
  }

  /** The lines, joined by `\n`. */
  get trimmed(): string {
    return this.lines.map((line) => line.text).join('\n');
  }

  /** Converts a range of `text` to a span in the file. */
  locate(index: number, length: number): Span {
    return { start: this.start + index, end: this.start + index + length };
  }
}
