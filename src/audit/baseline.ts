// Compares the project's declarations with a folder of others.
import path from 'node:path';
import ts from 'typescript';
import { compareModules } from '../compiler/compare/compare-modules.js';
import { differencesOf } from '../compiler/compare/differences.js';
import { loadSideBySide } from '../compiler/compare/side-by-side.js';
import { declarationNameOf, filesUnder, hasDeclarations, isInside } from '../compiler/paths.js';
import { UsageError } from '../compiler/usage-error.js';
import { isFile, isFolder, readText } from '../project/disk.js';
import { isRelative } from '../project/packages.js';
import { addTo } from '../support/add-to.js';
import { isDeclarationFile } from '../support/file-names.js';
import type { Output, ProjectRun } from './project-run.js';
import { ambientFilesOf, type Project } from './projects.js';
import type { TypeDifference } from './report.js';
import { toFinding } from './type-differences.js';

export interface Baseline {
  readonly files: readonly string[];
  /** The file of the baseline for each source that has one. */
  readonly bySource: ReadonlyMap<string, string>;
  /** The files that stand for nothing in the project, and that no other file of the baseline imports. */
  readonly orphans: readonly string[];
}

export function readBaseline(given: string, cwd: string, projects: readonly Project[]): Baseline {
  const folder = path.resolve(cwd, given);
  if (!isFolder(folder)) throw new UsageError(`--baseline ${given} is not a folder.`);
  const files = filesUnder(folder).filter(isDeclarationFile);
  if (files.length === 0) throw new UsageError(`--baseline ${given} has no declaration files.`);
  const sources = sourcesOf(projects);
  const root = bestRoot(files, folder, sources);
  const placeOf = (file: string): string => path.join(root.source, path.relative(root.baseline, file));
  const bySource = new Map(
    files.flatMap((file) => {
      const source = sources.get(placeOf(file));
      return source === undefined ? [] : [[source, file] as const];
    }),
  );
  if (bySource.size === 0)
    throw new UsageError(`No file in --baseline ${given} is named after a source file, as a.d.ts is after a.js.`);
  const imported = new Set(
    files.flatMap((file) =>
      importsOf(file).map((target) => declarationNameOf(target).replace(/(?:\.d\.[cm]?ts)?$/, '')),
    ),
  );
  const isOrphan = (file: string): boolean =>
    isInside(file, root.baseline) &&
    !sources.has(placeOf(file)) &&
    !isFile(placeOf(file)) &&
    !imported.has(file.replace(/\.d\.[cm]?ts$/, ''));
  return { files, bySource, orphans: files.filter(isOrphan) };
}

/** The sources by the names of their declarations. A config may list only the entry, and leave the rest to imports. */
function sourcesOf(projects: readonly Project[]): Map<string, string> {
  const sources = new Set(projects.flatMap(({ roots }) => roots).filter(hasDeclarations));
  for (const source of sources) {
    for (const target of importsOf(source)) {
      const file = [target, `${target}.js`, path.join(target, 'index.js')].find(isFile);
      if (file && hasDeclarations(file)) sources.add(file);
    }
  }
  return new Map([...sources].map((source) => [declarationNameOf(source), source]));
}

function importsOf(file: string): string[] {
  const { importedFiles, referencedFiles } = ts.preProcessFile(readText(file) ?? '', true, true);
  const specifiers = [...importedFiles.filter(({ fileName }) => isRelative(fileName)), ...referencedFiles];
  return specifiers.map(({ fileName }) => path.resolve(path.dirname(file), fileName));
}

/** The two folders that make most files correspond, as `types` and `lib` do for `types/a.d.ts` and `lib/a.js`. */
function bestRoot(
  files: readonly string[],
  folder: string,
  sources: ReadonlyMap<string, string>,
): { baseline: string; source: string } {
  const byName = new Map<string, string[]>();
  for (const name of sources.keys()) addTo(byName, path.basename(name), name);
  const votes = new Map<string, number>();
  for (const file of files) {
    for (const candidate of byName.get(path.basename(file)) ?? []) {
      let [baseline, source] = [file, candidate];
      while (baseline !== folder && path.basename(baseline) === path.basename(source)) {
        [baseline, source] = [path.dirname(baseline), path.dirname(source)];
        const key = JSON.stringify([baseline, source]);
        votes.set(key, (votes.get(key) ?? 0) + 1);
      }
    }
  }
  const [best] = [...votes].sort(([a, x], [b, y]) => y - x || a.length - b.length);
  const [baseline, source] = best ? (JSON.parse(best[0]) as [string, string]) : [folder, folder];
  return { baseline, source };
}

export function driftOf(run: ProjectRun, own: Output, baseline: Baseline): TypeDifference[] {
  const { project } = run;
  const written = [...baseline.files, ...ambientFilesOf(project)];
  const { checker, sides, fileAt, sourceOf } = loadSideBySide(
    [own.declarations],
    written,
    project.options,
    path.dirname(project.config),
    false,
  );
  const pairs = [...(sides[0] ?? [])].flatMap(([source, now]) => {
    const old = fileAt(baseline.bySource.get(source) ?? '');
    return old ? { source, old, now } : [];
  });
  const sources = new Map([
    ...baseline.files.map((file) => [file, file] as const),
    ...[...baseline.bySource].map(([source, file]) => [file, source] as const),
  ]);
  const changed = compareModules(checker, pairs, (file) => sourceOf(file) ?? sources.get(path.resolve(file.fileName)));
  return differencesOf(changed)
    .filter(({ source }) => run.isOwn(source))
    .map((difference) => toFinding(run, 'baseline', own.compiler.version, difference));
}

export function lostModulesOf({ orphans }: Baseline, compiler: string): TypeDifference[] {
  const site = { line: 1, column: 1, name: undefined, extent: undefined, isInComment: false };
  const message = 'No source file gives this module any more.';
  return orphans.map((file) => ({
    kind: 'baseline',
    file,
    ...site,
    message,
    compiler,
    before: undefined,
    after: undefined,
    isBreaking: true,
  }));
}
