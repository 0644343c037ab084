import type { TSESTree } from '@typescript-eslint/utils';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { removeBlock, removePart } from '../../comments/edits.js';
import type { Block, Tag } from '../../comments/model.js';
import type { TagType } from '../../comments/tag-type.js';
import { type Edit, insertAt, remove, replace, type Span } from '../../support/span.js';
import { isSameType } from './same-type.js';
import type { Translator } from './translator.js';

export type Problem =
  | { readonly kind: 'disagrees'; readonly at: Span; readonly annotation: string }
  | { readonly kind: 'untranslatable'; readonly at: Span; readonly reason: string };

/** What one block becomes: edits of the code, the tags that they replace, and what has to stay. */
export class Conversion {
  readonly codeEdits: Edit[] = [];
  readonly problems: Problem[] = [];
  /** Statements that take the block's place, or stand before it. */
  readonly statements: string[] = [];
  /** Set where the statements have taken over the block's description. */
  dropsDescription = false;
  readonly #removed = new Set<Tag>();
  readonly #tagEdits = new Map<Tag, Edit[]>();
  #firstMoved: Tag | undefined;

  constructor(
    readonly file: DocumentedFile,
    readonly block: Block,
    readonly translator: Translator,
  ) {}

  /** The first tag that leaves the comment in whole or in part. */
  get firstMoved(): Tag | undefined {
    return this.#firstMoved;
  }

  /** The type as TypeScript spells it, without a `...` or `=` around it. Where there is no such spelling, says so. */
  translate(type: TagType): string | undefined {
    const text = this.translator.translate(type);
    if (text === undefined) this.leave(type.tag, 'TypeScript has no way to write this type');
    return text;
  }

  leave(tag: Tag, reason: string): void {
    this.problems.push({ kind: 'untranslatable', at: tag.type ?? tag.keyword, reason });
  }

  insert(offset: number, text: string): void {
    this.codeEdits.push(insertAt(offset, text));
  }

  /** Inserts `text`, unless an annotation is there already: that wins, and must say the same. */
  annotate(tag: Tag, existing: TSESTree.Node | undefined, type: string, offset: number, text: string): void {
    if (!existing) return this.insert(offset, text);
    const annotation = this.file.sourceCode.getText(existing);
    if (!isSameType(annotation, type)) this.disagree(tag, annotation);
  }

  disagree(tag: Tag, annotation: string): void {
    this.problems.push({ kind: 'disagrees', at: tag.type ?? tag.keyword, annotation });
  }

  removeTag(tag: Tag): void {
    this.#removed.add(tag);
    this.#noteMoved(tag);
  }

  /** Takes the type out of a tag, and the tag out of the block if it has nothing else to say. */
  stripTag(tag: Tag, { keepsTag = false, name }: { keepsTag?: boolean; name?: string | undefined } = {}): void {
    if (tag.description.isEmpty && !keepsTag) return this.removeTag(tag);
    this.#noteMoved(tag);
    const edits: Edit[] = [];
    this.#tagEdits.set(tag, edits);
    if (tag.kind === 'type' && tag.index === 0) {
      edits.push(remove({ start: tag.start, end: tag.description.start }));
      return;
    }
    if (tag.kind === 'type') edits.push(replace(tag.keyword, '@description'));
    if (tag.type) edits.push(removePart(tag, tag.type.written));
    if (tag.name && name !== undefined) edits.push(replace(tag.name.written, name));
  }

  #noteMoved(tag: Tag): void {
    if (tag.index < (this.#firstMoved?.index ?? Infinity)) this.#firstMoved = tag;
  }

  get removesBlock(): boolean {
    return this.#removed.size === this.block.tags.length && (this.dropsDescription || this.block.description.isEmpty);
  }

  /** The edits of the comment itself, with `statements` in its place or before it. */
  commentEdits(): Edit[] {
    const { block } = this;
    const lineBreak = `\n${block.indent}`;
    const statements = this.statements.join('\n').replaceAll(/\n(?!\n)/g, () => lineBreak);
    if (!this.removesBlock) {
      const withinTags = [...this.#tagEdits].flatMap(([tag, edits]) => (this.#removed.has(tag) ? [] : edits));
      return [
        ...(statements ? [insertAt(block.start, statements + lineBreak)] : []),
        ...this.#removals(),
        ...withinTags,
      ];
    }
    if (statements) return [replace(block, block.source[block.end] === '/' ? statements + lineBreak : statements)];
    // Where the next line can move up, the indentation before the block stays for whatever is inserted there.
    const gap = (block.source[block.end] === '\r' ? '\r\n' : '\n') + block.indent;
    const isNextLineFlush =
      block.source.startsWith(gap, block.end) && /\S/.test(block.source.charAt(block.end + gap.length));
    const isOnItsOwnLine =
      block.start === block.indent.length ||
      block.source.startsWith(`\n${block.indent}`, block.start - block.indent.length - 1);
    return [
      isNextLineFlush && isOnItsOwnLine
        ? remove({ start: block.start, end: block.end + gap.length })
        : removeBlock(block),
    ];
  }

  /** Each run of removed tags goes with the white space up to the next tag or, at the end, back to the last word. */
  #removals(): Edit[] {
    const { tags, description } = this.block;
    const removals: Edit[] = [];
    let runStart = this.dropsDescription && !description.isEmpty ? description.start : undefined;
    let keptEnd = description.end;
    for (const tag of tags) {
      if (this.#removed.has(tag)) {
        runStart ??= tag.start;
        continue;
      }
      if (runStart !== undefined) removals.push(remove({ start: runStart, end: tag.start }));
      [runStart, keptEnd] = [undefined, tag.end];
    }
    const last = tags.at(-1);
    return last && runStart !== undefined ? [...removals, remove({ start: keptEnd, end: last.end })] : removals;
  }
}
