import { mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { runCommand } from '../../src/audit/command.js';
import { createProject } from '../helpers/project.js';

// The DOM's declarations would take most of these tests' time.
const OPTIONS = { checkJs: true, noEmit: true, strict: true, module: 'nodenext', lib: ['es2020'], types: [] };
const BOTH = { typescript: 'typescript-5', next: 'typescript-7' };

export function config(options = {}, rest = { include: ['lib'] }) {
  return JSON.stringify({ compilerOptions: { ...OPTIONS, ...options }, ...rest }, null, 2);
}

/** A project that depends on `compilers`, which map its names for them to ours, and ways to run the command in it. */
export function auditProject(files, compilers = BOTH) {
  const devDependencies = Object.fromEntries(Object.keys(compilers).map((name) => [name, '*']));
  const cwd = createProject({
    'package.json': JSON.stringify({ name: 'app', type: 'module', devDependencies }),
    'tsconfig.json': config(),
    ...files,
  });
  mkdirSync(path.join(cwd, 'node_modules'), { recursive: true });
  for (const [name, ours] of Object.entries(compilers))
    symlinkSync(path.resolve('node_modules', ours), path.join(cwd, 'node_modules', name), 'junction');
  const call = (args, isTTY = false) => {
    const result = { stdout: '', stderr: '' };
    const into = (stream) => ({ isTTY, write: (text) => (result[stream] += text) });
    const status = runCommand(args, { cwd, stdout: into('stdout'), stderr: into('stderr') });
    return { status, ...result };
  };
  const json = (...args) => JSON.parse(call([...args, '--format', 'json']).stdout);
  return { cwd, call, json };
}

/** Each finding and its related ones, as `file:line kind name`. */
export function summary({ findings }, file = '') {
  return findings
    .filter((finding) => finding.file.includes(file))
    .flatMap((finding) => [finding, ...finding.related])
    .map(({ file: name, line, kind, name: declaration }) => `${name}:${line} ${kind} ${declaration ?? ''}`.trim());
}
