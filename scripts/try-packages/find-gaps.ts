// Lets the audit teach the rules: lists, by cause, what it finds after `--fix` in files that lint clean.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import type { Cause, Finding } from '../../src/audit/report.js';
import { addTo } from '../../src/support/add-to.js';
import { inDocumentedCode, isFromUpgrade, measure, type Measurement, unreported } from './gaps.js';
import { installPackage, type Package } from './packages.js';

const USAGE = `Usage: npm run find-gaps -- [--relint] [--list <file>]... [name@version[:folder,file]]...

  --list <file>  Also take the packages that this file names, one on each line. scripts/try-packages/lists/ has some.
  --relint       Neither fix nor compile, but lint what the last run has left. That suits a change that only reports.`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { list: { type: 'string', multiple: true, default: [] }, relint: { type: 'boolean', default: false } },
});
const specs = [
  ...values.list.flatMap((file) => readFileSync(file, 'utf8').split('\n').filter(Boolean)),
  ...positionals,
];
if (specs.length === 0) {
  console.error(USAGE);
  process.exit(2);
}

function measurementOf(source: Package): Measurement {
  const file = path.join(source.root, '../last-run.json');
  if (!values.relint || !existsSync(file)) writeFileSync(file, JSON.stringify(measure(source)));
  return JSON.parse(readFileSync(file, 'utf8')) as Measurement;
}

/** A message without its names and types, which findings of one cause are likely to share. */
function kindOf(finding: Finding): string {
  if ('code' in finding)
    return `${finding.kind} TS${finding.code} ${finding.isInComment ? 'in a comment' : 'at a declaration'}`;
  const vagueEnds = [finding.before, finding.after].map(
    (type = '') => /^(?:any|unknown|object|Object)$/.exec(type)?.[0] ?? '…',
  );
  return `${finding.message.replaceAll(/`[^`]*`/g, '…').replace(/ in the .*|\.$/, '')}: ${vagueEnds.join(' → ')}`;
}

function exampleOf(finding: Finding): string {
  const types = 'code' in finding ? '' : ` ${finding.before ?? 'nothing'} → ${finding.after ?? 'nothing'}`;
  const by = finding.kind === 'invalid-declaration' ? ` (from ${finding.emittedBy.join(', ')})` : '';
  return `${finding.file}:${finding.line}${by} ${finding.message}${types}`.slice(0, 400);
}

const kinds = new Map<string, { spec: string; finding: Finding }[]>();
const totals = { documented: [] as Cause[], silent: [] as Cause[], harmed: 0 };
const removedShares: number[] = [];
for (const spec of specs) {
  const source = installPackage(spec);
  const measurement = measurementOf(source);
  const documented = inDocumentedCode(measurement);
  const silent = unreported(source, documented);
  const { harms, newErrors } = measurement;
  const [before, after] = newErrors;
  console.log(
    `${spec}: ${before} → ${after} new errors; ${documented.length} findings in documented code, ${silent.length} unreported`,
  );
  for (const harm of harms) console.log(`  harmed ${harm.slice(0, 300)}`);
  for (const { finding } of silent) addTo(kinds, kindOf(finding), { spec, finding });
  totals.documented.push(...documented);
  totals.silent.push(...silent);
  totals.harmed += new Set(harms.map((harm) => harm.split(':', 1)[0])).size;
  if (before > 0) removedShares.push(Math.max(0, 1 - after / before));
}

const packagesOf = (found: readonly { spec: string }[]): number => new Set(found.map(({ spec }) => spec)).size;
for (const [kind, found] of [...kinds].sort(([, a], [, b]) => packagesOf(b) - packagesOf(a))) {
  console.log(`\n${kind}: ${found.length} in ${packagesOf(found)} packages`);
  for (const { finding } of found) console.log(`  ${exampleOf(finding)}`);
}

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
const mean = removedShares.reduce((sum, share) => sum + share, 0) / Math.max(removedShares.length, 1);
console.log(
  `\nIn the ${removedShares.length} packages with new errors on 7.1, --fix removes ${percent(mean)} of them on average.`,
);
const shareOf = (silent: readonly Cause[], all: readonly Cause[]): string =>
  `${silent.length} of ${all.length} (${percent(silent.length / Math.max(all.length, 1))})`;
const { silent, documented, harmed } = totals;
console.log(`Findings in documented code that are in files with no report: ${shareOf(silent, documented)}`);
console.log(
  `Of those that the move to 7.1 brings: ${shareOf(silent.filter(isFromUpgrade), documented.filter(isFromUpgrade))}`,
);
console.log(`Files harmed: ${harmed}`);
if (silent.length > 0 || harmed > 0) process.exitCode = 1;
