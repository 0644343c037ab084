// Follows an import through re-exports to its declaration.
import { detach } from '../support/bounded-cache.js';
import { isDeclarationFile } from '../support/file-names.js';
import type { CompilerConfig } from './compiler-config.js';
import { perEpoch } from './disk.js';
import type { ImportSource } from './import-source.js';
import { summaryOf } from './modules/summarize.js';
import type { Binding } from './modules/summary.js';
import { sharesScope } from './program.js';
import { formatOf } from './resolution/module-format.js';
import { findTypedModule, importerOf } from './resolution/resolve-module.js';
import { CLASS_VALUE, isKnown, mergeSymbols, namespaceSymbol, type SymbolInfo, UNKNOWN } from './symbol-info.js';

/** What an import leads to. Its symbol is `UNKNOWN` if the way there leads through a file that cannot be read. */
export interface Export {
  /** The same for every way to one declaration. It starts with the declaring file's path. */
  readonly id: string;
  readonly symbol: SymbolInfo;
  /** The file of a module that is imported as a whole: its exports are the members. */
  readonly module?: string | undefined;
}

export interface ExportSearch {
  /** This is `undefined` if the files have no such export. A `declare module` elsewhere may still add one. */
  readonly found: Export | undefined;
  /** The files that were read, each with a name that was looked for there. */
  readonly steps: readonly (readonly [file: string, name: string])[];
}

interface Search {
  readonly config: CompilerConfig;
  readonly steps: Map<string, readonly [file: string, name: string]>;
}

const MAX_HOPS = 50;
/** A search that succeeds keeps only its first and last steps, because a barrel file may lead through thousands. */
const KEPT_STEPS = 4;

const searchesFor = perEpoch(() => new Map<CompilerConfig, ExportSearch>());

/** Looks for what a file exports under a name. */
export function searchExport(config: CompilerConfig, path: string, name: string): ExportSearch {
  const searches = searchesFor(`${path}#${name}`);
  let result = searches.get(config);
  if (!result) {
    const search: Search = { config, steps: new Map() };
    const found = findExport(search, path, detach(name), 0);
    const steps = [...search.steps.values()];
    if (found) steps.splice(KEPT_STEPS, steps.length - 2 * KEPT_STEPS);
    searches.set(config, (result = { found, steps }));
  }
  return result;
}

/** Looks for the member of an export that is a module or a namespace. */
export function searchMember(config: CompilerConfig, { id, symbol, module }: Export, name: string): ExportSearch {
  if (module !== undefined) return searchExport(config, module, name);
  const member = symbol.members?.get(name);
  if (member) return { found: { id: `${id}.${name}`, symbol: member }, steps: [] };
  return { found: symbol.members && isKnown(symbol) ? undefined : unknown(id, name), steps: [] };
}

function unknown(owner: string, name: string): Export {
  return { id: `${owner}#${name}`, symbol: UNKNOWN };
}

function findExport(search: Search, path: string, name: string, hops: number): Export | undefined {
  const { config, steps } = search;
  const key = `${path}#${name}`;
  if (steps.has(key)) return undefined;
  steps.set(key, [path, name]);
  const summary = summaryOf(path);
  if (!summary || (summary.format === 'script' && sharesScope(config, path)) || hops > MAX_HOPS) {
    return unknown(path, name);
  }
  const follow: Follow = (source) => {
    const target = findTypedModule(importerOf(config, path, source), source.specifier);
    if (target === undefined) return unknown(source.specifier, source.imported);
    return findExport(search, target, source.imported, hops + 1);
  };
  const own = summary.exports.get(name);
  const whole = summary.exports.get('=');
  if (own) return { ...merge(path, name, own, follow), ...(name === '=' && { module: path }) };
  if (name === '*' || name === '=' || (name === 'default' && (whole || summary.format === 'commonjs'))) {
    if (whole) return { ...merge(path, '=', whole, follow), module: path };
    return { id: path, symbol: summary.isOpen ? UNKNOWN : { ...namespaceSymbol(), isValue: true }, module: path };
  }
  let inherited: Export | undefined;
  for (const specifier of name === 'default' ? [] : summary.stars) {
    const found = follow({ specifier, imported: name });
    if (found && isKnown(found.symbol)) return found;
    inherited ??= found;
  }
  // The default import of a declaration file may be the module itself, as it is for CommonJS.
  const mayExist = summary.isOpen || (name === 'default' && mayBeCommonJs(config, path));
  return inherited ?? memberOfWhole(path, whole, name, follow) ?? (mayExist ? unknown(path, name) : undefined);
}

function mayBeCommonJs(config: CompilerConfig, path: string): boolean {
  if (config.resolution === 'node16') return formatOf(config, path) === 'require';
  return isDeclarationFile(path) && !path.endsWith('.mts');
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
