// Picks the files that are worth parsing. A few patterns find what a file may declare or import, so that a search need
// not parse a whole project. They also match in comments and strings, and only a summary says what is really there.
import { detach } from '../../support/bounded-cache.js';
import { isDeclarationFile, isTypeScriptFile } from '../../support/file-names.js';
import { fileCache, fromBytes, readAsBytes } from '../disk.js';
import { type ModuleRequest, writtenMode } from '../import-source.js';
import { isInstalledFile } from '../packages.js';
import { type References, referencesIn } from '../references.js';
import { aliasesIn, declaredIn, exportedIn, keysOfAlias, stemOf, variablesIn } from './declared-names.js';
import { namepathEndsIn } from './namepath-keys.js';

/** Each list of names has a `/` between them: one string takes far less memory than an array. */
export interface OutlineNames {
  /** The names that it may export or make global. A typedef `a.B` is there as `a.`, since `a` is only a namespace. */
  readonly declared: string;
  /** The last words of the namepaths that its tags may give. */
  readonly namepathEnds: string;
}

export interface Outline {
  /** This is `undefined` for an installed declaration file, from which no fix imports. */
  readonly names: OutlineNames | undefined;
  /** The names that it may make global. A typedef `a.b.C` is there as `a.`, `a.b.` and `a.b.C`. */
  readonly globals: string;
  /** It has no word that could make it a module. */
  readonly isScript: boolean;
  /** Its lines are so long that a tool must have written it. */
  readonly isMinified: boolean;
  /** The names in what may be a `declare module '…'`. */
  readonly moduleNames: readonly string[];
  readonly references: References | undefined;
  /** The modules that it may import, in code or in comments. */
  readonly requests: readonly ModuleRequest[];
}

