// What the audit still finds in a package after `--fix`, and what the fixes have harmed.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { audit } from '../../src/audit/audit.js';
import { newErrorsOf } from '../../src/audit/new-errors.js';
import type { Output } from '../../src/audit/project-run.js';
import type { Cause } from '../../src/audit/report.js';
import { lintFile } from '../../src/audit/rule-reports.js';
import { sourceFiles } from '../../src/audit/source-file.js';
import type { Difference } from '../../src/compiler/compare/differences.js';
import type { Compiler } from '../../src/compiler/run/compiler.js';
import jsdoc from '../../src/index.js';
import { cached, CODE_HASH, compileCopy, compilerOf, projectOf } from './compilations.js';
import type { PlacedError } from './compiler-errors.js';
import type { Package } from './packages.js';
import { describeChange, tryFixes } from './trial.js';

export interface Measurement {
  /** The files that were fixed. */
  readonly files: readonly string[];
  readonly causes: readonly Cause[];
  readonly harms: readonly string[];
  /** How many errors only 7.1 gives, in comments and in code, before and after the fixes. */
  readonly newErrors: readonly [before: number, after: number];
}

const COMPILERS = [compilerOf('5.9'), compilerOf('7.1')] as const;

/** A module has no types. Its `@types` package is a development dependency, and those are not installed. */
const UNTYPED_MODULE = 7016;

export function measure(source: Package): Measurement {
  let errorsBefore = 0;
  const { files, faults, outcomes } = tryFixes(source, [jsdoc.configs['flat/declarations']], COMPILERS, () => {
    errorsBefore = countNewErrors(source);
  });
  const harms = [
    ...faults,
    ...outcomes.flatMap(({ compiler, added, before, after }) =>
      added
        .filter(({ isInComment, code }) => isInComment && code !== UNTYPED_MODULE)
        // One error in place of another does no harm.
        .filter((error) => countAt(error, after) > countAt(error, before))
        .map(({ file, line, code, text }) => `${file}:${line}: on ${compiler.version}, TS${code} ${text}`),
    ),
    ...(outcomes[0]?.changedTypes() ?? []).filter(isLoss).map((difference) => describeChange(source, difference)),
  ];
  const causes = cached(source, `audit-${CODE_HASH}`, () => auditCopy(source));
  return { files, causes, harms, newErrors: [errorsBefore, countNewErrors(source)] };
}

/** The findings in a comment, or at a declaration that has one. A function's body is not the rules' subject. */
export function inDocumentedCode({ files, causes }: Measurement): Cause[] {
  return causes
    .filter(({ finding }) => !('code' in finding && finding.code === UNTYPED_MODULE))
    .filter(
      ({ finding: { file, isInComment, extent } }) => files.includes(file) && (isInComment || extent?.isDocumented),
    );
}

/** Those in files of which the rules, as they are now, say nothing. */
export function unreported({ root }: Package, causes: readonly Cause[]): Cause[] {
  const files = new Set(causes.map(({ finding }) => finding.file));
  const clean = new Set([...files].filter((file) => lintFile(file, readFileSync(file, 'utf8'), root).length === 0));
  return causes.filter(({ finding }) => clean.has(finding.file));
}

/**
 * Whether the move to 7.1 brings a finding. It does not where the declarations of 5.9 are invalid too, as when a class
 * fails its `@implements`, or where only 5.9 rejects those of 7.1, as it does any typedef beside `export =`.
 */
export function isFromUpgrade({ finding, related }: Cause): boolean {
  const [{ version: old }, { version: now }] = COMPILERS;
  return [finding, ...related].some(
    (each) => each.kind !== 'invalid-declaration' || (!each.emittedBy.includes(old) && each.rejectedBy.includes(now)),
  );
}

/** How many errors are in the same comment. */
function countAt({ file, token }: PlacedError, errors: readonly PlacedError[]): number {
  return errors.filter((other) => other.isInComment && other.file === file && other.token === token).length;
}

/** A fix may give a type where there was none. It may not take away an export, a member, a modifier or a type. */
function isLoss({ kind, before, after, text }: Difference): boolean {
  const isVague = (type = ''): boolean => /^(?:any|unknown|object|Object|Function|\{\})(?:\[\])*$/.test(type);
  if (kind !== 'lost') return kind === 'changed' && isVague(after) && !isVague(before);
  // A tag that the compiler misread gave a member without a name, or a type that is `any`.
  return /is lost|modifier/.test(text) && !/^:|= any$/.test(before ?? '');
}

function auditCopy(source: Package): readonly Cause[] {
  const compilers = COMPILERS.map((compiler): Compiler => ({
    ...compiler,
    compile: (job) => (job.overlay ? compiler.compile(job) : compileCopy(source, compiler)),
  }));
  const job = { projects: [projectOf(source)], compilers, own: compilers[0] as Compiler };
  return audit({ ...job, cwd: source.root, progress: () => undefined }).causes;
}

function countNewErrors(source: Package): number {
  return cached(source, 'new-errors', () => {
    const [old, now] = COMPILERS.map((compiler) => ({ compiler, ...compileCopy(source, compiler) })) as [
      Output,
      Output,
    ];
    const isOwn = (file: string): boolean => !path.relative(source.root, file).startsWith('..');
    return newErrorsOf({ project: projectOf(source), outputs: [old, now], isOwn, sourceAt: sourceFiles() }, now).added
      .length;
  });
}
