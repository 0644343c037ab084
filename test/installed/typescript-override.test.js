import assert from 'node:assert/strict';
import { packed, run, succeed } from '../helpers/installed.js';
import { createProject, writeFiles } from '../helpers/project.js';
import { FAULTY, flatConfig } from './sample.js';

const MESSAGE = /needs its own dependency `typescript` 6\.0, but was given 7\.1\.2/g;

describe('where `typescript` is overridden to version 7', () => {
  let cwd;
  before(() => {
    const dependencies = { eslint: '10.17.0', 'eslint-plugin-jsdoc-sound': `file:${packed()}` };
    cwd = createProject({
      'package.json': JSON.stringify({ type: 'module', dependencies, overrides: { typescript: '7.1.2' } }),
    });
    succeed(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund');
    writeFiles(cwd, {
      'eslint.config.js': flatConfig("{ ...jsdoc.configs['flat/migrate-to-typescript'], files: ['*.ts'] }"),
      'a.js': FAULTY,
      'b.ts': FAULTY,
      'c.ts': FAULTY,
    });
  });

  it('the rules that need no compiler work', () =>
    succeed(cwd, 'npx', 'eslint', '--fix', '--max-warnings', '0', 'a.js'));

  for (const [command, expected] of [
    ['eslint b.ts c.ts', 1],
    ['jsdoc-dts a.js --out-dir types', 2],
  ]) {
    it(`\`${command}\` gives one message`, () => {
      const { status, output } = run(cwd, 'npx', ...command.split(' '));
      assert.deepEqual([status, output.match(MESSAGE)?.length], [expected, 1], output);
      assert.doesNotMatch(output, /^\s+at /m);
    });
  }
});
