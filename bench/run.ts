// Measures ESLint alone, with eslint-plugin-jsdoc and with this plugin. See .README/performance.md.
import { execFileSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { benchmarkAudit } from './audit.js';
import { PROJECTS } from './projects.js';
import { entryOf, generatedProject, PEER, published, sourceFilesOf, type Subject, WORKSPACE } from './workspace.js';

interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
  readonly heapMegabytes: readonly number[];
}

const { values: flags } = parseArgs({
  options: {
    scenario: { type: 'string', default: 'projects' },
    only: { type: 'string', default: '' },
    rounds: { type: 'string', default: '2' },
  },
});
const ROUNDS = Number(flags.rounds);

function measure(subject: Subject, files: readonly string[], passes = 1): Cost {
  const input = JSON.stringify({ entry: entryOf(subject), cwd: WORKSPACE, files, passes });
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', 'bench/lint-once.js'], { input, encoding: 'utf8' }),
  ) as Cost;
}

/** The subjects take turns, so that a busy spell of the machine hits them alike. Noise only adds time. */
function bestCosts(target: string, subjects: readonly Subject[], rounds: number): Record<Subject, Cost> {
  const files = sourceFilesOf(target);
  const best: Partial<Record<Subject, Cost>> = {};
  for (let round = 0; round < rounds; round++) {
    for (const subject of subjects) {
      const cost = measure(subject, files);
      if (cost.seconds < (best[subject]?.seconds ?? Infinity)) best[subject] = cost;
    }
  }
  return best as Record<Subject, Cost>;
}

/** Prints a table with a row for each target, and then the median and the worst of its ratios. */
function compare(targets: readonly string[], rounds: number): void {
  console.log('| Code | ESLint alone | We add | The peer adds | Ratio | Our memory | Its memory |');
  console.log(`|${' --- |'.repeat(7)}`);
  const ratios = targets.map((target) => {
    const { bare, sound, peer } = bestCosts(published(target), ['bare', 'sound', 'peer'], rounds);
    const [ours, theirs] = [sound.seconds - bare.seconds, peer.seconds - bare.seconds];
    const ratio = theirs / Math.max(ours, 0.01);
    const times = [bare.seconds, ours, theirs].map((seconds) => `${seconds.toFixed(2)} s`);
    const sizes = [sound, peer].map(({ megabytes }) => `${megabytes.toFixed(0)} MB`);
    console.log(`| ${[target, ...times, ratio.toFixed(1), ...sizes].join(' | ')} |`);
    return ratio;
  });
  const worst = Math.min(...ratios);
  console.log(
    `\nMedian ${medianOf(ratios).toFixed(1)}, worst ${worst.toFixed(1)} (${targets[ratios.indexOf(worst)]}).\n`,
  );
}

function medianOf(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2;
}

const SCENARIOS: Record<string, () => void> = {
  projects() {
    const chosen = PROJECTS.filter(([folder]) => folder.match(flags.only));
    if (chosen.length === 0) throw new Error(`No project matches \`${flags.only}\`.`);
    const [folders, files] = [chosen.map(([folder]) => folder), chosen.map((parts) => parts.join('/'))];
    compare(folders, ROUNDS);
    compare(files, ROUNDS * 2);
  },
  'project-size'() {
    for (const count of [1000, 10_000]) {
      const { bare, sound } = bestCosts(generatedProject(count), ['bare', 'sound'], ROUNDS);
      console.log(`${count} files: we add ${(sound.seconds - bare.seconds).toFixed(1)} s`);
    }
  },
  audit: () => benchmarkAudit(ROUNDS),
  'long-lived'() {
    const { heapMegabytes } = measure('sound', sourceFilesOf(published('three@0.187.0:src/math')), 200);
    for (const pass of [10, 50, 100, 150, 200])
      console.log(`Heap after pass ${pass}: ${heapMegabytes[pass - 1]?.toFixed(1)} MB`);
  },
};

const scenario = SCENARIOS[flags.scenario];
if (!scenario) throw new Error(`--scenario takes one of ${Object.keys(SCENARIOS).join(', ')}.`);
if (flags.only && flags.scenario !== 'projects') throw new Error('--only picks projects, so it needs that scenario.');
const machine = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`;
console.log(`${machine}. Times are CPU seconds. The peer is ${PEER}.\n`);
scenario();
