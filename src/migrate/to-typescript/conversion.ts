import type { TSESTree } from '@typescript-eslint/utils';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { removeBlock, removePart } from '../../comments/edits.js';
import type { Block, Tag } from '../../comments/model.js';
import type { TagType } from '../../comments/tag-type.js';
import type { Keys } from '../../semantics/signatures/object-literal.js';
import { indentBefore } from '../../support/indentation.js';
import { type Edit, insertAt, remove, replace } from '../../support/span.js';
import { suffixAt } from './findings.js';
import { isSameType } from './same-type.js';
import type { Translator } from './translator.js';

export type Problem =
  | { readonly kind: 'disagrees'; readonly tag: Tag; readonly annotation: string }
  | { readonly kind: 'untranslatable'; readonly tag: Tag; readonly reason: string };

/** Collects the result of converting one block: the code edits, the tags that they replace, and the problems. */
export class Conversion {
  readonly file: DocumentedFile;
  readonly codeEdits: Edit[] = [];
  readonly problems: Problem[] = [];
  /** Statements to write in place of the block, or before it if the block stays. */
  readonly statements: string[] = [];
  /** The names of the types that the statements declare at the top level. */
  readonly typeNames: string[] = [];
  /** Whether the block's description has moved to the new statements. */
  dropsDescription = false;
  readonly #removed = new Set<Tag>();
  readonly #tagEdits = new Map<Tag, Edit[]>();
  /** The first tag that is removed from the comment or loses its type. */
  firstMoved: Tag | undefined;

  constructor(
    readonly translator: Translator,
    readonly block: Block,
  ) {
    this.file = translator.file;
  }

  /** The type in TypeScript syntax, without a `...` or `=` around it. Records a problem if it cannot be translated. */
  translate(type: TagType, keys?: Keys): string | undefined {
    const text = this.translator.translate(type, keys);
    if (text === undefined) this.reportUntranslatable(type.tag, 'its type has no equivalent in TypeScript syntax');
    return text;
  }

  reportUntranslatable(tag: Tag, reason: string): void {
    this.problems.push({ kind: 'untranslatable', tag, reason });
  }

  insert(offset: number, text: string): void {
    this.codeEdits.push(insertAt(offset, text));
  }

  /** Inserts what closes the expression that this block is about. */
  append(offset: number, text: string): void {
    this.codeEdits.push(suffixAt(offset, text, this.block.start));
  }

  /** Inserts `text`, unless the code already has an annotation. That one is kept, and reported if its type differs. */
  annotate(tag: Tag, existing: TSESTree.Node | undefined, type: string, offset: number, text: string): void {
    if (!existing) return this.insert(offset, text);
    const annotation = this.file.sourceCode.getText(existing);
    if (!isSameType(annotation, type)) this.reportDisagreement(tag, annotation);
  }

  reportDisagreement(tag: Tag, annotation: string): void {
    this.problems.push({ kind: 'disagrees', tag, annotation });
  }

  removeTag(tag: Tag): void {
    this.#removed.add(tag);
    this.#noteMoved(tag);
  }

  /** Removes a tag's type, or the whole tag if it has no description. */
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
    if (tag.index < (this.firstMoved?.index ?? Infinity)) this.firstMoved = tag;
  }

  /** The edits of the comment itself, with `statements` in its place or before it. */
  commentEdits(): Edit[] {
    const { block } = this;
    const lineBreak = `\n${block.indent}`;
    const statements = this.statements.join('\n').replaceAll(/\n(?!\n)/g, () => lineBreak);
    if (this.#removed.size < block.tags.length || !(this.dropsDescription || block.description.isEmpty)) {
      const withinTags = [...this.#tagEdits].flatMap(([tag, edits]) => (this.#removed.has(tag) ? [] : edits));
      return [
        ...(statements ? [insertAt(block.start, statements + lineBreak)] : []),
        ...this.#removals(),
        ...withinTags,
      ];
    }
    if (statements) return [replace(block, block.source[block.end] === '/' ? statements + lineBreak : statements)];
    // If the next line can move up, we keep the indentation before the block for whatever is inserted there.
    const gap = (block.source[block.end] === '\r' ? '\r\n' : '\n') + block.indent;
    const isNextLineFlush =
      block.source.startsWith(gap, block.end) && /\S/.test(block.source.charAt(block.end + gap.length));
    const isOnItsOwnLine = indentBefore(block.source, block.start) !== undefined;
    return [
      isNextLineFlush && isOnItsOwnLine
        ? remove({ start: block.start, end: block.end + gap.length })
        : removeBlock(block),
    ];
  }

  /**
   * Removes each run of tags along with the whitespace up to the next tag. A run at the end of the block takes the
   * whitespace before it instead.
   */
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
