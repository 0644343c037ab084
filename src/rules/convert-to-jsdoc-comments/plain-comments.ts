// Finds the plain comments that are in the position of a JSDoc comment.
import type { TSESTree } from '@typescript-eslint/utils';
import { startWithDecorators } from '../../comments/attachment.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { isDocComment } from '../../comments/parse-block.js';

type Comment = TSESTree.Comment;

/** The comment right before `anchor`: one block comment, or line comments without a blank line between them. */
export function plainCommentsBefore(file: DocumentedFile, anchor: TSESTree.Node): Comment[] {
  const start = startWithDecorators(anchor);
  const { minLines, maxLines } = file.settings;
  const run = file.runBefore(start);
  const last = run?.comments.at(-1);
  if (!run || !last || run.blocks.length > 0) return [];
  const distance = file.lineOf(start) - last.loc.end.line;
  if (distance < minLines || distance > maxLines || (distance > 0 && followsCode(file, last))) return [];
  if (last.type !== 'Line') return last.type === 'Block' ? [last] : [];
  const breaksOff = (comment: Comment, index: number): boolean =>
    comment.type !== 'Line' ||
    followsCode(file, comment) ||
    comment.loc.end.line + 1 < (run.comments[index + 1]?.loc.start.line ?? 0);
  return run.comments.slice(run.comments.findLastIndex(breaksOff) + 1);
}

/** The comment that ends the line on which `node` ends. */
export function plainCommentAfter({ sourceCode, text }: DocumentedFile, node: TSESTree.Node): Comment | undefined {
  const next = sourceCode.getTokenAfter(node, {
    includeComments: true,
    filter: ({ type, value }) => type !== 'Punctuator' || (value !== ';' && value !== ','),
  });
  if (next?.type !== 'Line' && next?.type !== 'Block') return undefined;
  const endsLine = sourceCode.getTokenAfter(next, { includeComments: true })?.loc.start.line !== next.loc.end.line;
  return next.loc.start.line === node.loc.end.line && endsLine && !isDocComment(text, next.range[0]) ? next : undefined;
}

function followsCode({ text }: DocumentedFile, { range, loc }: Comment): boolean {
  return /\S/.test(text.slice(range[0] - loc.start.column, range[0]));
}

/** The comments' lines without their margin. */
export function textLinesOf(comments: readonly Comment[]): string[] {
  const lines = comments.flatMap(({ type, value }) =>
    type === 'Line' ? [value] : value.split('\n').map((line) => line.replace(/^\s*\*+/, '')),
  );
  const margin = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  const text = lines.map((line) => line.slice(margin).trimEnd()).join('\n');
  return text.trim().split('\n');
}
