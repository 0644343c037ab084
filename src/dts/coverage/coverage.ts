// Compares the documented API with the checked declarations.
import ts from 'typescript';
import { declaredName } from '../../compiler/declaration-tree.js';
import { untypedPartOf } from '../../compiler/untyped.js';
import { descendantsOf } from '../../types/compiler.js';
import { type Config, ignores } from '../config/config.js';
import { locationAt, type Problem } from '../problems.js';
import type { ApiEntry } from './documented-api.js';

/** Counts of declarations. */
export interface Coverage {
  documented: number;
  emitted: number;
  typed: number;
}

export interface PlacedEntry extends ApiEntry {
  readonly source: string;
  /** The file that should declare it. */
  readonly output: string;
}

/**
 * Counts the entries, and reports those that are missing although no patch says so. `patchedNames` has, for each
 * output, the names of the declarations that the config leaves out or replaces.
 */
export function checkCoverage(
  program: ts.Program,
  entries: readonly PlacedEntry[],
  patchedNames: ReadonlyMap<string, ReadonlySet<string>>,
  config: Config,
): { coverage: Coverage; missing: Problem[] } {
  const checker = program.getTypeChecker();
  const coverage = { documented: 0, emitted: 0, typed: 0 };
  const lost = entries.filter((entry) => {
    const declarations = declarationsOf(checker, program.getSourceFile(entry.output) as ts.SourceFile, entry);
    const isSupplied = !declarations && config.memberReplacements.isUsed(entry.key);
    coverage.documented++;
    coverage.emitted += Number(declarations !== undefined || isSupplied);
    coverage.typed += Number(isSupplied || (declarations?.every((node) => !untypedPartOf(checker, node)) ?? false));
    if (declarations ?? isSupplied) return false;
    const owners = [...entry.key.matchAll(/[.#]|$/g)].map(({ index }) => entry.key.slice(0, index));
    const isPatched = [...entry.key.split(/[.#]/), ...(entry.path ?? [])].some((name) =>
      patchedNames.get(entry.output)?.has(name),
    );
    return !owners.some((key) => ignores(config, key, entry.source)) && !isPatched;
  });
  const missing = lost.map(({ key, block, source }): Problem => ({
    location: locationAt(source, block.source, block.start),
    message: `\`${key}\` is documented, but is missing from the declarations.`,
    advice: `Export it or mark it \`@private\`, or supply it with "memberReplacements": { ${JSON.stringify(key)}: { "declaration": "…" } }, or use "ignore": [${JSON.stringify(key)}].`,
    remedies: [{ kind: 'ignore', name: key }],
  }));
  return { coverage, missing };
}

function declarationsOf(
  checker: ts.TypeChecker,
  output: ts.SourceFile,
  { path, isType }: ApiEntry,
): ts.Node[] | undefined {
  if (!path) return undefined;
  if (isType) {
    const found = descendantsOf(output).filter(
      (node) => ts.isTypeAliasDeclaration(node) && declaredName(node) === path[0],
    );
    // A typedef that only repeats an exported class is left to that class.
    if (found.length > 0) return found;
  }
  const resolved = (symbol: ts.Symbol | undefined): ts.Symbol | undefined =>
    symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const module = checker.getSymbolAtLocation(output);
  let symbol = module
    ? (resolved(module.exports?.get(ts.InternalSymbolName.ExportEquals)) ?? module)
    : checker.resolveName('globalThis', undefined, ts.SymbolFlags.Value, false);
  for (const key of path) {
    const type = symbol && checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
    const isKey = ({ name }: ts.Symbol): boolean => name.startsWith(`__@${key.slice('[Symbol.'.length, -1)}@`);
    const member = key.startsWith('[') ? type?.getProperties().find(isKey) : type?.getProperty(key);
    symbol = resolved(member ?? symbol?.exports?.get(ts.escapeLeadingUnderscores(key)));
  }
  return symbol && (!isType || symbol.flags & ts.SymbolFlags.Class) ? (symbol.declarations ?? []) : undefined;
}
