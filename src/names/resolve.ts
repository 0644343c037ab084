// What a name in a comment refers to, by the compiler's rules. This is the module for rules to call.
import { type DocumentedFile, oncePerKey } from '../comments/documented-file.js';
import type { Section, Tag } from '../comments/model.js';
import { findTag } from '../comments/sections.js';
import type { TagType } from '../comments/tag-type.js';
import { TYPE_KEYWORDS } from '../types/keywords.js';
import type { ImportNode, QueryNode, ReferenceNode } from '../types/tree.js';
import type { Definition } from './definition.js';
import type { ImportSource } from '../project/import-source.js';
import { definitionsInFile, isTopLevelName, topLevelDefinitions } from './file-scopes.js';
import { ambientDefinition, libraryFor } from './globals.js';
import { importOf, symbolAtPath } from '../project/exports.js';
import { placeOf } from '../project/project.js';
import {
  CALLABLE,
  hasMeaning,
  isKnown,
  type Meaning,
  memberSymbol,
  type SymbolInfo,
  typeSymbol,
  VALUE,
} from '../project/symbol-info.js';
import { isTypeLocal } from './type-locals.js';

export type NameNode = ReferenceNode | QueryNode;

const KEYWORD: Definition = { kind: 'keyword' };
const TYPE_LOCAL: Definition = { kind: 'type-local' };
/** What the compiler knows without a declaration, beside the keywords. */
const INTRINSICS: Readonly<Record<Meaning, readonly string[]>> = {
  type: ['const', 'function', 'Null', 'Undefined', 'Void'],
  value: ['exports', 'globalThis', 'module', 'require', 'this', 'undefined'],
  namespace: ['globalThis'],
};

const topLevelLookUp = (meaning: Meaning) =>
  oncePerKey((file, name: string) => lookUp(file, topLevelDefinitions(file, name), name, meaning));
const LOOK_UP_AT_TOP = {
  type: topLevelLookUp('type'),
  value: topLevelLookUp('value'),
  namespace: topLevelLookUp('namespace'),
};

/**
 * Where the first word of `A`, `A.B` or `typeof A` is declared, or nothing when it is undefined. Failing a
 * declaration with the right meaning, it gives one with another, such as a value used as a type: ask `getSymbolInfo`.
 */
export function resolveReference(file: DocumentedFile, type: TagType, node: NameNode): Definition | undefined {
  const meaning = meaningOf(node);
  if (isTypeLocal(type.parsed, node, node.name.head, meaning)) return TYPE_LOCAL;
  return resolveName(file, type.tag, node.name.head, meaning);
}

/** The same for one word that is not in a type, or not yet: what would `name` mean in this tag? */
export function resolveName(
  file: DocumentedFile,
  { section }: Pick<Tag, 'section'>,
  name: string,
  meaning: Meaning = 'type',
): Definition | undefined {
  if (meaning === 'type' && TYPE_KEYWORDS.has(name)) return KEYWORD;
  const isParameter = meaning === 'value' && isParameterOf(section, name);
  return !isParameter && isTopLevelName(file, section, name)
    ? LOOK_UP_AT_TOP[meaning](file, name)
    : lookUp(file, definitionsInFile(file, section, name), name, meaning, isParameter);
}

/**
 * What a whole name such as `A.B` or `import('./a.js').B` is: type or value, and its arity. Imports are followed
 * into the project's files. Nothing when the name is undefined or its shape cannot be known.
 */
export function getSymbolInfo(
  file: DocumentedFile,
  type: TagType,
  node: NameNode | ImportNode,
): SymbolInfo | undefined {
  if (node.kind === 'import') {
    const source = { specifier: node.specifier.text, imported: '=' };
    return importedSymbol(file, source, node.qualifier?.text.split('.') ?? []);
  }
  const definition = node.name.isNamepath ? undefined : resolveReference(file, type, node);
  if (!definition) return undefined;
  const path = node.name.text === node.name.head ? [] : node.name.text.split('.').slice(1);
  if ('source' in definition) {
    const symbol = importedSymbol(file, definition.source, path);
    const isPlainType = node.kind === 'reference' && path.length === 0;
    return isPlainType ? importAsType(file, node.name.head, definition.source, symbol) : symbol;
  }
  const symbol = memberSymbol(
    'symbol' in definition ? definition.symbol : node.kind === 'query' ? VALUE : typeSymbol(),
    path,
  );
  return symbol && isKnown(symbol) ? symbol : undefined;
}

/** An import that is only a value does not hide a global type of its name. */
function importAsType(
  file: DocumentedFile,
  name: string,
  source: ImportSource,
  symbol?: SymbolInfo,
): SymbolInfo | undefined {
  if (!source.isValueOnly && symbol?.isType !== false) return symbol;
  const global = libraryFor(file).get(name) ?? ambientDefinition(file, name);
  if (global && 'symbol' in global && global.symbol.isType) return global.symbol;
  return source.isValueOnly ? { ...(symbol ?? CALLABLE), isType: false } : symbol;
}

function importedSymbol(file: DocumentedFile, source: ImportSource, path: readonly string[]): SymbolInfo | undefined {
  const place = placeOf(file);
  return place && symbolAtPath(importOf(place.path, source), path);
}

/** The `@typedef`, `@callback` or `@enum` of this file that a name refers to. */
export function aliasTagOf(file: DocumentedFile, type: TagType, node: ReferenceNode): Tag | undefined {
  const definition = resolveReference(file, type, node);
  return definition?.kind === 'typedef' ? definition.tags.get(node.name.text) : undefined;
}

/** The type that a typedef of this file stands for. Its `tag.section` has any properties. Aliases may form a cycle. */
export function aliasedType(file: DocumentedFile, type: TagType, node: ReferenceNode): TagType | undefined {
  const tag = aliasTagOf(file, type, node);
  return tag?.kind === 'typedef' ? (tag.type ?? findTag(tag.section, 'type')?.type) : tag?.type;
}

export function meaningOf({ kind, name }: NameNode): Meaning {
  if (kind === 'query') return 'value';
  return name.text === name.head ? 'type' : 'namespace';
}

/** `own` are the file's declarations in reach. `isParameter` says that the name is a `@param` of the signature. */
function lookUp(
  file: DocumentedFile,
  own: readonly Definition[],
  name: string,
  meaning: Meaning,
  isParameter = false,
): Definition | undefined {
  const fits = (definition: Definition | undefined): boolean => definition !== undefined && means(definition, meaning);
  const match = own.find(fits);
  if (match) return match;
  if (INTRINSICS[meaning].includes(name)) return KEYWORD;
  if (isParameter) return TYPE_LOCAL;
  const library = libraryFor(file).get(name);
  if (fits(library)) return library;
  const ambient = ambientDefinition(file, name);
  return fits(ambient) ? ambient : (own[0] ?? library ?? ambient);
}

function isParameterOf({ kind, tags }: Section, name: string): boolean {
  return kind !== 'main' && tags.some((tag) => tag.kind === 'param' && tag.name?.text === name);
}

/** An import may be anything, as far as this file shows. */
function means(definition: Definition, meaning: Meaning): boolean {
  if ('symbol' in definition) return hasMeaning(definition.symbol, meaning);
  return definition.kind !== 'template' || meaning === 'type';
}
