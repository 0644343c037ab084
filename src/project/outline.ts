// What a few patterns find in a file. Every file of a project is read once for this, and only some for a summary.
import path from 'node:path';
import { detach } from '../support/bounded-cache.js';
import { endOfBrackets } from '../comments/brackets.js';
import { isTypeScriptFile } from '../support/file-names.js';
import { isDeclarationFile } from '../support/file-names.js';
import { namepathToIdentifier } from '../comments/namepath-syntax.js';
import { fileCache } from './disk.js';

/** The `/// <reference … />` lines of a file. */
export interface References {
  readonly path: readonly string[];
  readonly types: readonly string[];
  readonly lib: readonly string[];
}

export interface Outline {
  /** The names that it may declare, with a `/` between them: one string takes far less memory than a list. */
  readonly names: string;
  readonly hasModuleTag: boolean;
  /** The names in `declare module '…'`, which may have a `*`. */
  readonly ambientModules: readonly string[];
  /** Nothing when it has none. */
  readonly references: References | undefined;
  /** The relative specifiers of a declaration file's `export * from`. */
  readonly stars: readonly string[];
}

const CACHED_FILES = 50_000;
const NONE: readonly string[] = [];
const NAME = String.raw`([\w$\u0080-\uffff]+)`;
// V8 skips through the text for either half, and tries every character for both in one pattern.
const IN_JAVASCRIPT = [
  new RegExp(String.raw`(?:class |function\*? |exports\.|export (?:const|let|var) )[ \t]*${NAME}`, 'g'),
  new RegExp(String.raw`(?: as |[\n\r](?:const|let|var) )[ \t]*${NAME}`, 'g'),
];
const IN_TYPESCRIPT = [
  new RegExp(
    String.raw`\b(?:class|function|interface|type|enum|namespace|module|const|let|var|as|import)\s+${NAME}`,
    'g',
  ),
];
const AT_START = new RegExp(String.raw`^\ufeff?(?:const|let|var) [ \t]*${NAME}`);
const ALIAS_TAG = /@(?:typedef|callback)[\s*]*/g;
const NEXT_NAME = new RegExp(String.raw`[\s*]*${NAME}([^\s*]*)`, 'y');
const RARE_MARKS = /@module|declare module|<reference/;
const AMBIENT_MODULE = /^[ \t]*declare module ["']([^"'\n]*)/gm;
const RELATIVE_STAR = /^export \* from ["'](\.[^"'\n]*)/gm;
const REFERENCE = /^\/\/\/[ \t]*<reference[ \t]+(path|types|lib)=["']([^"'\n]+)/gm;

export const outlineOf = fileCache(CACHED_FILES, (text, file): Outline => {
  const hasMarks = RARE_MARKS.test(text);
  const hasStars = isDeclarationFile(file) && text.includes('export *');
  return {
    names: detach([...namesIn(text, file)].join('/')),
    hasModuleTag: hasMarks && text.includes('@module'),
    ambientModules: hasMarks ? captures(text, AMBIENT_MODULE) : NONE,
    references: hasMarks ? referencesIn(text) : undefined,
    stars: hasStars ? captures(text, RELATIVE_STAR) : NONE,
  };
});

export function referencesIn(text: string): References | undefined {
  if (!text.includes('<reference')) return undefined;
  const references = { path: [] as string[], types: [] as string[], lib: [] as string[] };
  for (const [, kind, name = ''] of text.matchAll(REFERENCE)) references[kind as keyof References].push(detach(name));
  return references;
}

/** A file's name up to its first dot, which is what an unnamed default export goes by. */
export function stemOf(file: string): string {
  return path.basename(file).split('.', 1)[0] as string;
}

function captures(text: string, pattern: RegExp): string[] {
  return Array.from(text.matchAll(pattern), (match) => detach(match[1] as string));
}

function namesIn(text: string, file: string): Set<string> {
  const names = new Set([stemOf(file), ...aliasNames(text)]);
  const first = AT_START.exec(text)?.[1];
  if (first !== undefined) names.add(first);
  for (const pattern of isTypeScriptFile(file) ? IN_TYPESCRIPT : IN_JAVASCRIPT) {
    for (let match; (match = pattern.exec(text));) names.add(match[1] as string);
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
