// Measures ESLint alone, with eslint-plugin-jsdoc and with this plugin. See .README/performance.md.
import { execFileSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { benchmarkAudit } from './audit.js';
import { entryOf, generatedProject, PEER, published, sourceFilesOf, type Subject, WORKSPACE } from './workspace.js';

interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
  readonly heapMegabytes: readonly number[];
}

const { values: flags } = parseArgs({
  options: { only: { type: 'string', default: '' }, rounds: { type: 'string', default: '3' } },
});
const ROUNDS = Number(flags.rounds);

function measure(subject: Subject, files: readonly string[], passes = 1): Cost {
  const input = JSON.stringify({ entry: entryOf(subject), cwd: WORKSPACE, files, passes });
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', 'bench/lint-once.js'], { input, encoding: 'utf8' }),
  ) as Cost;
}

/** The subjects take turns, so that a busy spell of the machine hits them alike. Noise only adds time. */
function compare(targets: readonly string[], subjects: readonly Subject[], rounds = ROUNDS): void {
  const files = targets.flatMap(sourceFilesOf);
  const turns = Array.from({ length: rounds }, () => subjects.map((subject) => measure(subject, files)));
  const best = subjects.map((_, index) =>
    turns.flatMap((turn) => turn[index] ?? []).reduce((a, b) => (a.seconds <= b.seconds ? a : b)),
  );
  const added = best.map(({ seconds }) => seconds - (best[0]?.seconds ?? NaN));
  console.log(`  ${files.length} files, best of ${rounds}`);
  for (const [index, subject] of subjects.entries()) {
    const cost = `${best[index]?.seconds.toFixed(2)} s, ${best[index]?.megabytes.toFixed(0)} MB`;
    console.log(`  ${subject.padEnd(5)} ${cost}${index > 0 ? `, adds ${added[index]?.toFixed(2)} s` : ''}`);
  }
  const [, ours = NaN, theirs] = added;
  if (theirs !== undefined) console.log(`  sound adds ${(theirs / ours).toFixed(1)} times less`);
}

const ALL: Subject[] = ['bare', 'sound', 'peer'];
const SCENARIOS: Record<string, () => void> = {
  // Code that its authors keep typed and linted.
  daily: () => compare(['webpack@5.114.1:lib', 'eslint@10.17.0:lib'].map(published), ALL),
  // Code with thousands of problems and undefined names.
  'first-day': () => compare(['svelte@5.61.1:src', 'eslint@10.17.0:lib', 'three@0.187.0:src'].map(published), ALL),
  'one-file': () => compare([published('eslint@10.17.0:lib/shared/string-utils.js')], ALL, ROUNDS * 5),
  'one-file-with-search': () => compare([published('eslint@10.17.0:lib/rules/no-shadow.js')], ALL, ROUNDS * 5),
  'project-size': () => [1000, 10_000].forEach((count) => compare([generatedProject(count)], ['bare', 'sound'])),
  audit: () => benchmarkAudit(ROUNDS),
  'long-lived'() {
    const { heapMegabytes } = measure('sound', sourceFilesOf(published('three@0.187.0:src/math')), 200);
    for (const pass of [10, 50, 100, 150, 200])
      console.log(`  heap after pass ${pass}: ${heapMegabytes[pass - 1]?.toFixed(1)} MB`);
  },
};

const machine = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`;
console.log(`${machine}. Times are CPU seconds. "peer" is ${PEER}.`);
for (const [name, run] of Object.entries(SCENARIOS)) {
  if (!name.match(flags.only)) continue;
  console.log(`\n${name}`);
  run();
}
