// The fixture holds a library, its config, and the files that version 1.0.0 wrote for them. Never regenerate it.
import assert from 'node:assert/strict';
import { existsSync, rmSync } from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../helpers/project.js';
import files from './format-1.json' with { type: 'json' };
import { dtsProject } from './run-command.js';

describe('jsdoc-dts with a config and output of format 1', () => {
  let project;
  beforeEach(() => {
    project = dtsProject({});
    writeFiles(project.cwd, files);
  });

  it('uses every patch, and finds the output up to date', () => {
    const { status, stdout } = project.run('--check');
    assert.equal(status, 0, stdout);
  });

  it('overwrites and removes that output as its own', () => {
    writeFiles(project.cwd, { 'lib/bar.js': `${files['lib/bar.js']}Bar.size = 1;` });
    rmSync(path.join(project.cwd, 'lib/tools.js'));
    project.run();
    assert.match(project.declared('bar.d.ts'), /static size: number/);
    assert.equal(existsSync(path.join(project.cwd, 'types/tools.d.ts')), false);
  });
});
