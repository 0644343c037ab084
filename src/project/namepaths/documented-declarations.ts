// The namepaths that one file's tags give to its declarations. It reads only what no fix changes, so that the answers
// are the same before and after the file is fixed.
import { EXPORTS_PREFIX } from '../../code/declarations.js';
import type { Block, Section } from '../../comments/model.js';
import {
  aliasOf,
  documentedModule,
  documentedName,
  documentedOwner,
  fixedAliasName,
  keysOf,
} from '../../comments/naming-tags.js';
import { findTag, hasTag } from '../../comments/sections.js';
import { isAlias } from '../../comments/templates.js';
import { fileCache } from '../disk.js';
import { parseDocComment } from '../modules/doc-declarations.js';
import { parseFile, parseWithoutBodies } from '../modules/parse-file.js';
import { aliasesIn } from '../outline.js';

export interface DocumentedDeclaration {
  /** Its keys with dots between them, such as `module:a/b.C`. */
  readonly namepath: string;
  /** What the file calls it: `C`, or `ns.C` for a dotted typedef or an assignment. It is `=` for `module.exports`. */
  readonly local: string;
  readonly isTopLevel: boolean;
}

export interface DocumentedNames {
  /** The modules and namespaces that the file's exports belong to. */
  readonly owners: readonly string[];
  readonly declarations: readonly DocumentedDeclaration[];
}

type Named = readonly [keys: readonly string[], local: string];

const CACHED_FILES = 20_000;
const NONE: DocumentedNames = { owners: [], declarations: [] };
const OWNER_TAG = /@(?:module|exports|namespace|member[oO]f|alias|name)\b|@(?:class|constructor)[ \t]+[\w$]+[.~:]/;
const NAMING_TAG = new RegExp(`${OWNER_TAG.source}|@(?:typedef|callback)\\b`);
const DECLARATION =
  /(?:export\s+(?:default\s+)?|module\.exports\s*=\s*)?(?:class|function|const|let|var)\s+(?!extends\b)([\w$]+)/y;
const ASSIGNMENT = /([\w$.]+)\s*=[^=]|export\s+(default)\b/y;
const SPACE = /\s*/y;

export const documentedNamesOf = fileCache(CACHED_FILES, readDocumentedNames);

export function readDocumentedNames(source: string, path: string): DocumentedNames {
  // A typedef with a plain name has no other namepath, unless a tag gives it one.
  if (!OWNER_TAG.test(source) && aliasesIn(source).every(([, rest]) => !/^[.~#:]/.test(rest))) return NONE;
  const file = parseWithoutBodies(source, path, NAMING_TAG) ?? parseFile(source, path);
  if (!file) return NONE;
  const { text } = file;
  const owners = new Set<string>();
  const declarations: DocumentedDeclaration[] = [];
  let next = 0;
  for (const comment of file.comments) {
    const block = parseDocComment(text, comment, NAMING_TAG);
    if (!block) continue;
    while ((file.statements[next]?.end ?? Infinity) <= comment.start) next++;
    const isTopLevel = comment.end <= (file.statements[next]?.start ?? Infinity);
    const aliases = block.sections.filter(isAlias);
    const value = aliases.length === 0 ? nameValue(block, nameOfCode(text, comment.end)) : undefined;
    const types = aliases.map((section) => nameAlias(section, aliases.length === 1 ? block : section));
    for (const [keys, local] of [value, ...types].filter((named) => named !== undefined)) {
      if (keys.length > 1 || keys[0] !== local) declarations.push({ namepath: keys.join('.'), local, isTopLevel });
    }
    const exported = findTag(block, 'exports')?.name?.text.replace(/^(?:module:)?/, 'module:');
    const module = keysOf(documentedModule(block) ?? exported);
    for (const keys of [module, hasTag(block, 'namespace') ? value?.[0] : undefined]) {
      if (keys) owners.add(keys.join('.'));
    }
  }
  // The copy shares no string with the text, which a cached result would otherwise keep alive.
  return structuredClone({ owners: [...owners], declarations });
}

function nameOfCode(text: string, offset: number): string | undefined {
  SPACE.lastIndex = offset;
  SPACE.test(text);
  DECLARATION.lastIndex = ASSIGNMENT.lastIndex = SPACE.lastIndex;
  const match = DECLARATION.exec(text) ?? ASSIGNMENT.exec(text);
  return match?.[1] === 'module.exports' ? '=' : (match?.[1] ?? match?.[2]);
}

/** `@alias` renames the code below. A name from another tag stands for that code only if the two agree. */
function nameValue(block: Block, code: string | undefined): Named | undefined {
  const alias = aliasOf(block);
  const inCode = keysOf(code?.replace(EXPORTS_PREFIX, ''));
  const keys = alias ?? documentedName(block) ?? inCode;
  const last = keys?.at(-1);
  if (!keys || last === undefined) return undefined;
  const isOfCode = alias !== undefined || inCode?.at(-1) === last || code === '=' || code === 'default';
  return [withOwner(documentedOwner(block), keys), isOfCode && code !== undefined ? code : last];
}

function nameAlias({ startTag }: Section, tags: Block | Section): Named | undefined {
  const local = startTag && fixedAliasName(startTag);
  const keys = aliasOf(tags) ?? keysOf(local);
  return keys && local !== undefined ? [withOwner(documentedOwner(tags), keys), local] : undefined;
}

/** A name may repeat the owner that `@memberof` gives, or spell it as the code does. */
function withOwner(owner: readonly string[] | undefined, keys: readonly string[]): readonly string[] {
  if (!owner) return keys;
  return [...owner, ...keys.slice(keys.at(-2) === 'prototype' && owner.at(-1) !== 'prototype' ? -2 : -1)];
}
