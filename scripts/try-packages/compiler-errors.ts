import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import ts from 'typescript';
import { API } from 'typescript-7/sync';
import type { TypeScriptVersion } from '../../src/settings/compiler-behaviours.js';
import { addTo } from '../../src/support/add-to.js';
import { indexAt } from '../../src/support/span.js';
import { parseSource } from './parse-source.js';

export interface CompilerError {
  readonly file: string;
  readonly line: number;
  readonly code: number;
  readonly text: string;
  readonly isInComment: boolean;
  /** The index of the token at or before the error. Unlike the line, it stays the same when comments change. */
  readonly token: number;
}

interface Diagnostic {
  readonly fileName: string | undefined;
  readonly start: number;
  readonly code: number;
  readonly text: string;
}

const OPTIONS = {
  allowJs: true,
  checkJs: true,
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: 'preserve',
  target: 'es2022',
  types: ['node'],
  typeRoots: [path.resolve(import.meta.dirname, '../../node_modules/@types')],
};

/** The ways to say that a name is not found. One turns into another when a fix declares a part of the name. */
const UNKNOWN_NAME = new Set([2304, 2503, 2552, 2694, 2702, 2833]);

/** It uses the API, because the command line reports no type error once any file has a syntax error. */
function diagnose(version: TypeScriptVersion, files: string[]): Diagnostic[] {
  if (version === '7.1') {
    const api = new API();
    try {
      const program = api.createProgram(files, ts.convertCompilerOptionsFromJson(OPTIONS, '.').options as object);
      const all = [...program.getSyntacticDiagnostics(), ...program.getSemanticDiagnostics()];
      return all.map(({ fileName, pos, code, text }) => ({ fileName, start: pos, code, text }));
    } finally {
      api.close();
    }
  }
  const compiler = version === '5.9' ? (createRequire(import.meta.url)('typescript-5') as typeof ts) : ts;
  const program = compiler.createProgram(files, compiler.convertCompilerOptionsFromJson(OPTIONS, '.').options);
  return [...program.getSyntacticDiagnostics(), ...program.getSemanticDiagnostics()].map(
    ({ file, start = 0, code, messageText }) => ({
      fileName: file?.fileName,
      start,
      code,
      text: compiler.flattenDiagnosticMessageText(messageText, ' '),
    }),
  );
}

export function findErrors(version: TypeScriptVersion, root: string, files: string[]): CompilerError[] {
  const all = diagnose(version, files);
  return files.flatMap((file) => {
    const own = all.filter(({ fileName }) => fileName !== undefined && path.resolve(fileName) === file);
    if (own.length === 0) return [];
    const source = readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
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
export function newErrors(before: readonly CompilerError[], after: readonly CompilerError[]): CompilerError[] {
  const keys: ((error: CompilerError) => string)[] = [
    ({ file, token, code, text }) => `${file} ${token} ${code} ${text}`,
    ({ file, token, code, isInComment }) =>
      `${file} ${token} ${isInComment && !UNKNOWN_NAME.has(code) ? code : isInComment}`,
    ({ file, text, isInComment }) => `${file} ${isInComment} ${text}`,
  ];
  const [old, now] = [new Set(before), new Set(after)];
  for (const keyOf of keys) {
    const unmatched = new Map<string, CompilerError[]>();
    for (const error of old) addTo(unmatched, keyOf(error), error);
    for (const error of now) {
      const counterpart = unmatched.get(keyOf(error))?.pop();
      if (!counterpart) continue;
      old.delete(counterpart);
      now.delete(error);
    }
  }
  return [...now];
}
