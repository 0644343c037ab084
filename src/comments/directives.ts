// Directives are comments that a tool reads as instructions. A fix must not rewrite one, or separate it from the code
// that it applies to.
import type { TSESTree } from '@typescript-eslint/utils';
import type { DocumentedFile } from './documented-file.js';
import { isDocComment } from './parse-block.js';

type Comment = Pick<TSESTree.Comment, 'value'>;

/** How the directives of the most common tools start. */
export const DIRECTIVE_PREFIXES: readonly string[] = ['@ts-', 'istanbul ', 'c8 ', 'v8 ', 'eslint', 'prettier-'];

const NEXT_LINE = anyOf(
  '[\\w-]+[-: ] ?(?:disable|ignore)[- ]next-line',
  'deno-(?:lint|coverage)-ignore(?!-)',
  '@ts-(?:ignore|expect-error)',
  '\\$Flow',
  '(?:[cv]8|node:coverage) ignore (?:next|if|else)',
);
const NEXT_NODE = anyOf('istanbul ignore (?:next|if|else)', '[\\w-]+-ignore(?![\\w-])', '[#@]__[A-Z_]+__');
const WHOLE_FILE = anyOf(
  '/ *<reference',
  '@ts-(?:no)?check',
  '\\*?\\s*@jsx',
  '(?:eslint-(?:disable|env)|eslint|globals?)\\s',
);
const OTHER = anyOf(...DIRECTIVE_PREFIXES, 'biome-', 'oxlint-', 'node:coverage ', '/ ?<');

function anyOf(...patterns: readonly string[]): RegExp {
  return new RegExp(`^\\s*(?:${patterns.join('|')})`);
}

export function isDirective({ value }: Comment): boolean {
  return OTHER.test(value) || appliesToNextCode({ value });
}

/** Whether the comment applies to the line or the node that follows it. */
export function appliesToNextCode({ value }: Comment): boolean {
  return NEXT_LINE.test(value) || NEXT_NODE.test(value);
}

export function appliesToNextLine({ value }: Comment): boolean {
  return NEXT_LINE.test(value);
}

/** Whether the comment configures the whole file, and so has to stay at its top. */
export function isFileDirective({ value }: Comment): boolean {
  return WHOLE_FILE.test(value);
}

/**
 * Where to insert a comment for the code at `codeStart`, so that its directives stay next to it. Returns `undefined` if a
 * directive for the next line shares its own line with other code, because there is no such place then.
 */
export function startAboveDirectives({ sourceCode, text }: DocumentedFile, codeStart: number): number | undefined {
  const token = sourceCode.getTokenByRangeStart(codeStart);
  if (!token) return codeStart;
  let start = codeStart;
  let { line } = token.loc.start;
  for (const { value, range, loc } of sourceCode.getCommentsBefore(token).toReversed()) {
    if (loc.end.line < line - 1 || isDocComment(text, range[0])) break;
    line = loc.start.line;
    const isForLine = NEXT_LINE.test(value);
    if (!isForLine && !NEXT_NODE.test(value)) continue;
    [start] = range;
    if (isForLine && text.slice(start - loc.start.column, start).trim() !== '') return undefined;
  }
  return start;
}
