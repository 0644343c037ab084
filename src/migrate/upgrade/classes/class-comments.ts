// The comment of a constructor function describes two things: the class, and its constructor.
import type { DocumentedFile } from '../../../comments/documented-file.js';
import { formatBlock, formatCompactBlock, isSingleLine, linesOf, reindented } from '../../../comments/edits.js';
import type { Block, Tag } from '../../../comments/model.js';
import { isAlias } from '../../../comments/templates.js';
import type { OldClass } from './old-classes.js';

const CONSTRUCTOR_KINDS = new Set(['param', 'throws', 'overload']);

export interface SplitComment {
  /** Each is a whole comment, or empty. */
  readonly ofClass: string;
  readonly ofConstructor: string;
}

/** `indent` is that of the class, and `inner` that of its members. */
export function splitComment(
  file: DocumentedFile,
  block: Block,
  old: OldClass,
  indent: string,
  inner: string,
): SplitComment {
  const isOfConstructor = (tag: Tag): boolean =>
    !isAlias(tag.section) && (CONSTRUCTOR_KINDS.has(tag.kind) || tag.section.kind === 'overload');
  const moved = block.tags.filter(isOfConstructor);
  const lines = moved.flatMap((tag) => linesOf(block, tag));
  const format = isSingleLine(block) ? formatCompactBlock : formatBlock;
  const ofConstructor = lines.length > 0 ? format(lines, inner) : '';
  const kept = block.tags.filter((tag) => !isOfConstructor(tag) && !isSaidByClass(file, tag, old));
  if (kept.length === block.tags.length) return { ofClass: reindented(block, indent), ofConstructor };
  const paragraphs = [block.description, ...kept]
    .filter((part) => part.start < part.end)
    .flatMap((part, index, all) => {
      const previous = all[index - 1];
      const next = previous === block.description ? (block.tags[0] as Tag) : part;
      const isApart = previous !== undefined && /\n\s*\n\s*$/.test(block.blanked.slice(0, next.start - block.start));
      return [...(isApart ? [''] : []), ...linesOf(block, part)];
    });
  return { ofClass: paragraphs.length > 0 ? format(paragraphs, indent) : '', ofConstructor };
}

/** `@constructor`, `@this {A}`, `@returns {A}` and `@extends {B}`, where they add no word to `class A extends B`. */
function isSaidByClass({ sourceCode }: DocumentedFile, tag: Tag, { name, parent }: OldClass): boolean {
  const said = (tag.type?.text ?? tag.name?.text ?? name).replace(/^!/, '');
  if (!tag.description.isEmpty || isAlias(tag.section)) return false;
  if (tag.kind === 'augments') return parent !== undefined && said === sourceCode.getText(parent);
  return (
    (tag.kind === 'class' || tag.kind === 'this' || tag.kind === 'returns') &&
    [name, 'void', 'undefined'].includes(said)
  );
}
