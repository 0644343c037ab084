import assert from 'node:assert/strict';
import { cpSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { run, succeed } from '../helpers/installed.js';
import { createProject, writeFiles } from '../helpers/project.js';

describe('`npm run new-rule` in a copy of this repository', () => {
  let cwd;
  before(() => {
    cwd = createProject();
    const copied = readdirSync('.').filter((name) => !['.git', 'coverage', 'dist'].includes(name));
    for (const name of copied) cpSync(name, path.join(cwd, name), { recursive: true, verbatimSymlinks: true });
  });

  it('gives a rule that builds, passes its tests and runs', () => {
    succeed(cwd, 'npm', 'run', 'new-rule', 'sample-rule');
    succeed(cwd, 'npm', 'run', 'build');
    assert.match(succeed(cwd, 'npm', 'run', 'test:rule', 'sample-rule'), /3 passing/);
    writeFiles(cwd, {
      'sample.config.js': "import jsdoc from './dist/index.js';\nexport default [jsdoc.configs['flat/all']];",
      'sample.js': '/** @todo Retry. */\n',
    });
    const { output } = run(cwd, 'node', 'node_modules/eslint/bin/eslint.js', '-c', 'sample.config.js', 'sample.js');
    assert.match(output, /jsdoc\/sample-rule/);
  });

  it('refuses a name that is taken or malformed', () => {
    assert.match(run(cwd, 'npm', 'run', 'new-rule', 'check-typedefs').output, /exists already/);
    assert.equal(run(cwd, 'npm', 'run', 'new-rule', '../a').status, 2);
  });
});
