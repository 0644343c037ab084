// Picks the files that are worth parsing. A few patterns find what a file may declare or import, so that a search need
// not parse a whole project. They also match in comments and strings, and only a summary says what is really there.
import path from 'node:path';
import { endOfBrackets } from '../comments/brackets.js';
import { namepathToIdentifier } from '../comments/namepath-syntax.js';
import { detach } from '../support/bounded-cache.js';
import { isTypeScriptFile } from '../support/file-names.js';
import { fileCache } from './disk.js';
import { type ModuleRequest, writtenMode } from './import-source.js';
import { type References, referencesIn } from './references.js';

export interface Outline {
  /** The names that it may declare, with a `/` between them: one string takes far less memory than a list. */
  readonly names: string;
  readonly hasModuleTag: boolean;
  /** Whether it may have a `declare module '…'`. */
  readonly declaresModules: boolean;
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
const MODULE_LINE = /^(?:import\s|export\s|module\.exports\b|exports\.)/m;
const VARIABLES = /\b(?:const|let|var)\b[^;]{0,1000}/g;
const WORD = new RegExp(NAME, 'g');
const ALIAS_TAG = /@(?:typedef|callback)[\s*]*/g;
const NEXT_NAME = new RegExp(String.raw`[\s*]*${NAME}([^\s*]*)`, 'y');
const SPECIFIER = /(from|import|require)\s*(?:\(\s*)?["']([^"'\s]{1,500})(?=["'])/g;
const MAX_ATTRIBUTES_LENGTH = 80;

export const outlineOf = fileCache(CACHED_FILES, (text, file): Outline => ({
  names: detach([...namesIn(text, file)].join('/')),
  hasModuleTag: text.includes('@module'),
  declaresModules: isTypeScriptFile(file) && /\bmodule\s*["']/.test(text),
  references: referencesIn(text),
}));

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

function namesIn(text: string, file: string): Set<string> {
  const names = new Set([stemOf(file), ...aliasNames(text)]);
  const first = AT_START.exec(text)?.[1];
  if (first !== undefined) names.add(first);
  for (const pattern of isTypeScriptFile(file) ? IN_TYPESCRIPT : IN_JAVASCRIPT) {
    for (let match; (match = pattern.exec(text));) names.add(match[1] as string);
  }
  // A global variable may also be the second of a list, or part of a pattern.
  if (!MODULE_LINE.test(text) || (isTypeScriptFile(file) && /\bglobal\s*\{/.test(text))) {
    for (const word of text.match(VARIABLES)?.join(' ').match(WORD) ?? []) names.add(word);
  }
  return names;
}

function aliasNames(text: string): string[] {
  const names: string[] = [];
  let commentEnd = 0;
  ALIAS_TAG.lastIndex = 0;
  while (ALIAS_TAG.test(text)) {
    const start = ALIAS_TAG.lastIndex;
    if (commentEnd < start) commentEnd = text.indexOf('*/', start - 1);
    const typeLength = commentEnd > 0 && text[start] === '{' ? endOfBrackets(text.slice(start, commentEnd), 0) : 0;
    if (commentEnd < 0) break;
    ALIAS_TAG.lastIndex = NEXT_NAME.lastIndex = typeLength < 0 ? commentEnd : start + typeLength;
    const [, head, rest = ''] = NEXT_NAME.exec(text) ?? [];
    const name = rest.includes('~') ? namepathToIdentifier(head + rest) : head;
    if (name !== undefined) names.push(name);
  }
  return names;
}
