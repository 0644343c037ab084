// The public types that differ between the compilers.
import path from 'node:path';
import { compareModules } from '../compiler/compare/compare-modules.js';
import { type Difference, differencesOf } from '../compiler/compare/differences.js';
import { filePairsOf, loadSideBySide, type SideBySide } from '../compiler/compare/side-by-side.js';
import type { ProjectRun } from './project-run.js';
import { ambientFilesOf } from './projects.js';
import type { TypeDifference } from './report.js';

export function loadOutputs({ project, outputs }: ProjectRun): SideBySide {
  const sides = outputs.map(({ declarations }) => declarations);
  return loadSideBySide(sides, ambientFilesOf(project), project.options, path.dirname(project.config));
}

export function typeDifferencesOf(run: ProjectRun, loaded: SideBySide): TypeDifference[] {
  return run.outputs.slice(1).flatMap(({ compiler }, index) =>
    differencesOf(compareModules(loaded.checker, filePairsOf(loaded, index + 1), loaded.sourceOf))
      .filter(({ source, isExtension }) => run.isOwn(source) && !isExtension)
      .map((difference) => toFinding(run, 'difference', compiler.version, difference)),
  );
}

export function toFinding(
  run: ProjectRun,
  kind: TypeDifference['kind'],
  compiler: string,
  difference: Difference,
): TypeDifference {
  const { source, names, name, meaning, isInResult, text, before, after, isBreaking } = difference;
  const site = run.sourceAt(source).siteOf(names, { isType: meaning === 'type', isInResult });
  const lostType = difference.isLostType ? names.at(-1) : undefined;
  return { kind, ...site, lostType, name, message: `\`${name}\` ${text}.`, compiler, before, after, isBreaking };
}
