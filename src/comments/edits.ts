// Range edits that keep a block well-formed, whether it has one line or many, with asterisks or without.
import { type Edit, insertAt, remove, replace, type Span } from '../support/span.js';
import { hasAsterisk } from './line-roles.js';
import type { Block, Line, Tag } from './model.js';

export function isSingleLine(block: Block): boolean {
  return block.lines.length === 1;
}

/** The margin for a new line of the block: its indentation and, if the block uses them, an asterisk and a space. */
export function linePrefix(block: Block): string {
  const [tag] = block.tags;
  const tagLine = tag && tag.lineIndex > 0 ? block.lines[tag.lineIndex] : undefined;
  const sample = tagLine ?? block.lines.find((line, index) => index > 0 && line.content.text !== '');
  if (!sample) return `${block.indent} * `;
  return block.source.slice(sample.start, sample.delimiter.end) + (hasAsterisk(sample) ? ' ' : '');
}

/** Formats each text as a new line of the block, starting with a line break. */
export function onNewLines(block: Block, texts: readonly string[]): string {
  const prefix = linePrefix(block);
  return texts.map((text) => `\n${(prefix + text).trimEnd()}`).join('');
}

/** Formats a new block with these lines. Every line but the first is indented by `indent`. */
export function formatBlock(texts: readonly string[], indent: string): string {
  return `/**${texts.map((text) => `\n${`${indent} * ${text}`.trimEnd()}`).join('')}\n${indent} */`;
}

/** Like `formatBlock`, but a single text gives a one-line block. */
export function formatCompactBlock(texts: readonly string[], indent: string): string {
  return texts.length === 1 ? `/** ${texts[0]} */` : formatBlock(texts, indent);
}

/** The lines of a part of a block without their margins. Indentation beyond the margin stays. */
export function linesOf(block: Block, { start, end }: Span): string[] {
  const width = linePrefix(block).length;
  const lines = block.blanked.slice(start - block.start, end - block.start).split('\n');
  return lines.map((line, index) => (index === 0 ? line : line.slice(Math.min(width, line.search(/\S|$/)))).trimEnd());
}

/** Puts the `/**` and the closing delimiter of a one-line block on lines of their own. */
export function expandToMultiline(block: Block): Edit[] {
  const { delimiter, content } = block.lines[0] as Line;
  const closing = replace({ start: content.end, end: block.end - 2 }, `\n${block.indent} `);
  if (content.text === '') return [closing];
  return [replace({ start: delimiter.end, end: content.start }, `\n${linePrefix(block)}`), closing];
}

/** Adds lines after `offset`, which is the end of a tag or of the description. */
export function insertLinesAt(block: Block, offset: number, texts: readonly string[]): Edit[] {
  const rest = block.blanked.slice(offset - block.start);
  const gap = rest.search(/[^ \t]|$/);
  const added = onNewLines(block, texts);
  const isTagNext = rest[gap] === '@';
  const insertion = isTagNext
    ? replace({ start: offset, end: offset + gap }, `${added}\n${linePrefix(block)}`)
    : insertAt(offset, added);
  // At equal offsets, edits apply in the order given.
  return isSingleLine(block) ? [insertion, ...expandToMultiline(block)] : [insertion];
}

export function insertLinesAfter(tag: Tag, texts: readonly string[]): Edit[] {
  return insertLinesAt(tag.block, tag.end, texts);
}

export function insertLinesBefore(tag: Tag, texts: readonly string[]): Edit[] {
  const { block } = tag;
  if (!startsLine(tag)) return insertLinesAt(block, (block.tags[tag.index - 1] ?? block.description).end, texts);
  const prefix = linePrefix(block);
  if (tag.lineIndex > 0) {
    const { start } = block.lines[tag.lineIndex] as Line;
    return [insertAt(start, texts.map((text) => `${(prefix + text).trimEnd()}\n`).join(''))];
  }
  const opening = replace({ start: block.start + 3, end: tag.start }, `${onNewLines(block, texts)}\n${prefix}`);
  return isSingleLine(block) ? [opening, ...expandToMultiline(block).slice(1)] : [opening];
}

