import assert from 'node:assert/strict';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { linterFor } from '../helpers/lint.js';
import { createProject } from '../helpers/project.js';

const RULES = { 'no-undefined-types': 'error', 'check-type-imports': 'error' };

function project(config, settings) {
  const cwd = createProject({ 'package.json': '{}', 'tsconfig.json': config, 'broken.json': '{ "a" }' });
  return (name, type) =>
    linterFor({ rules: RULES, settings, cwd, filename: path.join(cwd, name) })
      .verify(`/** @type {${type}} */\nexport let value;`)
      .map(({ message }) => message);
}

describe('a config that keeps the rules from answering', () => {
  const CONFIGS = {
    '{ "extends": "absent" }': /^[^,]*tsconfig.json cannot be read in full: File 'absent' not found. Until/,
    '{ "extends": "./broken.json" }': /^[^,]*broken.json has a syntax error/,
    '{ "compilerOptions": ': /^[^,]*tsconfig.json has a syntax error/,
    '{ "compilerOptions": { "types": ["absent"] } }': /^[^,]*tsconfig.json has `absent` in `types`/,
  };
  for (const [config, message] of Object.entries(CONFIGS)) {
    it(`is reported once, in the first file that it affects: ${config}`, () => {
      const lint = project(config);
      assert.deepEqual(lint('a.js', 'string'), []);
      const [first, ...others] = lint('b.js', "One | Two | import('@/a.js').A");
      assert.match(first, message);
      assert.deepEqual([others, lint('c.js', 'Three')], [[], []]);
    });
  }

  it('is reported for an alias that it may define', () => {
    assert.match(project('{ "extends": "absent" }')('a.js', "import('@/a.js').A").join(), /'absent' not found/);
  });

  it('is reported each time that an editor lints the file', async () => {
    const lint = project('{ "extends": "absent" }');
    const counts = [lint('a.js', 'One').length, lint('b.js', 'One').length];
    await setImmediate();
    assert.deepEqual([...counts, lint('b.js', 'Ones').length], [1, 0, 1]);
  });

  it('is no new report under `soundness: false`', () => {
    assert.deepEqual(project('{ "extends": "absent" }', { soundness: false })('a.js', 'One'), []);
  });
});
