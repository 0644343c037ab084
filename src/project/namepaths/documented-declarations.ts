// The namepaths that one file's tags give to its declarations. It reads only what no fix changes, so that the answers
// are the same before and after the file is fixed.
import type { TSESTree } from '@typescript-eslint/utils';
import { withoutExports } from '../../code/commonjs.js';
import { declaredValue } from '../../code/declarations.js';
import { nameInCode } from '../../code/names.js';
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
import { docCommentsOf } from '../modules/doc-declarations.js';
import { parseFile, parseWithoutBodies } from '../modules/parse-file.js';
import type { ParsedFile } from '../modules/syntax.js';
import { OWNER_TAG } from '../outline/namepath-keys.js';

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
const NAMING_TAG = new RegExp(`${OWNER_TAG.source}|@(?:typedef|callback)\\b`);

/** Those of another file, where only the declarations at the top level matter. */
export const documentedNamesOf = fileCache(CACHED_FILES, (text, path): DocumentedNames => {
  const file = parseWithoutBodies(text, path) ?? parseFile(text, path);
  // The copy shares no string with the text, which a cached result would otherwise keep alive.
  return file ? structuredClone(readDocumentedNames(file)) : NONE;
});

export function readDocumentedNames(file: ParsedFile): DocumentedNames {
  const owners = new Set<string>();
  const declarations: DocumentedDeclaration[] = [];
  for (const { block, comment, statement, isTopLevel } of docCommentsOf(file, NAMING_TAG)) {
    const code = isTopLevel ? statement : file.nodeAfter?.(comment);
    const aliases = block.sections.filter(isAlias);
    const value = aliases.length === 0 ? nameValue(block, code && localNameOf(code)) : undefined;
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
  return { owners: [...owners], declarations };
}

/** An export without a name of its own is `default`, or `=` for `module.exports`. */
function localNameOf(node: TSESTree.Node): string | undefined {
  const [name, value] = [nameInCode(node), declaredValue(node)];
  if (name === 'module.exports') return ('id' in value ? nameInCode(value) : undefined) ?? '=';
  return name ?? (node.type === 'ExportDefaultDeclaration' ? 'default' : undefined);
}

/** `@alias` renames the code below. A name from another tag stands for that code only if the two agree. */
function nameValue(block: Block, code: string | undefined): Named | undefined {
  const alias = aliasOf(block);
  const inCode = keysOf(code && withoutExports(code));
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
