import { existsSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { counted, explainFailures, progressOn, type Terminal } from '../compiler/command-line.js';
import { UsageError } from '../compiler/usage-error.js';
import { withSelection } from '../project/project.js';
import { PACKAGE_VERSION } from '../support/package-info.js';
import { type Build, Builder } from './build-declarations.js';
import { DEFAULT_CONFIG, loadConfig } from './config/config.js';
import { draftConfig } from './config/draft-config.js';
import { withMaps } from './declaration-map.js';
import { findInputs, findProject, inputsOfProject } from './inputs.js';
import { findStale, writeOutputs } from './output-folder.js';
import type { Problem } from './problems.js';

const HELP = `Usage: jsdoc-dts <files or folders> --out-dir <folder> [options]

Writes type-checked .d.ts files from JSDoc. The source is never changed.

  --out-dir <folder>    The folder to write the declarations to.
  --config <file>       Patches to apply to the declarations. Default: ${DEFAULT_CONFIG}, if it exists.
  -p, --project <file>  The tsconfig.json to use, or its folder. Without other inputs, its files are the inputs.
  --declaration-map     Also write source maps, so that "go to definition" reaches the source.
  --check               Write nothing, and fail if a file in --out-dir is missing or stale.
  --init                Draft the config from the errors that remain. It must not exist yet.
  -h, --help            Show this text.
  -v, --version         Show the version.

Exit code: 0 when clean, 1 when errors remain, 2 for invalid arguments, an invalid config, or a file that
cannot be read or written.
`;

const OPTIONS = {
  'out-dir': { type: 'string' },
  config: { type: 'string' },
  project: { type: 'string', short: 'p' },
  'declaration-map': { type: 'boolean' },
  check: { type: 'boolean' },
  init: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** Runs the command and returns its exit code. */
export function runCommand(args: string[], terminal: Terminal): number {
  return explainFailures('jsdoc-dts', terminal, () => run(args, terminal));
}

function run(args: string[], { cwd, stdout, stderr }: Terminal): number {
  const { values: flags, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (flags.help ?? flags.version) {
    stdout.write(flags.help ? HELP : `${PACKAGE_VERSION}\n`);
    return 0;
  }
  if (positionals.length === 0 && flags.project === undefined)
    throw new UsageError('No input was given. Pass at least one file or folder, or --project.');
  if (!flags['out-dir'])
    throw new UsageError('--out-dir is missing. Name the folder for the declarations, as in `--out-dir types`.');
  const outDir = path.resolve(cwd, flags['out-dir']);
  if (flags.init && flags.check) throw new UsageError('--init writes a config, so it cannot go with --check.');
  const configName = flags.config ?? DEFAULT_CONFIG;
  const configFile = path.resolve(cwd, configName);
  if (flags.init && existsSync(configFile))
    throw new UsageError(
      `${configName} exists, and --init never overwrites a config. Move it, or name another with --config.`,
    );
  const given = flags.init ? undefined : loadConfig(flags.config, cwd);
  const progress = progressOn(stderr);
  const project = flags.project === undefined ? undefined : findProject(flags.project, cwd);
  const inputs =
    project && positionals.length === 0 ? inputsOfProject(project, outDir) : findInputs(positionals, cwd, outDir);
  const build = withSelection({ files: inputs, configFile: project }, () => {
    const builder = new Builder(inputs, outDir, progress);
    return given ? builder.build(given) : draftConfig(builder, configFile);
  });
  const { config } = build;
  const outputs = flags['declaration-map'] ? withMaps(build) : build.outputs;
  progress('');
  if (!flags.check) writeOutputs(outDir, outputs, config.file, new Map(flags.init ? [[configFile, config.text]] : []));
  const problems = [...build.problems, ...(flags.check ? findStale(outDir, outputs, config.file) : [])];
  const reports = new Set(problems.map((problem) => format(problem, cwd)));
  const notices = build.notices.map((notice) => format({ ...notice, message: `Note: ${notice.message}` }, cwd));
  stdout.write([...reports, ...notices, summaryOf(build, reports.size, configName)].join('\n'));
  if (flags.init) stdout.write(`Wrote ${configName}.\n`);
  return reports.size > 0 ? 1 : 0;
}

function format({ location: { file, line, column }, message, advice }: Problem, cwd: string): string {
  return `${[path.relative(cwd, file), line, column].filter(Boolean).join(':')}: ${message}\n  ${advice}\n`;
}

function summaryOf({ outputs, anyCounts, coverage, config }: Build, errorCount: number, configName: string): string {
  const anys = Object.entries(anyCounts).map(([name, { any, all }]) => `${any} of ${all} ${name}`);
  const { documented, emitted, typed } = coverage;
  const share = (amount: number): string => `${amount} (${Math.floor((100 * amount) / documented)}%)`;
  return [
    `${counted(outputs.size, 'file')}, ${counted(errorCount, 'error')}. Typed \`any\`: ${anys.join(', ')}.\n`,
    documented > 0
      ? `Documented API: ${counted(documented, 'declaration')}, ${share(emitted)} emitted, ${share(typed)} fully typed.\n`
      : 'Documented API: no declarations were found.\n',
    config.placeholders > 0
      ? `${counted(config.placeholders, 'placeholder')} to refine, marked TODO in ${configName}.\n`
      : '',
  ].join('');
}
