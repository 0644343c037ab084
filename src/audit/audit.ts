// Asks the compilers about each project, and gathers what they find.
import { type Baseline, driftOf, lostModulesOf } from './baseline.js';
import { causesOf } from './causes.js';
import { withOldDefaults } from './changed-defaults.js';
import type { ChosenCompilers } from './choose-compilers.js';
import { invalidDeclarationsOf } from './invalid-declarations.js';
import { newErrorsOf } from './new-errors.js';
import { notesOn } from './notes.js';
import type { Output, ProjectRun } from './project-run.js';
import type { Project } from './projects.js';
import { typedShareOf } from './public-declarations.js';
import { byPosition, type Cause, type Finding, type Report, type Untyped } from './report.js';
import { sourceFiles } from './source-file.js';
import { loadOutputs, typeDifferencesOf } from './type-differences.js';

export interface AuditJob extends ChosenCompilers {
  readonly projects: readonly Project[];
  readonly baseline?: Baseline | undefined;
  readonly minTyped?: number | undefined;
  readonly cwd: string;
  readonly progress: (status: string) => void;
}

interface ProjectResult {
  readonly sources: readonly string[];
  readonly findings: readonly Finding[];
  /** The options whose new defaults cause errors. */
  readonly defaults: readonly Cause[];
  readonly sharedErrors: number;
  readonly typed: { readonly all: number; readonly untyped: readonly Untyped[] };
}

export function audit(job: AuditJob): Report {
  const { projects, compilers, baseline, minTyped, cwd } = job;
  const owners = new Map(
    projects.toReversed().flatMap((project) => project.roots.map((file) => [file, project] as const)),
  );
  const results = projects.map((project, index) => {
    const prefix = projects.length > 1 ? `${index + 1} of ${projects.length}: ` : '';
    // A file that no project lists belongs to the first that imports it.
    const isOwn = (file: string): boolean => (owners.get(file) ?? owners.set(file, project).get(file)) === project;
    return auditProject(project, isOwn, { ...job, progress: (status) => job.progress(prefix + status) });
  });
  const findings = [
    ...results.flatMap((result) => result.findings),
    ...(baseline ? lostModulesOf(baseline, job.own.version) : []),
  ];
  return {
    compilers: compilers.map(({ version }) => version),
    files: results.reduce((sum, { sources }) => sum + sources.length, 0),
    causes: [...results.flatMap(({ defaults }) => defaults), ...causesOf(findings)],
    sharedErrors: results.reduce((sum, { sharedErrors }) => sum + sharedErrors, 0),
    hasBaseline: baseline !== undefined,
    publicDeclarations: results.reduce((sum, { typed }) => sum + typed.all, 0),
    untyped: results.flatMap(({ typed }) => typed.untyped).sort(byPosition),
    minTyped,
    notes: notesOn(projects, compilers, cwd),
  };
}

function auditProject(
  project: Project,
  isOwn: ProjectRun['isOwn'],
  { compilers, own, baseline, progress }: AuditJob,
): ProjectResult {
  const asGiven = compilers.map((compiler) => {
    progress(`Compiling with ${compiler.version}`);
    return { compiler, ...compiler.compile({ config: project.config, options: {}, roots: project.roots }) };
  }) as [Output, ...Output[]];
  const firstRun = { project, outputs: asGiven, isOwn, sourceAt: sourceFiles() };
  const retries = asGiven.map((output) => withOldDefaults(firstRun, output));
  const outputs = retries.map(({ output }) => output) as [Output, ...Output[]];
  const run = { ...firstRun, outputs };
  const ownIndex = compilers.indexOf(own);
  const errors = (outputs.length > 1 ? outputs.slice(1) : outputs).map((output) => newErrorsOf(run, output));
  const invalid = invalidDeclarationsOf(run, progress);
  progress('Comparing types');
  const loaded = loadOutputs(run);
  return {
    sources: [...outputs[0].declarations.keys()].filter(isOwn),
    findings: [
      ...errors.flatMap(({ added }) => added),
      ...invalid,
      ...typeDifferencesOf(run, loaded),
      ...(baseline ? driftOf(run, outputs[ownIndex] as Output, baseline) : []),
    ],
    defaults: retries.flatMap(({ causes }) => causes),
    sharedErrors: errors.at(-1)?.shared ?? 0,
    typed: typedShareOf(run, loaded, ownIndex),
  };
}
