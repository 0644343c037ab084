// Divides a description into paragraphs and sentences, and finds what keeps them from being complete.
import { codeIn, MASK, maskLinks, maskSpans } from '../../comments/markdown.js';
import type { Block } from '../../comments/model.js';
import { Prose } from '../../comments/prose.js';
import { words } from '../../settings/tag-tables.js';
import { type Edit, indexAt, insertAt, replace, type Span } from '../../support/span.js';

export interface SentenceProblem {
  readonly problem: 'lowerCase' | 'unfinished' | 'onlyPunctuation' | 'capitalLine';
  /** From the start of the paragraph to the end of the first wrong word. */
  readonly at: Span;
  /** How many paragraphs come before the one with the problem. */
  readonly paragraph: number;
  /** The corrections that are certain. */
  readonly edits: readonly Edit[];
}

export interface SentenceOptions {
  /** The abbreviations, each without its last full stop. */
  readonly abbreviations: ReadonlySet<string>;
  readonly checksCapitalLines: boolean;
}

const FENCE_MASK = '\uFFFD';
const BRACES = /\{[^{}]*\}/g;
const HEADING = /^#{1,6} .*/;
const PARAGRAPH_BREAK = /(?<![:;\s])[ \t\r]*\n[ \t\r]*\n/g;
const FINISHED = /[.?!|\uFFFD]$/;
const PLAIN_WORD = /^\p{Ll}+(?:['’-]\p{L}+)*[,.:;?!)]*$/u;
const LITERALS = words('false null true undefined');
/** Words with a full stop that are more often inside a sentence than at its end. */
const LIKELY_ABBREVIATION = /^\(?(?:\p{L}\.\p{L}|etc|vs|cf|\d+|\.*)\.$|\.\.\.$/u;
const LIST_ITEM = /^(?:[-*+>#]|\d+[.)])\s/;
const TAKES_FULL_STOP = /[\p{L}\p{N}\p{M})\]"'\u2019\u201D%\uFFFC]$/u;
const ENDED_INSIDE = /[.?!][)"'\u2019\u201D]$/;
const CODE_INDENT = 5;

export function findSentenceProblems(block: Block, prose: Prose, options: SentenceOptions): SentenceProblem[] {
  return paragraphsOf(prose).flatMap((paragraph, index) =>
    problemsIn(paragraph, block, options).map((problem) => ({ ...problem, paragraph: index })),
  );
}

function problemsIn(paragraph: Prose, block: Block, options: SentenceOptions): Omit<SentenceProblem, 'paragraph'>[] {
  const upTo = ({ end }: Span): Span => ({ start: paragraph.start, end });
  if (/^[.?!]$/.test(paragraph.text)) return [{ problem: 'onlyPunctuation', at: upTo(paragraph), edits: [] }];
  const all = wordsOf(paragraph, block);
  const problems: Omit<SentenceProblem, 'paragraph'>[] = [];
  const lowerCase = all.filter((word) => isLowerCase(word) && startsSentence(word, options));
  if (lowerCase[0])
    problems.push({ problem: 'lowerCase', at: upTo(lowerCase[0]), edits: lowerCase.flatMap(capitalise) });
  const last = all.at(-1);
  if (last && (!FINISHED.test(last.text) || isAbbreviation(last, options))) {
    problems.push({ problem: 'unfinished', at: upTo(last), edits: addFullStop(paragraph, last, block) });
  }
  const capital = options.checksCapitalLines ? all.find(isCapitalAfterOpenLine) : undefined;
  if (capital) problems.push({ problem: 'capitalLine', at: upTo(capital), edits: [] });
  return problems;
}

/**
 * Splits the text into paragraphs, with code, links and braces masked and headings left out. A blank line after a colon
 * or a semicolon does not end a paragraph.
 */
function paragraphsOf({ text, start }: Prose): Prose[] {
  const code = codeIn(text);
  const withoutFences = maskSpans(
    text,
    code.filter(({ isFence }) => isFence),
    FENCE_MASK,
  );
  const withoutCode = maskSpans(
    withoutFences,
    code.filter(({ isFence }) => !isFence),
  );
  const masked = maskLinks(withoutCode).replace(BRACES, (braces) => MASK.repeat(braces.length));
  const bounds = [0, ...[...masked.matchAll(PARAGRAPH_BREAK)].map(({ index }) => index)];
  return bounds
    .map((from, index) => {
      const whole = new Prose(masked.slice(from, bounds[index + 1]), start + from);
      const heading = HEADING.exec(whole.text)?.[0].length ?? 0;
      return new Prose(whole.text.slice(heading), whole.start + heading);
    })
    .filter((paragraph) => !paragraph.isEmpty);
}

interface Word extends Span {
  readonly text: string;
  readonly previous: Word | undefined;
  readonly startsLine: boolean;
  /** Whether the word is in indented lines after a blank line, which Markdown shows as code. */
  readonly isIndentedCode: boolean;
}

function wordsOf(paragraph: Prose, { lines }: Block): Word[] {
  const found: Word[] = [];
  for (const { 0: text, index } of paragraph.text.matchAll(/\S+/g)) {
    const { start, end } = paragraph.locate(index, text.length);
    const previous = found.at(-1);
    const lineIndex = indexAt(lines, start, (line) => line.start);
    const line = lines[lineIndex];
    const startsLine = line?.content.start === start;
    const opensChunk = startsLine && lineIndex > 1 && lines[lineIndex - 1]?.content.text === '';
    const isIndentedCode = opensChunk ? start - line.delimiter.end >= CODE_INDENT : previous?.isIndentedCode === true;
    found.push({ start, end, text, previous, startsLine, isIndentedCode });
  }
  return found;
}

function isLowerCase({ text }: Word): boolean {
  return /^\p{Ll}/u.test(text);
}

function isAbbreviation({ text }: Word, { abbreviations }: SentenceOptions): boolean {
  return text.endsWith('.') && abbreviations.has(text.slice(0, -1).replace(/^[(["']+/, ''));
}

function startsSentence({ previous }: Word, options: SentenceOptions): boolean {
  return !previous || (/[.?!]$/.test(previous.text) && !isAbbreviation(previous, options));
}

function isCapitalAfterOpenLine({ text, previous, startsLine }: Word): boolean {
  return startsLine && previous !== undefined && /^\p{Lu}/u.test(text) && !/[.?!:;|\uFFFD]$/.test(previous.text);
}

/** There is no edit for a word that may be an identifier, or that may not start a sentence at all. */
function capitalise({ text, start, previous, isIndentedCode }: Word): Edit[] {
  if (isIndentedCode || !PLAIN_WORD.test(text) || LITERALS.has(text.replace(/\P{L}/gu, ''))) return [];
  if (previous && LIKELY_ABBREVIATION.test(previous.text)) return [];
  const [letter = ''] = text;
  const capital = letter.toUpperCase();
  return capital === letter ? [] : [replace({ start, end: start + letter.length }, capital)];
}

/** Adds no full stop to code, a URL or a list, nor after other punctuation. */
function addFullStop(paragraph: Prose, last: Word, { source }: Block): Edit[] {
  const isUrl = /^(?:\w+:\/\/|www\.)/.test(source.slice(last.start, last.end));
  const hasList = paragraph.lines.some(({ text }) => LIST_ITEM.test(text));
  const takesFullStop = !isUrl && !hasList && !last.isIndentedCode && TAKES_FULL_STOP.test(last.text);
  return takesFullStop && !ENDED_INSIDE.test(last.text) ? [insertAt(last.end, '.')] : [];
}
