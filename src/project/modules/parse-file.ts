import { isTypeScriptFile } from '../../support/file-names.js';
import { attempt } from '../disk.js';
import { dropBodies } from './bodies.js';
import { parseWithCompiler } from './compiler-syntax.js';
import { parseJavaScript } from './parse-javascript.js';
import type { ParsedFile } from './syntax.js';
import { readTypeScript } from './typescript/read-typescript.js';

/** The questions about one file come close together: its namepaths, its exports, and then its instances. */
const KEPT_TREES = 4;
let latest: readonly { readonly text: string; readonly file: ParsedFile | undefined }[] = [];

/** The top-level statements and the comments of a file. Returns `undefined` if not even the compiler can parse it. */
export function parseFile(text: string, path: string): ParsedFile | undefined {
  const parse = isTypeScriptFile(path) ? readTypeScript : parseJavaScript;
  return attempt(() => parse(text)) ?? attempt(() => parseWithCompiler(text, path));
}

/** Parses JavaScript without the bodies that `dropBodies` finds. Returns `undefined` if that saves nothing, or fails. */
export function parseWithoutBodies(text: string, path: string): ParsedFile | undefined {
  if (isTypeScriptFile(path)) return undefined;
  const known = latest.find((each) => each.text === text);
  if (known) return known.file;
  const short = dropBodies(text);
  const file = short.length < text.length ? attempt(() => parseJavaScript(short)) : undefined;
  latest = [{ text, file }, ...latest.slice(0, KEPT_TREES - 1)];
  return file;
}
