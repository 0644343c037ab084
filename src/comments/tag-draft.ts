import type { Span, TextSpan } from '../support/span.js';
import type { Block, Section, Tag, TagName, TemplateParameter } from './model.js';
import { Prose } from './prose.js';
import type { TagType } from './tag-type.js';

const NO_PROSE = new Prose('', 0);
const NO_PARAMETERS: readonly TemplateParameter[] = [];

/** A tag that is still being parsed. Its description is set last, and its section after all tags are parsed. */
export class TagDraft implements Tag {
  readonly start: number;
  end: number;
  type: TagType | undefined = undefined;
  name: TagName | undefined = undefined;
  templateParameters = NO_PARAMETERS;
  description = NO_PROSE;
  unclosed: TextSpan | undefined = undefined;
  section = undefined as unknown as Section;

  constructor(
    readonly keyword: Span,
    readonly tagName: string,
    readonly kind: string,
    readonly block: Block,
    readonly index: number,
    readonly lineIndex: number,
  ) {
    this.start = keyword.start;
    this.end = keyword.end;
  }
}

export class WrittenName implements TagName {
  readonly end: number;

  constructor(
    readonly text: string,
    readonly start: number,
    readonly written: Span,
    readonly isBracketed: boolean,
    readonly defaultValue: TextSpan | undefined,
  ) {
    this.end = start + text.length;
  }
}
