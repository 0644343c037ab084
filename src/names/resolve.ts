// Resolves a name in a comment by the compiler's rules. Rules should call this module.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName } from '../code/declarations.js';
import { genericNamesOf } from '../code/svelte.js';
import { variableAt } from '../code/variables.js';
import { type DocumentedFile, oncePerKey } from '../comments/documented-file.js';
import type { Section, Tag } from '../comments/model.js';
import { findTag } from '../comments/sections.js';
import type { TagType } from '../comments/tag-type.js';
import { type ImportSource, requestOfType } from '../project/import-source.js';
import {
  CALLABLE,
  hasMeaning,
  isKnown,
  LITERAL,
  type Meaning,
  memberSymbol,
  type SymbolInfo,
  typeSymbol,
  VALUE,
} from '../project/symbol-info.js';
import { TYPE_KEYWORDS } from '../types/keywords.js';
import type { ImportNode, QueryNode, ReferenceNode } from '../types/tree.js';
import type { Definition } from './definition.js';
import { definitionsInFile, isTopLevelName, topLevelDefinitions } from './file-scopes.js';
import { ambientDefinition, libraryFor } from './globals.js';
import { importedExport } from './imports.js';
import { isTypeLocal } from './type-locals.js';
import { variableDefinition } from './variables.js';

export type NameNode = ReferenceNode | QueryNode;

const KEYWORD: Definition = { kind: 'keyword' };
const TYPE_LOCAL: Definition = { kind: 'type-local' };
/** The names other than keywords that the compiler knows without a declaration. */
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
 * Finds where the `A` of `A`, `A.B` or `typeof A` is declared, or returns `undefined` if it is not. If no declaration
 * has the right meaning, it returns one with another, such as a value that is used as a type. Call `getSymbolInfo` to
 * tell the two cases apart.
 */
export function resolveReference(file: DocumentedFile, type: TagType, node: NameNode): Definition | undefined {
  const meaning = meaningOf(node);
  if (isTypeLocal(type.parsed, node, node.name.head, meaning)) return TYPE_LOCAL;
  return resolveName(file, type.tag, node.name.head, meaning);
}

/**
 * Like `resolveReference`, but for a bare identifier: finds what `name` would refer to if it were written in this tag.
 */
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
 * Tells whether a whole name such as `A.B` or `import('./a.js').B` is a type or a value, and how many type arguments it
 * takes. It follows imports into the project's files. Returns `undefined` if the name is undefined or its declaration
 * cannot be read.
 */
export function getSymbolInfo(
  file: DocumentedFile,
  type: TagType,
  node: NameNode | ImportNode,
): SymbolInfo | undefined {
  if (node.kind === 'import') {
    const source = { ...requestOfType(type, node), imported: '=' };
    return importedSymbol(file, source, node.qualifier?.text.split('.') ?? []);
  }
  const definition = node.name.isNamepath ? undefined : resolveReference(file, type, node);
  if (!definition) return undefined;
  const path = node.name.text === node.name.head ? [] : node.name.text.split('.').slice(1);
  if (definition === KEYWORD && node.name.head === 'globalThis' && path.length === 1)
    return libraryFor(file).get(path.join())?.symbol;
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

/** Like `getSymbolInfo`, for an `A` or `a.B` in code, such as the base of a class. */
export function getSymbolInfoOfExpression(file: DocumentedFile, node: TSESTree.Node): SymbolInfo | undefined {
  const [head, ...path] = dottedName(node)?.split('.') ?? [];
  if (head === undefined) return undefined;
  const variable = variableAt(file, node, head);
  const definition =
    (variable && variableDefinition(file, variable)) ??
    libraryFor(file).get(head) ??
    ambientDefinition(file, head, 'value');
  if (definition && 'source' in definition) return importedSymbol(file, definition.source, path);
  const symbol = definition && 'symbol' in definition ? memberSymbol(definition.symbol, path) : undefined;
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
  const global = libraryFor(file).get(name) ?? ambientDefinition(file, name, 'type');
  if (global && 'symbol' in global && global.symbol.isType) return global.symbol;
  return source.isValueOnly ? { ...(symbol ?? CALLABLE), isType: false } : symbol;
}

function importedSymbol(file: DocumentedFile, source: ImportSource, path: readonly string[]): SymbolInfo | undefined {
  const isJson = source.specifier.endsWith('.json') && path.length === 0 && /^(?:=|default)$/.test(source.imported);
  return importedExport(file, source, path).value?.symbol ?? (isJson ? LITERAL : undefined);
}

/** The `@typedef`, `@callback` or `@enum` of this file that a name refers to. */
export function aliasTagOf(file: DocumentedFile, type: TagType, node: ReferenceNode): Tag | undefined {
  const definition = resolveReference(file, type, node);
  return definition?.kind === 'typedef' ? definition.tags.get(node.name.text) : undefined;
}

/**
 * The aliased type of a typedef in this file. Any `@property` tags are in the result's `tag.section`. Aliases may form
 * a cycle, so callers must limit how far they follow them.
 */
export function aliasedType(file: DocumentedFile, type: TagType, node: ReferenceNode): TagType | undefined {
  const tag = aliasTagOf(file, type, node);
  return tag?.kind === 'typedef' ? (tag.type ?? findTag(tag.section, 'type')?.type) : tag?.type;
}

export function meaningOf({ kind, name }: NameNode): Meaning {
  if (kind === 'query') return 'value';
  return name.text === name.head ? 'type' : 'namespace';
}

/**
 * `own` holds the file's declarations that are in scope. `isParameter` says that the name is a `@param` of the
 * signature.
 */
function lookUp(
  file: DocumentedFile,
  own: readonly Definition[],
  name: string,
  meaning: Meaning,
  isParameter = false,
): Definition | undefined {
  const matches = (definition: Definition | undefined): boolean =>
    definition !== undefined && canHaveMeaning(definition, meaning);
  const match = own.find(matches);
  if (match) return match;
  if (INTRINSICS[meaning].includes(name)) return KEYWORD;
  if (isParameter || (meaning === 'type' && genericNamesOf(file).has(name))) return TYPE_LOCAL;
  const library = libraryFor(file).get(name);
  if (matches(library)) return library;
  const ambient = ambientDefinition(file, name, meaning);
  return matches(ambient) ? ambient : (own[0] ?? library ?? ambient);
}

function isParameterOf({ kind, tags }: Section, name: string): boolean {
  return kind !== 'main' && tags.some((tag) => tag.kind === 'param' && tag.name?.text === name);
}

/** An import can have any meaning, because this file alone does not show what it is. */
function canHaveMeaning(definition: Definition, meaning: Meaning): boolean {
  if ('symbol' in definition) return hasMeaning(definition.symbol, meaning);
  return definition.kind !== 'template' || meaning === 'type';
}
