import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { createProject } from './project.js';

// Neither the coverage tool nor the `npm test` around these tests should reach into a user's project.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(package|lifecycle|config_local)|GIT_)/.test(name)),
);
env.NODE_V8_COVERAGE = '';

/** The tests install only what was published before this day, which pins the indirect dependencies too. */
const PUBLISHED_BEFORE = '2026-12-21';
env.npm_config_before = PUBLISHED_BEFORE;

export function run(cwd, command, ...parameters) {
  const { status, stdout, stderr, error } = spawnSync(command, parameters, { cwd, env, encoding: 'utf8' });
  assert.ifError(error);
  return { status, stdout, output: stdout + stderr };
}

export function succeed(cwd, command, ...parameters) {
  const { status, output } = run(cwd, command, ...parameters);
  assert.equal(status, 0, output);
  return output;
}

let tarball;

/** The built package, as `npm publish` would send it. */
export function packed() {
  if (!tarball) {
    const folder = createProject();
    const { stdout } = run('.', 'npm', 'pack', '--ignore-scripts', '--json', '--pack-destination', folder);
    tarball = path.join(folder, JSON.parse(stdout.slice(stdout.indexOf('[\n')))[0].filename);
  }
  return tarball;
}

/** A user's project with the packed plugin, under `name`, and other packages from the registry. */
export function installProject(dependencies, { name = 'eslint-plugin-jsdoc-sound', flags = [] } = {}) {
  const manifest = { private: true, type: 'module', dependencies: { ...dependencies, [name]: `file:${packed()}` } };
  const cwd = createProject({ 'package.json': JSON.stringify(manifest) });
  const installOutput = succeed(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...flags);
  return { cwd, installOutput, read: (file) => readFileSync(path.join(cwd, file), 'utf8') };
}

/** A code fence of a language on a page of the docs, so that what is tested is what is shown. */
export function documentedCode(page, language, index = 0) {
  return readFileSync(page, 'utf8').split(`\`\`\`${language}\n`)[index + 1].split('```')[0];
}
