// Fixes the copy of a package, and asks each compiler what that has changed.
import path from 'node:path';
import { compareModules } from '../../src/compiler/compare/compare-modules.js';
import { type Difference, differencesOf } from '../../src/compiler/compare/differences.js';
import { filePairsOf, loadSideBySide } from '../../src/compiler/compare/side-by-side.js';
import { ambientFilesOf } from '../../src/audit/projects.js';
import type { Compilation, Compiler } from '../../src/compiler/run/compiler.js';
import { cached, CODE_HASH, compileCopy, projectOf } from './compilations.js';
import { newErrors, type PlacedError, placeErrors } from './compiler-errors.js';
import { fixFiles } from './fix-files.js';
import { copyForFixing, type Package } from './packages.js';

export interface Trial {
  readonly files: readonly string[];
  readonly changed: number;
  /** The fixes that change code or do not settle. */
  readonly faults: readonly string[];
  readonly outcomes: readonly Outcome[];
}

export interface Outcome {
  readonly compiler: Compiler;
  readonly before: readonly PlacedError[];
  readonly after: readonly PlacedError[];
  readonly added: readonly PlacedError[];
  readonly changedTypes: () => readonly Difference[];
}

/** `beforeFixing` is called while the copy is still as it was published. */
export function tryFixes(
  source: Package,
  preset: readonly object[],
  compilers: readonly Compiler[],
  beforeFixing?: () => void,
): Trial {
  const files = copyForFixing(source);
  const ask = (compiler: Compiler): Compilation & { placed: PlacedError[] } => {
    const compiled = compileCopy(source, compiler);
    return {
      ...compiled,
      placed: cached(source, `errors-${compiler.version}`, () => placeErrors(compiled.errors, source.root, files)),
    };
  };
  const published = compilers.map((compiler) => ({ compiler, old: ask(compiler) }));
  beforeFixing?.();
  const { changed, faults } = fixFiles(source.root, files, preset);
  const outcomes = published.map(({ compiler, old }): Outcome => {
    const now = changed > 0 ? ask(compiler) : old;
    const changedTypes = (): Difference[] =>
      changed > 0 ? cached(source, `types-${compiler.version}-${CODE_HASH}`, () => compare(source, old, now)) : [];
    return { compiler, before: old.placed, after: now.placed, added: newErrors(old.placed, now.placed), changedTypes };
  });
  return { files, changed, faults, outcomes };
}

function compare(source: Package, old: Compilation, now: Compilation): Difference[] {
  const project = projectOf(source);
  const loaded = loadSideBySide(
    [old.declarations, now.declarations],
    ambientFilesOf(project),
    project.options,
    source.root,
  );
  return differencesOf(compareModules(loaded.checker, filePairsOf(loaded, 1), loaded.sourceOf));
}

export function describeChange(
  { root }: Package,
  { source, name, text, before = 'nothing', after = 'nothing' }: Difference,
): string {
  return `${path.relative(root, source)}: \`${name}\` ${text}: ${before} → ${after}`;
}
