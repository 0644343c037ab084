import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { CompilerError } from '../../src/compiler/run/compiler.js';
import { unmatchedErrors } from '../../src/compiler/run/new-errors.js';
import { stripByteOrderMark } from '../../src/support/byte-order-mark.js';
import { indexAt } from '../../src/support/span.js';
import { parseSource } from './parse-source.js';

export interface PlacedError {
  readonly file: string;
  readonly line: number;
  readonly code: number;
  readonly text: string;
  readonly isInComment: boolean;
  /** The index of the token at or before the error. Unlike the line, it stays the same when comments change. */
  readonly token: number;
}

/** The ways to say that a name is not a type. One turns into another when a fix declares a part of the name. */
const UNKNOWN_NAME = new Set([1340, 2304, 2503, 2552, 2694, 2702, 2709, 2749, 2833]);

export function placeErrors(errors: readonly CompilerError[], root: string, files: readonly string[]): PlacedError[] {
  return files.flatMap((file) => {
    const own = errors.filter((error) => error.file === file);
    if (own.length === 0) return [];
    const source = stripByteOrderMark(readFileSync(file, 'utf8'));
    const { tokens, comments } = parseSource(source);
    return own.map(({ start, code, text }) => ({
      file: path.relative(root, file),
      line: source.slice(0, start).split('\n').length,
      code,
      text,
      isInComment: start < (comments[indexAt(comments, start, ([from]) => from)]?.[1] ?? 0),
      token: indexAt(tokens, start, ([from]) => from),
    }));
  });
}

/**
 * The errors that have no counterpart among the old ones. A counterpart has the same place, because a message changes
 * with the types that it shows, or else the same message, because a comment may move.
 */
export function newErrors(before: readonly PlacedError[], after: readonly PlacedError[]): PlacedError[] {
  return unmatchedErrors(before, after, [
    ({ file, token, code, text }) => `${file} ${token} ${code} ${text}`,
    ({ file, token, code, isInComment }) =>
      `${file} ${token} ${isInComment && !UNKNOWN_NAME.has(code) ? code : isInComment}`,
    ({ file, text, isInComment }) => `${file} ${isInComment} ${text}`,
  ]);
}
