// Follows an import through re-exports to its declaration.
import { detach } from '../support/bounded-cache.js';
import type { ImportSource } from './import-source.js';
import { summarize } from './modules/summarize.js';
import type { Binding, ModuleSummary } from './modules/summary.js';
import { CLASS_VALUE, isKnown, mergeSymbols, namespaceSymbol, type SymbolInfo, UNKNOWN } from './symbol-info.js';
import { fileCache, perEpoch } from './disk.js';
import { resolveModule } from './resolve-module.js';

/** What an import leads to. */
export interface Export {
  /** The same for every way to one declaration. */
  readonly id: string;
  readonly symbol: SymbolInfo;
  /** The file of a module that is imported as a whole: its exports are the members. */
  readonly module?: string | undefined;
}

const CACHED_FILES = 20_000;
const MAX_HOPS = 50;
const SOURCE_FILE = /\.[cm]?[jt]sx?$/;

const cachedSummary = fileCache(CACHED_FILES, summarize);

export function summaryOf(path: string): ModuleSummary | undefined {
  return SOURCE_FILE.test(path) ? cachedSummary(path) : undefined;
}

const exportsIn = perEpoch(() => new Map<string, Export | undefined>());

/** What a file exports under a name, or nothing when it surely exports no such name. */
export function exportOf(path: string, name: string): Export | undefined {
  const known = exportsIn(path);
  if (!known.has(name)) known.set(detach(name), findExport(path, name, new Set(), 0));
  return known.get(name);
}

/** Like `exportOf`, for a specifier written in `from`. A module that cannot be found may export anything. */
export function importOf(from: string, { specifier, imported }: ImportSource): Export | undefined {
  const path = resolveModule(from, specifier);
  return path === undefined ? unknown(specifier, imported) : exportOf(path, imported);
}

/** The shape of `a.b.c`, given `a`. */
export function symbolAtPath(start: Export | undefined, path: readonly string[]): SymbolInfo | undefined {
  const end = exportAlong(start, path);
  return end && isKnown(end.symbol) ? end.symbol : undefined;
}

export function exportAlong(start: Export | undefined, path: readonly string[]): Export | undefined {
  return path.reduce((outer, name) => outer && memberOf(outer, name), start);
}

function memberOf({ id, symbol, module }: Export, name: string): Export | undefined {
  if (module !== undefined) return exportOf(module, name);
  const member = symbol.members?.get(name);
  if (member) return { id: `${id}.${name}`, symbol: member };
  return symbol.members && isKnown(symbol) ? undefined : unknown(id, name);
}

function unknown(owner: string, name: string): Export {
  return { id: `${owner}#${name}`, symbol: UNKNOWN };
}

function findExport(path: string, name: string, seen: Set<string>, hops: number): Export | undefined {
  const key = `${path}#${name}`;
  if (seen.has(key)) return undefined;
  seen.add(key);
  const summary = summaryOf(path);
  if (!summary || summary.format === 'script' || hops > MAX_HOPS) return unknown(path, name);
  const follow = ({ specifier, imported }: ImportSource): Export | undefined => {
    const target = resolveModule(path, specifier);
    return target === undefined ? unknown(specifier, imported) : findExport(target, imported, seen, hops + 1);
  };
  const own = summary.exports.get(name);
  const whole = summary.exports.get('=');
  if (own) return { ...merge(path, name, own, follow), ...(name === '=' && { module: path }) };
  if (name === '*' || name === '=' || (name === 'default' && (whole || summary.format === 'commonjs'))) {
    if (whole) return { ...merge(path, '=', whole, follow), module: path };
    return { id: path, symbol: summary.isOpen ? UNKNOWN : { ...namespaceSymbol(), isValue: true }, module: path };
  }
  const inherited =
    name === 'default' ? [] : summary.stars.flatMap((specifier) => follow({ specifier, imported: name }) ?? []);
  const found =
    inherited.find(({ symbol }) => isKnown(symbol)) ?? inherited[0] ?? memberOfWhole(path, whole, name, follow);
  return found ?? (summary.isOpen ? unknown(path, name) : undefined);
}

type Follow = (source: ImportSource) => Export | undefined;

/** `export =` of a namespace exports its members, and `module.exports = require(…)` those of the other file. */
function memberOfWhole(path: string, whole: readonly Binding[] | undefined, name: string, follow: Follow) {
  const source = whole?.find((binding) => binding.source)?.source;
  if (source) return source.imported === '=' ? follow({ ...source, imported: name }) : unknown(path, name);
  const symbol = mergeSymbols(whole?.map((binding) => binding.symbol ?? UNKNOWN) ?? []);
  if (!symbol) return undefined;
  const member = symbol.members?.get(name);
  if (member) return { id: `${path}#=.${name}`, symbol: member };
  const isDeclared = isKnown(symbol) && (symbol.isType || symbol.isNamespace || symbol.isCallable);
  return isDeclared ? undefined : unknown(path, name);
}

function merge(path: string, name: string, bindings: readonly Binding[], follow: Follow): Export {
  const exports = bindings.map((binding): Export => {
    const id = `${path}#${binding.name ?? name}`;
    const target = binding.source && follow(binding.source);
    const symbol = binding.symbol ?? target?.symbol ?? UNKNOWN;
    if (binding.isProperty && symbol.isClass) return { id: target?.id ?? id, symbol: CLASS_VALUE };
    return target && !binding.symbol ? target : { id: target?.id ?? id, symbol };
  });
  const first = exports.find(({ symbol }) => symbol.isType) ?? exports[0] ?? unknown(path, name);
  return { ...first, symbol: mergeSymbols(exports.map(({ symbol }) => symbol)) ?? UNKNOWN };
}
