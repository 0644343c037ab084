// The comment model. Offsets count from the start of the file, and nothing here changes once it is parsed.
// Constructors make it, and its lists are copies: after one large file, V8 puts what a literal makes among its old
// objects, and every later file's model would then outlive the cheap collections of young ones.
import type { Span, TextSpan } from '../support/span.js';
import type { Prose } from './prose.js';
import type { TagType } from './tag-type.js';

/** One line of a block, without its line break. The first starts at the `/**`; the last ends behind the closing slash. */
export interface Line extends Span {
  /** The line's leading `*`, or on the first line the `/**`. Empty where there is none, at the end of the indentation. */
  readonly delimiter: Span;
  /** What is left without delimiters and the white space around it. Empty on a blank line, behind the delimiter. */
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
  /** What stands in the braces. Whether that counts as a type depends on the mode: see `Block.types`. */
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
 * The tags that speak of one thing, as their author meant it; a compiler may stop reading sooner. `host` is the
 * node below the block.
 */
export interface Section {
  readonly kind: 'main' | 'typedef' | 'callback' | 'overload';
  /** The `@typedef`, `@callback` or `@overload`. A host has none, nor has an overload that is a run-together block. */
  readonly startTag: Tag | undefined;
  /** In source order, the opener included. */
  readonly tags: readonly Tag[];
  readonly block: Block;
}

/** A doc comment. */
export interface Block extends Span {
  /** The whole text that the offsets count in. */
  readonly source: string;
  /** The block's text with spaces for its delimiters: index `i` is offset `start + i`. */
  readonly blanked: string;
  /** The white space that starts the line on which the block opens. */
  readonly indent: string;
  readonly lines: readonly Line[];
  /** The text before the first tag. */
  readonly description: Prose;
  readonly tags: readonly Tag[];
  /** Whether any description has an `@`, without which it holds no inline tag and no word that looks like a tag. */
  readonly hasAtInProse: boolean;
  readonly hasTemplates: boolean;
  /** The types that count in the mode, defaults of `@template` included. */
  readonly types: readonly TagType[];
  /** In source order. The host is among them unless the block holds only typedefs, callbacks or overloads. */
  readonly sections: readonly Section[];
  readonly mainSection: Section | undefined;
  /** This block and the others that stand before the same code, in source order. */
  readonly leadingBlocks: readonly Block[];
  /** Where the code behind the block starts: the length of the source when there is none. */
  readonly codeStart: number;
}
