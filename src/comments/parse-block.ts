import type { TagDictionary } from '../settings/tag-dictionary.js';
import type { Span } from '../support/span.js';
import { endOfMatch } from '../types/scanner.js';
import type { Block, Line, Section, Tag } from './model.js';
import { parseLines, skipSpaces } from './parse-lines.js';
import { TAG_KEYWORD, TagParser } from './parse-tag.js';
import type { Prose } from './prose.js';
import { divideIntoSections, hasTag } from './sections.js';
import type { TagDraft } from './tag-draft.js';
import type { TagType } from './tag-type.js';

export interface BlockLocation extends Span {
  /** The start of the line on which the block opens. */
  readonly lineStart: number;
  readonly leadingBlocks: readonly Block[];
  readonly codeStart: number;
}

/** Whether the comment that starts at `start` is one that TypeScript reads as documentation. */
export function isDocComment(source: string, start: number): boolean {
  return source.startsWith('/**', start) && source[start + 3] !== '*' && source[start + 3] !== '/';
}

export class ParsedBlock implements Block {
  readonly start: number;
  readonly end: number;
  readonly blanked: string;
  readonly indent: string;
  readonly lines: readonly Line[];
  readonly leadingBlocks: readonly Block[];
  readonly codeStart: number;
  readonly description: Prose;
  readonly tags: readonly Tag[];
  readonly types: readonly TagType[];
  readonly hasAtInProse: boolean;
  readonly hasTemplates: boolean;
  readonly sections: readonly Section[];
  readonly mainSection: Section | undefined;

  constructor(
    readonly source: string,
    location: BlockLocation,
    dictionary: TagDictionary,
  ) {
    const { lines, blanked } = parseLines(source, location);
    this.start = location.start;
    this.end = location.end;
    this.blanked = blanked;
    this.indent = source.slice(location.lineStart, skipSpaces(source, location.lineStart));
    this.lines = lines;
    this.leadingBlocks = location.leadingBlocks;
    this.codeStart = location.codeStart;
    const { description, tags } = readParts(this, dictionary);
    this.description = description;
    this.tags = tags;
    this.types = typesOf(tags, dictionary);
    this.hasAtInProse = description.text.includes('@') || tags.some((tag) => tag.description.text.includes('@'));
    this.hasTemplates = hasTag(this, 'template');
    this.sections = divideIntoSections(this, tags);
    this.mainSection = this.sections.find((section) => section.kind === 'main');
  }
}

function readParts(block: Block, dictionary: TagDictionary): { description: Prose; tags: TagDraft[] } {
  const { start, end, lines, blanked } = block;
  const tagStarts = findTagLines(lines, blanked.includes('```'));
  const parserFor = (from: number, to = end): TagParser =>
    new TagParser(blanked.slice(from - start, to - start), from, dictionary);
  const tags: TagDraft[] = [];
  let parser = parserFor(start, tagStarts[0]);
  const description = parser.readProse();
  for (let part = 0, lineIndex = 0; ; part++) {
    for (let tagStart; (tagStart = parser.nextStart) !== undefined;) {
      while ((lines[lineIndex + 1]?.start ?? end) <= tagStart) lineIndex++;
      tags.push(parser.readTag(block, tags.length, lineIndex));
    }
    if (part === tagStarts.length) return { description, tags: tags.slice() };
    parser = parserFor(tagStarts[part] as number, tagStarts[part + 1]);
  }
}

function typesOf(tags: readonly Tag[], dictionary: TagDictionary): TagType[] {
  const types: TagType[] = [];
  for (const { type, tagName, kind, templateParameters } of tags) {
    if (type && dictionary.carriesType(tagName)) types.push(type);
    if (kind === 'template') for (const { defaultType } of templateParameters) if (defaultType) types.push(defaultType);
  }
  return types.slice();
}

/**
 * Parses a doc comment outside of any file, such as one that a fix is about to write. With `codeStart`, its names can be
 * looked up as if it stood before the code there.
 */
export function parseComment(text: string, dictionary: TagDictionary, codeStart = text.length): Block {
  const leadingBlocks: Block[] = [];
  leadingBlocks.push(
    new ParsedBlock(text, { start: 0, end: text.length, lineStart: 0, leadingBlocks, codeStart }, dictionary),
  );
  return leadingBlocks[0] as Block;
}

/** The offsets of the tags that start a line, leaving out those in a code fence. */
function findTagLines(lines: readonly Line[], hasFences: boolean): number[] {
  const starts: number[] = [];
  let countAtFence: number | undefined;
  for (const { content } of lines) {
    if (content.text[0] === '@' && endOfMatch(TAG_KEYWORD, content.text, 0) > 0) starts.push(content.start);
    if (!hasFences || content.text.split('```').length % 2 === 1) continue;
    // Tags inside a fence are dropped only if the fence is closed.
    if (countAtFence !== undefined) starts.length = countAtFence;
    countAtFence = countAtFence === undefined ? starts.length : undefined;
  }
  return starts;
}
