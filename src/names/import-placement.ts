// Places a new `@import` comment so that it neither becomes the JSDoc of some code nor separates another comment from
// its code.
import type { TSESTree } from '@typescript-eslint/utils';
import { namedValuesOf, requiredBy } from '../code/commonjs.js';
import { startWithDecorators } from '../comments/attachment.js';
import { appliesToNextCode, isFileDirective } from '../comments/directives.js';
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import type { Block } from '../comments/model.js';
import { isLastBlock } from '../comments/sections.js';
import { indentAt } from '../support/indentation.js';
import type { Node } from '../support/node.js';
import { type Edit, insertAt } from '../support/span.js';
import { endOfMatch } from '../types/scanner.js';

type Comment = TSESTree.Comment;

/** New lines go before the code or comment at `offset`, or after the line that ends there. */
interface Placement {
  readonly offset: number;
  readonly side: 'before' | 'after';
  /** Whether the line that ends at `offset` is an `@import` too, in which case no blank line goes between them. */
  readonly followsImport?: boolean;
}

const LINE_END = /[ \t]*(?:\r?\n|$)/y;
const BLANK_LINE = /[ \t]*\r?\n[ \t]*\r?\n/y;
const FILE_KINDS = new Set(['file', 'license', 'module', 'copyright', 'packageDocumentation']);

/** Adds each text as a line of its own, near the top of the file. */
export function insertImportLines(file: DocumentedFile, lines: readonly string[]): Edit {
  const { offset, side, followsImport } = placementOf(file);
  const lineBreak = `\n${indentAt(file.text, statementsOf(file)[0]?.range[0] ?? 0)}`;
  const text = lines.join(lineBreak);
  if (side === 'before') return insertAt(offset, `${text}\n${lineBreak}`);
  const hasBlankLineAfter = followsImport === true || endOfMatch(BLANK_LINE, file.text, offset) > 0;
  return insertAt(offset, (followsImport ? '' : '\n') + lineBreak + text + (hasBlankLineAfter ? '' : '\n'));
}

/**
 * Like `insertImportLines`, but puts the lines at the very top with no blank line, unless they would become the JSDoc
 * of the first statement.
 */
export function prependImportLines(file: DocumentedFile, lines: readonly string[]): Edit {
  const [first] = statementsOf(file);
  const text = lines.join('\n');
  if (file.text.startsWith('#!') || (first && !isPreamble(first) && file.getLeadingBlocks(first).length === 0)) {
    return insertImportLines(file, lines);
  }
  if (!first) return insertAt(0, endsLine(file, 0) ? text : `${text}\n`);
  const offset = file.sourceCode.getCommentsBefore(first)[0]?.range[0] ?? startWithDecorators(first);
  return insertAt(offset, lines.map((line) => `${line}\n${indentAt(file.text, offset)}`).join(''));
}

const placementOf = oncePerFile((file): Placement => {
  const statements = statementsOf(file);
  const firstOther = statements.findIndex((statement) => !isPreamble(statement));
  const preamble = firstOther < 0 ? statements : statements.slice(0, firstOther);
  const next = statements[preamble.length];
  const limit = next ? startWithDecorators(next) : file.text.length;
  const lastImport = file.allBlocks.findLast((block) => block.end <= limit && hasOnlyImportTags(block));
  if (lastImport && endsLine(file, lastImport.end))
    return { offset: lastImport.end, side: 'after', followsImport: true };
  const end = preamble.length > 0 ? endOfLastLine(file, preamble.at(-1) as Node) : undefined;
  return end === undefined ? placeAfterHeader(file, statements[0]) : { offset: end, side: 'after' };
});

/** A Svelte component keeps its statements in script elements, and all of them see the first one's imports. */
function statementsOf({ sourceCode }: DocumentedFile): readonly Node[] {
  const { body } = sourceCode.ast;
  const script = body.find((node) => (node.type as string) === 'SvelteScriptElement');
  return script ? (script as unknown as TSESTree.Program).body : body;
}

/** A directive such as `'use strict'`, an import, or a `require`. */
function isPreamble(statement: Node): boolean {
  if (statement.type === 'ImportDeclaration' || ('directive' in statement && statement.directive)) return true;
  const [first] = /^(?:Expression|Variable)/.test(statement.type) ? namedValuesOf(statement) : [];
  return first?.targets.length === 0 && requiredBy(first.value) !== undefined;
}

function hasOnlyImportTags({ tags }: Block): boolean {
  return tags.length > 0 && tags.every((tag) => tag.kind === 'import');
}

function endsLine({ text }: DocumentedFile, offset: number): boolean {
  return endOfMatch(LINE_END, text, offset) >= 0;
}

/** The end of a statement's last line, unless code or a comment on that line belongs to the next statement. */
function endOfLastLine(file: DocumentedFile, statement: Node): number | undefined {
  const trailing = file.sourceCode
    .getCommentsAfter(statement)
    .filter(({ loc }) => loc.start.line === statement.loc.end.line);
  const end = (trailing.at(-1) ?? statement).range[1];
  const isForNext = ({ value }: Comment): boolean => value.startsWith('*') || appliesToNextCode({ value });
  return endsLine(file, end) && !trailing.some(isForNext) ? end : undefined;
}

/** Places the lines after the shebang and any comments about the whole file, or else before all comments. */
function placeAfterHeader(file: DocumentedFile, first: Node | undefined): Placement {
  const codeStart = first ? startWithDecorators(first) : file.text.length;
  const leading = first ? file.sourceCode.getCommentsBefore(first) : file.sourceCode.getAllComments();
  const comments = leading.filter(({ range }) => range[1] <= codeStart);
  const blocks = new Map(file.allBlocks.map((block) => [block.start, block]));
  let end: number | undefined;
  for (const { range, value } of comments) {
    const block = blocks.get(range[0]);
    const isShebang = file.text.startsWith('#!', range[0]);
    const isForFile = isShebang || isFileDirective({ value }) || block?.tags.some((tag) => FILE_KINDS.has(tag.kind));
    const hasBlankLineAfter = endOfMatch(BLANK_LINE, file.text, range[1]) > 0;
    // The compiler attaches the last JSDoc comment to the code below it, even across blank lines.
    if (block && isLastBlock(block) && !(isForFile && hasBlankLineAfter)) break;
    if (!isForFile && appliesToNextCode({ value })) break;
    if ((isForFile || hasBlankLineAfter) && endsLine(file, range[1])) end = range[1];
  }
  return end === undefined
    ? { offset: comments[0]?.range[0] ?? codeStart, side: 'before' }
    : { offset: end, side: 'after' };
}
