// Picks the files that are worth parsing. A few patterns find what a file may declare or import, so that a search need
// not parse a whole project. They also match in comments and strings, and only a summary says what is really there.
import path from 'node:path';
import { endOfBrackets } from '../../comments/brackets.js';
import { namepathToIdentifier } from '../../comments/namepath-syntax.js';
import { detach } from '../../support/bounded-cache.js';
import { isTypeScriptFile } from '../../support/file-names.js';
import { fileCache } from '../disk.js';
import { type ModuleRequest, writtenMode } from '../import-source.js';
import { type References, referencesIn } from '../references.js';

export interface Outline {
  /** The names that it may declare, with a `/` between them: one string takes far less memory than a list. */
  readonly names: string;
  /** False only for what is certainly a module without `declare global` and the like. */
  readonly mayHaveGlobals: boolean;
  /** Its lines are so long that a tool must have written it. */
  readonly isMinified: boolean;
  /** The names in what may be a `declare module '…'`. */
  readonly moduleNames: readonly string[];
  readonly references: References | undefined;
}

const CACHED_FILES = 50_000;
const NAME = String.raw`([\w$\u0080-\uffff]+)`;
/** The name is not consumed, because it may be the next keyword, as in `const enum A`. */
const DECLARED = String.raw`(?=(?:[\s*]|/\*.{0,200}?\*/|//.{0,200}\n)+${NAME})`;
// V8 skips through the text for each of these, and would try every character for all of them in one pattern.
const IN_JAVASCRIPT = [
  String.raw`(?:class|function|export (?:const|let|var))${DECLARED}`,
  String.raw`(?: as|[\n\r](?:const|let|var))${DECLARED}`,
  String.raw`exports(?:\.|\[["'])${NAME}`,
  String.raw`class\b(?<=${NAME}["']?\s{0,20}[:=]\s{0,20}class)`,
].map((pattern) => new RegExp(pattern, 'g'));
const IN_TYPESCRIPT = [
  new RegExp(
    String.raw`\b(?:class|function|interface|type|enum|namespace|module|const|let|var|as|import)${DECLARED}`,
    'g',
  ),
];
const AT_START = new RegExp(String.raw`^(?:const|let|var)${DECLARED}`);
const MODULE_LINE =
  /^(?:import\s+[\w$"'{*]|export\s|(?:"use strict";)?module\.exports\b|exports\.|const [^\n]{1,200} = require\(["'])/m;
/** Minified code has its exports at the end of a long line. */
const LAST_EXPORT = /[;}]export(?: ?\{[\w$, ]*\}| default [\w$]+(?:\(\))?);?\s*$/;
const GLOBAL_BLOCK = /\bglobal\s*\{|\bas\s+namespace\b/;
/** A line of a doc comment that does not end it. */
const COMMENT_LINE = /^[ \t]*\* (?!.*\*\/).*/gm;
const VARIABLES = /(?:^|[;{]|declare)[ \t]*(?:const|let|var)\b[^;]{0,1000}/gm;
const WORD = new RegExp(NAME, 'g');
const ALIAS_TAG = /@(?:typedef|callback)[\s*]*/g;
const NEXT_NAME = new RegExp(String.raw`[\s*]*${NAME}([^\s*]*)`, 'y');
const SPECIFIER = /(from|import|require)\s*(?:\(\s*)?["']([^"'\s]{1,500})(?=["'])/g;
const MODULE_BLOCK = /\bmodule\s*["']([^"'\n]*)/g;
const NONE: readonly string[] = [];
const MINIFIED_LINE_LENGTH = 500;
const MIN_MINIFIED_LENGTH = 20_000;
const MAX_ATTRIBUTES_LENGTH = 80;

export const outlineOf = fileCache(CACHED_FILES, (text, file): Outline => {
  const isTypeScript = isTypeScriptFile(file);
  // In TypeScript, comments declare nothing. Their prose would make a file seem to declare most words.
  const code = isTypeScript ? text.replace(COMMENT_LINE, '') : text;
  const isBundle = !isTypeScript && isMinified(text);
  const isModule = (isBundle && LAST_EXPORT.test(text)) || isCertainlyModule(code, isTypeScript);
  const mayHaveGlobals = !isModule || (isTypeScript && GLOBAL_BLOCK.test(code));
  return {
    names: isBundle && isModule ? '' : detach([...namesIn(code, file, mayHaveGlobals)].join('/')),
    mayHaveGlobals,
    isMinified: isBundle,
    moduleNames: isTypeScript ? Array.from(code.matchAll(MODULE_BLOCK), ([, name = '']) => detach(name)) : NONE,
    references: referencesIn(text),
  };
});

/** A long string or comment also makes long lines, but has few statements. */
function isMinified(text: string): boolean {
  const lines = text.length / MINIFIED_LINE_LENGTH;
  return text.length > MIN_MINIFIED_LENGTH && !occurs(text, '\n', lines) && occurs(text, ';', lines);
}

function occurs(text: string, character: string, times: number): boolean {
  for (let count = 0, index = -1; count < times; count++) {
    if ((index = text.indexOf(character, index + 1)) < 0) return false;
  }
  return true;
}

/** Whether a line starts with an import or an export that cannot be inside a comment, a template or a namespace. */
function isCertainlyModule(text: string, isTypeScript: boolean): boolean {
  const index = text.search(MODULE_LINE);
  if (index < 0 || text.lastIndexOf('/*', index) > text.lastIndexOf('*/', index)) return false;
  const before = text.slice(0, index);
  if (isTypeScript && /\b(?:module|namespace)\s/.test(before)) return false;
  return !text.includes('`', index) || !before.replace(COMMENT_LINE, '').includes('`');
}

/** The modules that a file may import, in code or in comments. */
export const requestsOf = fileCache(CACHED_FILES, requestsIn);

export function requestsIn(text: string): readonly ModuleRequest[] {
  return Array.from(text.matchAll(SPECIFIER), ({ 0: whole, 1: keyword, 2: specifier = '', index }) => {
    const end = index + whole.length;
    const mode = keyword === 'require' ? keyword : writtenMode(text.slice(end, end + MAX_ATTRIBUTES_LENGTH));
    return { specifier: detach(specifier), mode };
  });
}

/** A file's name up to its first dot, which is what an unnamed default export goes by. */
export function stemOf(file: string): string {
  return path.basename(file).split('.', 1)[0] as string;
}

function namesIn(text: string, file: string, mayHaveGlobals: boolean): Set<string> {
  const names = new Set([stemOf(file), ...aliasNames(text)]);
  const first = AT_START.exec(text)?.[1];
  if (first !== undefined) names.add(first);
  for (const pattern of isTypeScriptFile(file) ? IN_TYPESCRIPT : IN_JAVASCRIPT) {
    for (let match; (match = pattern.exec(text));) names.add(match[1] as string);
  }
  // A global variable may also be the second of a list, or part of a pattern.
  for (const word of (mayHaveGlobals && text.match(VARIABLES)?.join(' ').match(WORD)) || []) names.add(word);
  return names;
}

function aliasNames(text: string): string[] {
  return aliasesIn(text).flatMap(
    ([head, rest]) => (/[~#:]/.test(rest) ? namepathToIdentifier(head + rest) : head) ?? [],
  );
}

/** The name of each `@typedef` and `@callback`: its first identifier, and whatever follows that without a space. */
export function aliasesIn(text: string): [head: string, rest: string][] {
  const names: [string, string][] = [];
  let commentEnd = 0;
  ALIAS_TAG.lastIndex = 0;
  while (ALIAS_TAG.test(text)) {
    const start = ALIAS_TAG.lastIndex;
    if (commentEnd < start) commentEnd = text.indexOf('*/', start - 1);
    const typeLength = commentEnd > 0 && text[start] === '{' ? endOfBrackets(text.slice(start, commentEnd), 0) : 0;
    if (commentEnd < 0) break;
    ALIAS_TAG.lastIndex = NEXT_NAME.lastIndex = typeLength < 0 ? commentEnd : start + typeLength;
    const [, head, rest = ''] = NEXT_NAME.exec(text) ?? [];
    if (head !== undefined) names.push([head, rest]);
  }
  return names;
}
