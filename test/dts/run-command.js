import { readFileSync } from 'node:fs';
import path from 'node:path';
import { runCommand } from '../../src/dts/command.js';
import { createProject } from '../helpers/project.js';

/** A project whose `lib/` holds `sources`, and a way to run the command in it. */
export function dtsProject(sources, config) {
  const cwd = createProject({
    'package.json': '{}',
    // Checking against the DOM's declarations would take most of these tests' time.
    'jsconfig.json': '{ "compilerOptions": { "lib": ["es2020"] } }',
    ...Object.fromEntries(Object.entries(sources).map(([name, text]) => [`lib/${name}`, text])),
    ...(config && { 'jsdoc-dts.config.json': typeof config === 'string' ? config : JSON.stringify(config, null, 2) }),
  });
  const call = (args, isTTY = false) => {
    const result = { stdout: '', stderr: '' };
    const into = (stream) => ({ isTTY, write: (text) => (result[stream] += text) });
    const status = runCommand(args, { cwd, stdout: into('stdout'), stderr: into('stderr') });
    return { status, ...result };
  };
  const read = (file) => readFileSync(path.join(cwd, file), 'utf8');
  /** A declaration file on one line, without its comments. */
  const declared = (name) =>
    read(`types/${name}`)
      .replaceAll(/\/\*[^]*?\*\/|^\/\/ .*/gm, '')
      .replaceAll(/\s+/g, ' ')
      .trim();
  return { cwd, call, read, declared, run: (...flags) => call(['lib', '--out-dir', 'types', ...flags]) };
}
