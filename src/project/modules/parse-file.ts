import { isTypeScriptFile } from '../../support/file-names.js';
import { attempt } from '../disk.js';
import { dropBodies } from './bodies.js';
import { parseWithCompiler } from './compiler-syntax.js';
import { parseJavaScript } from './parse-javascript.js';
import type { ParsedFile } from './syntax.js';
import { readTypeScript } from './typescript/read-typescript.js';

/** The top-level statements and the comments of a file. Returns `undefined` if not even the compiler can parse it. */
export function parseFile(text: string, path: string): ParsedFile | undefined {
  const parse = isTypeScriptFile(path) ? readTypeScript : parseJavaScript;
  return attempt(() => parse(text)) ?? attempt(() => parseWithCompiler(text, path));
}

/** Parses JavaScript without the bodies that `dropBodies` finds. Returns `undefined` if that saves nothing, or fails. */
export function parseWithoutBodies(text: string, path: string, keep?: RegExp): ParsedFile | undefined {
  const short = isTypeScriptFile(path) ? text : dropBodies(text, keep);
  return short.length < text.length ? attempt(() => parseJavaScript(short)) : undefined;
}
