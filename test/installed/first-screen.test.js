import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { documentedCode, packed, succeed } from '../helpers/installed.js';
import { createProject, writeFiles } from '../helpers/project.js';

describe("the README's first screen", () => {
  it('works as written after `npm init -y`', () => {
    const [install, lint] = [0, 1].map((index) => documentedCode('README.md', 'sh', index));
    const [config, before, after] = [0, 1, 2].map((index) => documentedCode('README.md', 'js', index));
    const cwd = createProject();
    succeed(cwd, 'npm', 'init', '-y');
    succeed(
      cwd,
      'sh',
      '-ec',
      install.replace('eslint-plugin-jsdoc-sound', () => packed()),
    );
    writeFiles(cwd, { [/^\/\/ (\S+)/.exec(config)[1]]: config, 'a.js': before });
    succeed(cwd, 'sh', '-ec', lint);
    assert.equal(readFileSync(path.join(cwd, 'a.js'), 'utf8'), after);
  });
});