/** Adds lines at the end of the block. An empty block keeps its blank lines, which leave room for a description. */
export function appendLines(block: Block, texts: readonly string[]): Edit[] {
  const last = block.tags.at(-1) ?? (block.description.isEmpty ? undefined : block.description);
  if (last) return insertLinesAt(block, last.end, texts);
  const start = block.lines.at(-2)?.end ?? block.start + 3;
  return [replace({ start, end: block.end - 2 }, `${onNewLines(block, texts)}\n${block.indent} `)];
}

export function startsLine(tag: Tag): boolean {
  return tag.block.lines[tag.lineIndex]?.content.start === tag.start;
}

/** Removes a tag and its description, with the lines that this leaves empty. */
export function removeTag(tag: Tag): Edit {
  const { block } = tag;
  const next = block.tags[tag.index + 1];
  if (next && !startsLine(next)) return remove({ start: tag.start, end: next.start });
  if (startsLine(tag) && tag.lineIndex > 0) {
    const previousLine = block.lines[tag.lineIndex - 1] as Line;
    return remove({ start: previousLine.end, end: tag.end });
  }
  const before = block.blanked.slice(0, tag.start - block.start).trimEnd();
  return remove({ start: block.start + Math.max(before.length, 3), end: tag.end });
}

/** Removes tags, given in source order. Neighbours share one edit, because theirs would overlap in a one-line block. */
export function removeEach(tags: readonly Tag[]): Edit[] {
  const runs: Tag[] = [];
  for (const tag of tags) {
    const run = runs.at(-1);
    if (run?.index === tag.index - 1) runs[runs.length - 1] = { ...run, end: tag.end, index: tag.index };
    else runs.push(tag);
  }
  return runs.map(removeTag);
}

/**
 * Removes tags from a block. If that leaves the block empty, it is removed too, unless the same code has other blocks,
 * one of which could take its place.
 */
export function removeTags(block: Block, tags: readonly Tag[]): Edit[] {
  const isAll = tags.length === block.tags.length && block.description.isEmpty && block.leadingBlocks.length === 1;
  return isAll ? [removeBlock(block)] : tags.map(removeTag);
}

/** Removes a block. If nothing else is on its lines, they are removed too. */
export function removeBlock({ source, start, end, indent }: Block): Edit {
  const after = /[ \t]*(\r?\n)?/y;
  after.lastIndex = end;
  const [trailing = '', lineBreak] = after.exec(source) ?? [];
  const lineStart = start - indent.length;
  const startsItsLine =
    source.slice(lineStart, start) === indent && (lineStart === 0 || source[lineStart - 1] === '\n');
  if (lineBreak === undefined) return remove({ start, end: end + trailing.length });
  if (startsItsLine) return remove({ start: lineStart, end: end + trailing.length });
  return remove({ start: source.slice(0, start).trimEnd().length, end });
}

/** The block's text for a place with another indentation. */
export function reindented({ source, start, end, indent }: Block, newIndent: string): string {
  const [first = '', ...later] = source.slice(start, end).split(/\r?\n/);
  const shift = (line: string): string =>
    line && line.startsWith(indent) ? newIndent + line.slice(indent.length) : line;
  return [first, ...later.map(shift)].join('\n');
}

export function renameTag(tag: Tag, tagName: string): Edit {
  return replace({ start: tag.keyword.start + 1, end: tag.keyword.end }, tagName);
}

/** Replaces the tag's type, or gives it one. */
export function setType(tag: Tag, text: string): Edit {
  if (!tag.type) return insertAt(tag.keyword.end, ` {${text}}`);
  return replace(tag.type, tag.type.hasBraces ? text : `{${text}}`);
}

/** Removes a part of a tag, such as its braces or its name, with the white space before it. */
export function removePart({ block, start }: Tag, part: Span): Edit {
  const before = block.blanked.slice(start - block.start, part.start - block.start).trimEnd();
  const isJoinedToNext = /\S/.test(block.blanked.charAt(part.end - block.start));
  return replace({ start: start + before.length, end: part.end }, isJoinedToNext ? ' ' : '');
}
