// Where new statements go.
import type { TSESTree } from '@typescript-eslint/utils';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Node } from '../../support/node.js';
import { type Edit, insertAt } from '../../support/span.js';

/** Where a statement starts, with the comments on the lines right above it. */
function startWithComments(file: DocumentedFile, statement: Node): number {
  let first: Node | TSESTree.Comment = statement;
  for (const comment of file.sourceCode.getCommentsBefore(statement).toReversed()) {
    const isAttached =
      first.loc.start.line - comment.loc.end.line <= 1 && !file.text.startsWith('#!', comment.range[0]);
    if (!isAttached || file.text.slice(comment.range[0] - comment.loc.start.column, comment.range[0]).trim() !== '')
      break;
    first = comment;
  }
  return first.range[0];
}

/** Inserts lines above a statement and its comments, with its indentation. */
export function insertAbove(file: DocumentedFile, statement: Node, text: string): Edit {
  return insertAt(startWithComments(file, statement), `${text}\n`.replaceAll('\n', `\n${indentOf(file, statement)}`));
}

/** Inserts lines after the imports and directives that open the file, or else above the first thing that it declares. */
export function insertAtTop(file: DocumentedFile, text: string): Edit {
  const { body } = file.sourceCode.ast;
  const firstOther = body.find((each) => each.type !== 'ImportDeclaration' && !('directive' in each && each.directive));
  const last = body[(firstOther ? body.indexOf(firstOther) : body.length) - 1];
  if (last) {
    const trailing = file.sourceCode.getCommentsAfter(last).findLast(({ loc }) => loc.start.line === last.loc.end.line);
    return insertAt((trailing ?? last).range[1], `\n${text.trimEnd()}`);
  }
  const declaring = file.allBlocks.find(({ tags }) =>
    tags.some(({ kind }) => /^(?:import|typedef|callback)$/.test(kind)),
  );
  const start = firstOther ? startWithComments(file, firstOther) : file.text.length;
  const offset = Math.min(start, declaring?.start ?? start);
  return insertAt(offset, `${offset === 0 || /\s/.test(file.text.charAt(offset - 1)) ? '' : '\n'}${text}\n`);
}

export function insertAtEnd({ text }: DocumentedFile, statements: readonly string[]): Edit {
  return insertAt(text.length, `${text.endsWith('\n') ? '' : '\n'}\n${statements.join('\n')}\n`);
}

/** The white space that starts a node's line. */
export function indentOf({ sourceCode }: DocumentedFile, { loc }: Node): string {
  return /^[ \t]*/.exec(sourceCode.lines[loc.start.line - 1] ?? '')?.[0] ?? '';
}

/** `head { … }`, with each line indented by `step`. */
export function formatBody(head: string, lines: readonly string[], step: string): string {
  return `${head} {${lines.map((line) => `\n${line}`.replaceAll('\n', `\n${step}`)).join('')}\n}`;
}
