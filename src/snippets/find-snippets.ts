import type { Block, Tag } from '../comments/model.js';
import type { Span } from '../support/span.js';
import { extractText, type MappedText, sliceText } from './mapped-text.js';

const CAPTION_END = '</caption>';
const FENCE = /^[ \t]*(```+|~~~+)[ \t]*([\w-]*).*$/gm;

export const MISSING_CAPTION = 'This `@example` has no caption. Start it with `<caption>…</caption>`.';
export const JAVASCRIPT_LANGUAGES = ['js', 'ts', 'javascript', 'typescript'];

/** Code in a comment: an example or a default value. A default value is put in parentheses to make it an expression. */
export interface Snippet extends MappedText {
  readonly tag: Tag;
  readonly isExpression: boolean;
  /** How many spaces its later lines have beyond the block's margin. */
  readonly padding: number;
}

export interface SnippetOptions {
  readonly checkExamples: boolean;
  readonly checkDefaults: boolean;
  readonly checkParams: boolean;
  readonly checkProperties: boolean;
  readonly paddedIndent: number;
  readonly codePattern: RegExp | undefined;
  readonly rejectPattern: RegExp | undefined;
  /** The languages of code fences to lint, or `false` for all. */
  readonly languages: readonly string[] | false;
}

export function findSnippets(block: Block, options: SnippetOptions): Snippet[] {
  return block.tags.flatMap((tag): Snippet[] => {
    if (tag.kind === 'example' && options.checkExamples) {
      return exampleCode(tag, options).map((code) => ({
        ...code,
        tag,
        isExpression: false,
        padding: options.paddedIndent,
      }));
    }
    const value = defaultValueOf(tag, options);
    if (!value || value.start === value.end) return [];
    const { text, offsets } = extractText(block, value);
    return [{ text: `(${text})`, offsets: [value.start, ...offsets, value.end], tag, isExpression: true, padding: 0 }];
  });
}

function defaultValueOf({ kind, name, description }: Tag, options: SnippetOptions): Span | undefined {
  if (kind === 'default') return options.checkDefaults ? description : undefined;
  const isChecked = kind === 'param' ? options.checkParams : kind === 'property' && options.checkProperties;
  return isChecked ? name?.defaultValue : undefined;
}

export function lacksCaption(tag: Tag): boolean {
  return tag.kind === 'example' && captionEnd(tag) === undefined;
}

/** Where an example's `<caption>` ends, if it starts with one. */
function captionEnd({ description }: Tag): number | undefined {
  const index = description.text.startsWith('<caption>') ? description.text.indexOf(CAPTION_END) : -1;
  return index < 0 ? undefined : description.start + index + CAPTION_END.length;
}

function exampleCode(tag: Tag, { paddedIndent, codePattern, rejectPattern, languages }: SnippetOptions): MappedText[] {
  const whole = extractText(tag.block, { start: captionEnd(tag) ?? tag.keyword.end, end: tag.end }, paddedIndent);
  const firstWord = whole.text.search(/\S/);
  if (firstWord < 0) return [];
  const example = sliceText(whole, whole.text.lastIndexOf('\n', firstWord) + 1 || firstWord);
  if (rejectPattern && example.text.search(rejectPattern) >= 0) return [];
  if (codePattern) return matchedCode(example, codePattern);
  const fences = fencesIn(example);
  if (fences.length === 0) return [example];
  return fences
    .filter(({ language }) => !languages || !language || languages.includes(language))
    .map(({ code }) => code);
}

function matchedCode(example: MappedText, pattern: RegExp): MappedText[] {
  const indexed = new RegExp(pattern, [...new Set(`${pattern.flags}dg`)].join(''));
  return [...example.text.matchAll(indexed)].slice(0, pattern.global ? undefined : 1).map(({ indices }) => {
    const [start, end] = indices?.[1] ?? indices?.[0] ?? [0, 0];
    return sliceText(example, start, end);
  });
}

function fencesIn(example: MappedText): { language: string; code: MappedText }[] {
  const fences: { language: string; code: MappedText }[] = [];
  let opening: RegExpExecArray | undefined;
  for (const match of example.text.matchAll(FENCE)) {
    if (!opening) {
      opening = match;
    } else if (match[1]?.startsWith(opening[1] ?? '')) {
      const start = opening.index + opening[0].length + 1;
      fences.push({
        language: opening[2]?.toLowerCase() ?? '',
        code: sliceText(example, start, Math.max(start, match.index - 1)),
      });
      opening = undefined;
    }
  }
  return fences;
}
