import path from 'node:path';
import { parseArgs } from 'node:util';
import { explainFailures, progressOn, type Terminal } from '../compiler/command-line.js';
import { UsageError } from '../compiler/usage-error.js';
import { recheck } from '../project/disk.js';
import { PACKAGE_VERSION } from '../support/package-info.js';
import { audit } from './audit.js';
import { readBaseline } from './baseline.js';
import { chooseCompilers } from './choose-compilers.js';
import { formatJson } from './format-json.js';
import { formatText } from './format-text.js';
import { findConfig, readProjects } from './projects.js';
import { isClean } from './report.js';
import { withRules } from './rule-reports.js';

const HELP = `Usage: jsdoc-audit [--project <config>] [--compiler <package or folder>]... [--baseline <folder>]
                   [--min-typed <percent>] [--format text|json]

Asks the compilers what your users get, and what TypeScript 7 changes. It changes no file and runs none of your code.

  -p, --project <config>  A tsconfig.json or jsconfig.json, or its folder. Default: the nearest one.
  --compiler <name>       An installed TypeScript, by package name or folder. One is compared with the project's own.
                          Of several, each is compared with the oldest. Default: the project's own, and 7.
  --baseline <folder>     Also compare the declarations with those in this folder.
  --min-typed <percent>   List the public declarations that are not fully typed, and fail below this share.
  --format <text|json>    Default: text.
  -h, --help              Show this text.
  -v, --version           Show the version.

Exit code: 0 when clean, 1 for findings, 2 for arguments or a config that cannot be used.
`;

const OPTIONS = {
  project: { type: 'string', short: 'p' },
  compiler: { type: 'string', multiple: true },
  baseline: { type: 'string' },
  'min-typed': { type: 'string' },
  format: { type: 'string', default: 'text' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** Runs the command and returns its exit code. */
export function runCommand(args: string[], terminal: Terminal): number {
  return explainFailures('jsdoc-audit', terminal, () => run(args, terminal));
}

function run(args: string[], { cwd, stdout, stderr }: Terminal): number {
  const { values: flags } = parseArgs({ args, options: OPTIONS });
  if (flags.help ?? flags.version) {
    stdout.write(flags.help ? HELP : `${PACKAGE_VERSION}\n`);
    return 0;
  }
  if (flags.format !== 'text' && flags.format !== 'json')
    throw new UsageError(`--format takes text or json, not \`${flags.format}\`.`);
  const minTyped = flags['min-typed'] === undefined ? undefined : parsePercent(flags['min-typed']);
  // The files may have changed since an earlier run in this process.
  recheck();
  const config = findConfig(flags.project, cwd);
  const chosen = chooseCompilers(flags.compiler ?? [], path.dirname(config), cwd);
  if (!chosen) {
    stderr.write(`jsdoc-audit: TypeScript 7 is not installed. Run: ${commandWithSeven(args)}\n`);
    return 2;
  }
  const projects = readProjects(config, cwd);
  const baseline = flags.baseline === undefined ? undefined : readBaseline(flags.baseline, cwd, projects);
  const progress = progressOn(stderr);
  const found = audit({ ...chosen, projects, baseline, minTyped, cwd, progress });
  const report = { ...found, causes: withRules(found.causes, cwd, progress) };
  progress('');
  stdout.write(flags.format === 'json' ? formatJson(report, cwd) : formatText(report, cwd));
  return isClean(report) ? 0 : 1;
}

function parsePercent(text: string): number {
  const percent = /^\d+(?:\.\d+)?%?$/.test(text) ? Number.parseFloat(text) : NaN;
  if (!(percent <= 100)) throw new UsageError(`--min-typed takes a number from 0 to 100, not \`${text}\`.`);
  return percent;
}

/** `npx` installs into a folder of its own. In the project, even an alias could take over `tsc`. */
function commandWithSeven(args: readonly string[]): string {
  const quoted = args.map((arg) => (/^[\w@%=:,./-]+$/.test(arg) ? arg : JSON.stringify(arg)));
  return ['npx --yes --package typescript@7 jsdoc-audit', ...quoted].join(' ');
}
