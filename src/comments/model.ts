// The comment model. Offsets count from the start of the file, and nothing here changes once it is parsed. We build it
// with constructors and copied arrays instead of literals. After one large file, V8 allocates the objects of a literal
// in its old generation, and the cheap minor garbage collections would then no longer free later files' models.
import type { Span, TextSpan } from '../support/span.js';
import type { Prose } from './prose.js';
import type { TagType } from './tag-type.js';

/** One line of a block, without its line break. The first starts at the `/**`; the last ends after the closing slash. */
export interface Line extends Span {
  /** The line's leading `*`, or the `/**` on the first line. Without one, it is an empty span after the indentation. */
  readonly delimiter: Span;
  /** The line's trimmed text, without delimiters. On a blank line, it is an empty span after the delimiter. */
  readonly content: TextSpan;
}

/** The name in a tag: `a.b` in `@param [a.b=1]`, or the whole list in `@template T, U`. */
export interface TagName extends TextSpan {
  /** The name with its brackets and default. */
  readonly written: Span;
  readonly isBracketed: boolean;
  readonly defaultValue: TextSpan | undefined;
}

/** One entry of `@template {Constraint} const T, [U=Default]`. */
export interface TemplateParameter extends Span {
  readonly name: TextSpan;
  readonly modifiers: readonly string[];
  readonly defaultType: TagType | undefined;
}

/** A tag, from its `@` to the end of its last word. */
export interface Tag extends Span {
  /** As written, without the `@`. */
  readonly tagName: string;
  /** The tag name with aliases resolved: `returns` for `@return`, `augments` for `@extends`. */
  readonly kind: string;
  /** The `@` and the tag name. */
  readonly keyword: Span;
  /** The text in the braces. Whether it counts as a type depends on the mode: see `Block.types`. */
  readonly type: TagType | undefined;
  readonly name: TagName | undefined;
  readonly templateParameters: readonly TemplateParameter[];
  /** All that follows the type and the name. */
  readonly description: Prose;
  /** A `{` or `[` that opens the type or the name and is never closed. The description starts there. */
  readonly unclosed: TextSpan | undefined;
  /** The index in `block.lines` of the line with the `@`. */
  readonly lineIndex: number;
  /** The index in `block.tags`. */
  readonly index: number;
  readonly block: Block;
  readonly section: Section;
}

/**
 * The tags that document one thing, as their author meant it; a compiler may stop reading them sooner. The main section
 * documents the node below the block.
 */
export interface Section {
  readonly kind: 'main' | 'typedef' | 'callback' | 'overload';
  /**
   * The `@typedef`, `@callback` or `@overload` that starts the section. The main section has none, and neither does an
   * overload that is written as a run-together block (see `markRunTogether`).
   */
  readonly startTag: Tag | undefined;
  /** In source order, including the start tag. */
  readonly tags: readonly Tag[];
  readonly block: Block;
}

/** A doc comment. */
export interface Block extends Span {
  /** The whole source text, which the offsets refer to. */
  readonly source: string;
  /** The block's text with spaces for its delimiters: index `i` is offset `start + i`. */
  readonly blanked: string;
  /** The white space that starts the line on which the block opens. */
  readonly indent: string;
  readonly lines: readonly Line[];
  /** The text before the first tag. */
  readonly description: Prose;
  readonly tags: readonly Tag[];
  /** Whether any description contains an `@`. If none does, rules need not look for inline tags or tag-like words. */
  readonly hasAtInProse: boolean;
  readonly hasTemplates: boolean;
  /** The types that count in the mode, defaults of `@template` included. */
  readonly types: readonly TagType[];
  /** In source order. The main section is included, unless the block has only typedefs, callbacks or overloads. */
  readonly sections: readonly Section[];
  readonly mainSection: Section | undefined;
  /** This block and the others that precede the same code, in source order. */
  readonly leadingBlocks: readonly Block[];
  /** The offset of the code after the block, or the length of the source if no code follows. */
  readonly codeStart: number;
}