const CACHED_FILES = 50_000;
const MODULE_LINE =
  /^(?:import\s+[\w$"'{*]|export\s|(?:"use strict";)?module\.exports\b|exports\.|(?:const|let|var) [^\n]{1,200} = require\(["'])/m;
/** Minified code has its exports at the end of a long line. */
const LAST_EXPORT = /[;}]export(?: ?\{[\w$, ]*\}| default [\w$]+(?:\(\))?);?\s*$/;
const MODULE_WORD = /export|import\.meta|require\(/;
const GLOBAL_BLOCK = /\bglobal\s*\{|\bas\s+namespace\b/;
const STARTS_WITH_BLOCK = /^declare module ["']/m;
/** A statement that is not indented, or a `declare` that is: inside a block, that would be an error. */
const OUTSIDE_OF_BLOCKS =
  /^(?!declare module ["'][^{}\n]*\{?\r?$)(?:\w|[ \t]*declare\b|\}[ \t;]*\w|\/\*.*\*\/[ \t]*\w)/m;
/** A line of a doc comment that does not end it. */
const COMMENT_LINE = /^[ \t]*\* (?!.*\*\/).*/gm;
const SPECIFIER = /(from|import|require)\s*(?:\(\s*)?["']([^"'\s]{1,500})(?=["'])/g;
const MODULE_BLOCK = /\bmodule\s*["']([^"'\n]*)/g;
const NONE: readonly string[] = [];

const NO_ALIASES = { heads: '', ends: '', prefixes: '' };
const MAX_UNSIFTED = 50;
const MINIFIED_LINE_LENGTH = 500;
const MIN_MINIFIED_LENGTH = 20_000;
const MAX_ATTRIBUTES_LENGTH = 80;

export const outlineOf = fileCache(CACHED_FILES, readOutline, readAsBytes);

/** The project itself may be an installed package, and then its names are needed after all. */
export function namesOf(file: string): OutlineNames | undefined {
  return outlineOf(file)?.names ?? namesOfInstalled(file);
}

const namesOfInstalled = fileCache(
  CACHED_FILES,
  (text, file) => outlineTypeScript(text, file, true).names,
  readAsBytes,
);

function readOutline(text: string, file: string): Outline {
  if (!isTypeScriptFile(file)) return outlineJavaScript(text, file);
  return outlineTypeScript(text, file, !isDeclarationFile(file) || !isInstalledFile(file));
}

function outlineJavaScript(text: string, file: string): Outline {
  const isBundle = isMinified(text);
  const isModule = (isBundle && LAST_EXPORT.test(text)) || isCertainlyModule(text, false);
  const aliases = aliasesIn(text);
  const typedefs = aliases.length > 0 ? listsOf(aliases) : NO_ALIASES;
  const inScope = isModule ? '' : listOf([...declaredIn(text, false), ...variablesIn(text)]);
  const exported = isBundle ? '' : listOf(exportedIn(text));
  const ends = isBundle ? undefined : namepathEndsIn(text, aliases);
  const requests = requestsIn(text, fromBytes);
  return {
    names: {
      declared: `${stemOf(file)}/${typedefs.heads}/${exported}/${inScope}`,
      namepathEnds: ends ? `${typedefs.ends}/${listOf(ends)}` : '',
    },
    globals: isModule ? '' : `${typedefs.prefixes}/${inScope}`,
    isScript: !isModule && requests.length === 0 && !MODULE_WORD.test(text) && !/\.[cm]js$/.test(file),
    isMinified: isBundle,
    moduleNames: NONE,
    references: referencesIn(text, fromBytes),
    requests,
  };
}

function outlineTypeScript(text: string, file: string, needsNames: boolean): Outline {
  // Here comments declare nothing. Their prose would make a file seem to declare most words.
  const code = text.replace(COMMENT_LINE, '');
  const globalCode = globalPartOf(code);
  const globals = listOf([...declaredIn(globalCode, true), ...variablesIn(globalCode)]);
  const others = needsNames && globalCode.length < code.length ? listOf(declaredIn(code, true)) : '';
  return {
    names: needsNames ? { declared: [stemOf(file), others, globals].join('/'), namepathEnds: '' } : undefined,
    globals,
    isScript: false,
    isMinified: false,
    moduleNames: Array.from(code.matchAll(MODULE_BLOCK), ([, name = '']) => fromBytes(name)),
    references: referencesIn(text, fromBytes),
    requests: requestsIn(code, fromBytes),
  };
}

/** A module, or a file of `declare module '…'` blocks, has no globals before a `declare global` or the like. */
function globalPartOf(code: string): string {
  const hasOnlyBlocks = STARTS_WITH_BLOCK.test(code) && !OUTSIDE_OF_BLOCKS.test(code);
  if (!hasOnlyBlocks && !isCertainlyModule(code, true)) return code;
  const start = code.search(GLOBAL_BLOCK);
  return start < 0 ? '' : code.slice(start);
}

function listOf(names: readonly string[]): string {
  // An index passes over a repeated name, so repeats only take memory.
  return fromBytes((names.length > MAX_UNSIFTED ? [...new Set(names)] : names).join('/'));
}

function listsOf(aliases: readonly string[]): typeof NO_ALIASES {
  const keys = aliases.map(keysOfAlias);
  return {
    heads: keys.map((each) => withPrefixes(each)[0]).join('/'),
    ends: keys.map((each) => each.at(-1)).join('/'),
    prefixes: [...new Set(keys.flatMap(withPrefixes))].join('/'),
  };
}

function withPrefixes(keys: readonly string[]): string[] {
  return keys.map((_, index) => keys.slice(0, index + 1).join('.') + (index < keys.length - 1 ? '.' : ''));
}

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

/** `decode` makes a string of its own from a part of the text. */
export function requestsIn(text: string, decode = detach): readonly ModuleRequest[] {
  const requests: ModuleRequest[] = [];
  for (let match; (match = SPECIFIER.exec(text));) {
    const end = SPECIFIER.lastIndex;
    const mode = match[1] === 'require' ? match[1] : writtenMode(text.slice(end, end + MAX_ATTRIBUTES_LENGTH));
    requests.push({ specifier: decode(match[2] as string), mode });
  }
  return requests;
}
