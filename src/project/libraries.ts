// The globals of TypeScript's own libraries, from a generated table: loading the compiler would cost 0.3 s.
import { boundedCache } from '../support/bounded-cache.js';
import table from './library-table.json' with { type: 'json' };
import { mergeSymbols, nestedSymbol, type SymbolInfo } from './symbol-info.js';

const LIBS = new Map(Object.entries(table.libs));
const ALIASES = new Map(Object.entries(table.aliases));
const LIB_OF_TARGET = new Map(Object.entries(table.libOfTarget));
const BROWSER_LIB = /^(?:dom|webworker|scripthost)/;
const CACHED_CHARACTERS = 4000;

export interface LibraryDefinition {
  readonly kind: 'library';
  readonly symbol: SymbolInfo;
  /** Whether it comes from the DOM or from workers, and not from the language itself. */
  readonly isBrowser: boolean;
}

export interface Library {
  readonly get: (name: string) => LibraryDefinition | undefined;
  readonly names: () => Iterable<string>;
}

/** The lib that the compiler loads where `lib` is not set. */
export function defaultLib(target?: string): string {
  return LIB_OF_TARGET.get(target?.toLowerCase().replace('es6', 'es2015') ?? '') ?? table.defaultLib;
}

/** The globals of these libs, named as in a tsconfig, and of those that they refer to. */
export function libraryOf(libs: readonly string[]): Library {
  return libraryOfList(libs.join(' ').toLowerCase());
}

const libraryOfList = boundedCache(CACHED_CHARACTERS, (list): Library => {
  const entries = new Map<string, { encoded: string[]; isBrowser: boolean; definition?: LibraryDefinition }>();
  for (const lib of withReferences(list.split(' '))) {
    const isBrowser = BROWSER_LIB.test(lib);
    for (const encoded of LIBS.get(lib)?.names.split(' ') ?? []) {
      const name = encoded.slice(0, encoded.search(/[.:]/));
      const entry = entries.get(name);
      entry?.encoded.push(encoded);
      if (entry) entry.isBrowser &&= isBrowser;
      else if (name) entries.set(name, { encoded: [encoded], isBrowser });
    }
  }
  const get: Library['get'] = (name) => {
    const entry = entries.get(name);
    if (!entry) return undefined;
    const { encoded, isBrowser } = entry;
    return (entry.definition ??= {
      kind: 'library',
      symbol: mergeSymbols(encoded.map(decode)) as SymbolInfo,
      isBrowser,
    });
  };
  return { get, names: () => entries.keys() };
});

function withReferences(names: readonly string[]): Set<string> {
  const libs = new Set(names.map((name) => ALIASES.get(name) ?? name));
  for (const lib of libs) {
    for (const name of LIBS.get(lib)?.references.split(' ') ?? []) libs.add(ALIASES.get(name) ?? name);
  }
  return libs;
}

/** Reads `Outer.Inner:tvn1-2`: the name, its meanings by their initials, and the arity of a generic. */
function decode(encoded: string): SymbolInfo {
  const [path = '', facts = ''] = encoded.split(':');
  const [min = 0, max = 0] = facts.match(/\d+/g)?.map(Number) ?? [];
  const isType = facts.includes('t');
  const arity = isType ? { min, max } : undefined;
  const symbol = { isType, isValue: facts.includes('v'), isNamespace: facts.includes('n'), arity };
  return nestedSymbol(path.split('.').slice(1), symbol);
}
