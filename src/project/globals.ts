// Finds a global, or one of its members, in no more files than it takes.
import { detach } from '../support/bounded-cache.js';
import type { FileSet } from './file-set.js';
import { summaryOf } from './modules/summarize.js';
import { sharesScope } from './program.js';
import type { Place } from './project.js';
import { memberSymbol, mergeMeanings, type SymbolInfo, UNKNOWN } from './symbol-info.js';

/** The keys of `a.b.C`. */
type Path = readonly string[];
/** Each set holds those before it, and costs more to read. */
type Stages = readonly (() => FileSet | undefined)[];

interface Declaration {
  readonly file: string;
  readonly symbol: SymbolInfo;
}

interface Found {
  readonly declarations: readonly Declaration[];
  readonly merged: SymbolInfo | undefined;
}

const MAX_MISSES = 5000;

const foundByFileSet = new WeakMap<FileSet, Map<string, Found>>();

/**
 * What do other files declare under a global name? Declarations merge, so the search goes on until `isEnough` accepts
 * what it has found, or there is no more. `extra` adds the files that only the unsaved text brings in.
 */
export function lookUpGlobal(
  place: Place,
  name: string,
  isEnough: (symbol: SymbolInfo) => boolean,
  extra: () => FileSet | undefined,
): SymbolInfo | undefined {
  const { program } = place.project;
  return search(
    place,
    [() => program.declarations, () => program.listed, () => program.whole, extra],
    [name],
    isEnough,
  );
}

function search(
  place: Place,
  stages: Stages,
  path: Path,
  isEnough: (symbol: SymbolInfo) => boolean,
): SymbolInfo | undefined {
  let symbol: SymbolInfo | undefined;
  for (const [index, stage] of stages.entries()) {
    const files = stage();
    const found = files && symbolIn(place, files, path);
    if (found) symbol = found.members ? withMembers(found, place, stages.slice(index), path) : found;
    if (symbol && isEnough(symbol)) break;
  }
  return symbol;
}

/** A member is searched for when it is first asked for. */
function withMembers(symbol: SymbolInfo, place: Place, stages: Stages, path: Path): SymbolInfo {
  const known = new Map<string, SymbolInfo | undefined>();
  const get = (name: string): SymbolInfo | undefined => {
    if (!known.has(name))
      known.set(
        name,
        search(place, stages, [...path, name], () => true),
      );
    return known.get(name);
  };
  return { ...symbol, members: { get } };
}

/** The linted file does not count, because its text may be newer than the one on disk. */
function symbolIn(place: Place, files: FileSet, path: Path): SymbolInfo | undefined {
  let byName = foundByFileSet.get(files);
  if (!byName) foundByFileSet.set(files, (byName = new Map<string, Found>()));
  const name = path.join('.');
  let found = byName.get(name);
  if (!found) {
    const declarations = declarationsIn(place, files, path);
    found = { declarations, merged: merge(declarations) };
    // An editor asks about every half-typed name.
    if (declarations.length > 0 || byName.size < MAX_MISSES) byName.set(detach(name), found);
  }
  const isElsewhere = ({ file }: Declaration): boolean => file !== place.path;
  return found.declarations.every(isElsewhere) ? found.merged : merge(found.declarations.filter(isElsewhere));
}

function declarationsIn({ project: { config } }: Place, files: FileSet, path: Path): Declaration[] {
  const [head = '', ...members] = path;
  const declarationIn = (file: string): Declaration[] => {
    const summary = summaryOf(file);
    if (summary?.format === 'script' && !sharesScope(config, file)) return [];
    // A file that not even the compiler can parse may declare whatever its outline shows.
    const symbol = summary ? memberSymbol(summary.globals.get(head), members) : UNKNOWN;
    return symbol ? [{ file, symbol }] : [];
  };
  // The typedefs `a.B` and `a.C` all say the same about `a`. Of two, one is not in the linted file.
  const namespaces: Declaration[] = [];
  for (const file of files.mayDeclare(`${path.join('.')}.`)) if (namespaces.push(...declarationIn(file)) === 2) break;
  const owners = path.flatMap((_, index) => files.mayDeclare(path.slice(0, index + 1).join('.')));
  const symbol = memberSymbol(files.library.get(head)?.symbol, members);
  return [...[...new Set(owners)].flatMap(declarationIn), ...namespaces, ...(symbol ? [{ file: '', symbol }] : [])];
}

/** Its `members` only show that there are some. */
function merge(declarations: readonly Declaration[]): SymbolInfo | undefined {
  const symbols = declarations.map(({ symbol }) => symbol);
  return symbols.length < 2
    ? symbols[0]
    : { ...mergeMeanings(symbols), members: symbols.find(({ members }) => members)?.members };
}
