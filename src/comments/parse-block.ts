import type { TagDictionary } from '../settings/tag-dictionary.js';
import { indexAt, type Span } from '../span.js';
import { endOfMatch } from '../types/scanner.js';
import type { Block, Line } from './model.js';
import { parseLines, skipSpaces } from './parse-lines.js';
import { TAG_KEYWORD, type TagDraft, TagReader } from './parse-tag.js';
import { divideIntoSections } from './sections.js';
import type { TagType } from './tag-type.js';

type BlockDraft = { -readonly [Key in keyof Block]: Block[Key] };

export interface BlockPlace extends Span {
  /** Where the line on which the block opens starts. */
  readonly lineStart: number;
  readonly stack: readonly Block[];
  readonly codeStart: number;
}

/** Whether the comment that starts at `start` is one that TypeScript reads as documentation. */
export function isDocComment(source: string, start: number): boolean {
  return source.startsWith('/**', start) && source[start + 3] !== '*' && source[start + 3] !== '/';
}

export function parseBlock(source: string, place: BlockPlace, dictionary: TagDictionary): Block {
  const { start, end, lineStart, stack, codeStart } = place;
  const { lines, blanked } = parseLines(source, place);
  const indent = source.slice(lineStart, skipSpaces(source, lineStart));
  const tags: TagDraft[] = [];
  const types: TagType[] = [];
  // The rest follows below. It has its place here so that all blocks share one layout in memory.
  const block = {
    start,
    end,
    source,
    blanked,
    indent,
    lines,
    tags,
    types,
    stack,
    codeStart,
    hasAtInProse: false,
    hasTemplates: false,
    description: undefined,
    sections: undefined,
    host: undefined,
  } as unknown as BlockDraft;

  const tagStarts = findTagLines(lines, blanked.includes('```'));
  for (let part = 0, from = start; part <= tagStarts.length; from = tagStarts[part++] ?? end) {
    const to = tagStarts[part] ?? end;
    const reader = new TagReader(blanked.slice(from - start, to - start), from, dictionary);
    if (part === 0) block.description = reader.readProse();
    for (let tagStart; (tagStart = reader.nextStart) !== undefined;) {
      const lineIndex = indexAt(lines, tagStart, (line) => line.start);
      tags.push(reader.readTag({ block, index: tags.length, lineIndex }));
    }
  }
  block.hasAtInProse = block.description.text.includes('@');
  for (const tag of tags) {
    block.hasAtInProse ||= tag.description.text.includes('@');
    if (tag.type && dictionary.carriesType(tag.tagName)) types.push(tag.type);
    if (tag.kind !== 'template') continue;
    block.hasTemplates = true;
    for (const { defaultType } of tag.templateParameters) if (defaultType) types.push(defaultType);
  }
  block.sections = divideIntoSections(block, tags);
  block.host = block.sections.find((section) => section.kind === 'host');
  return block;
}

/** Parses a doc comment that stands alone, such as one that a fix is about to write. */
export function parseComment(text: string, dictionary: TagDictionary): Block {
  const stack: Block[] = [];
  stack.push(parseBlock(text, { start: 0, end: text.length, lineStart: 0, stack, codeStart: text.length }, dictionary));
  return stack[0] as Block;
}

/** The offsets of the tags that start a line, leaving out those in a code fence. */
function findTagLines(lines: readonly Line[], hasFences: boolean): number[] {
  const starts: number[] = [];
  let countAtFence: number | undefined;
  for (const { content } of lines) {
    if (content.text[0] === '@' && endOfMatch(TAG_KEYWORD, content.text, 0) > 0) starts.push(content.start);
    if (!hasFences || content.text.split('```').length % 2 === 1) continue;
    // Only a fence that closes hides tags.
    if (countAtFence !== undefined) starts.length = countAtFence;
    countAtFence = countAtFence === undefined ? starts.length : undefined;
  }
  return starts;
}
