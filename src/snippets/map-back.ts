// Maps positions in a snippet to positions in its file.
import type { Linter, Rule } from 'eslint';
import { isSingleLine, linePrefix } from '../comments/edits.js';
import type { Edit, Span } from '../support/span.js';
import type { Snippet } from './find-snippets.js';
import { hasEscapes } from './mapped-text.js';

/** What a message about a snippet underlines in the file. */
export function locateMessage({ text, offsets }: Snippet, message: Linter.LintMessage): Span {
  const offsetOf = (line: number, column: number): number => {
    let lineStart = 0;
    for (let at = 1; at < line; at++) lineStart = text.indexOf('\n', lineStart) + 1 || text.length;
    return offsets[Math.min(lineStart + Math.max(column - 1, 0), text.length)] as number;
  };
  return {
    start: offsetOf(message.line, message.column),
    end: offsetOf(message.endLine ?? message.line, message.endColumn ?? message.column),
  };
}

/**
 * Maps a fix of the snippet to an edit of the comment. Returns `undefined` if the edit would end the comment, start a
 * tag or lose an escape.
 */
export function mapFix(snippet: Snippet, { range, text }: Rule.Fix): Edit | undefined {
  const { block } = snippet.tag;
  const [start, end] = range.map((index) => snippet.offsets[index]);
  if (start === undefined || end === undefined) return undefined;
  const touchesParenthesis = snippet.isExpression && (range[0] === 0 || range[1] === snippet.text.length);
  if (touchesParenthesis || hasEscapes(block.source.slice(start, end))) return undefined;
  if (text.includes('\n') && (snippet.isExpression || isSingleLine(block))) return undefined;

  const after = snippet.text.slice(0, range[0]) + text + snippet.text.slice(range[1]);
  const count = (code: string): number => code.match(/\*\/|^[ \t]*@/gm)?.length ?? 0;
  if (text.includes('*/') || count(after) > count(snippet.text)) return undefined;

  const lineEnd = block.blanked.includes('\r\n') ? '\r\n' : '\n';
  const prefix = linePrefix(block) + ' '.repeat(snippet.padding);
  const continuesLastLine = (snippet.text[range[1]] ?? '\n') !== '\n';
  const lines = text.split(/\r?\n/).map((line, index, all) => {
    if (index === 0) return line;
    return index === all.length - 1 && continuesLastLine ? prefix + line : (prefix + line).trimEnd();
  });
  return { start, end, text: lines.join(lineEnd) };
}
