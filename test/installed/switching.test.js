import assert from 'node:assert/strict';
import { documentedCode, installProject, run, succeed } from '../helpers/installed.js';
import { writeFiles } from '../helpers/project.js';
import { FAULTY, FIXED } from './sample.js';

const GUIDE = '.README/migrating.md';
const ALIAS = { name: 'eslint-plugin-jsdoc' };

/** eslint-plugin-jsdoc accepts both. Only a person can mend the constructor function. */
const FILES = {
  'fixable.js': FAULTY.replace('bool', 'boolean'),
  'left.js': '/**\n * A point.\n * @class\n */\nexport function Point() {\n  this.x = 0;\n}\n',
};

describe('the steps of the migration guide', () => {
  it('switch with no report, and then lead to a CI that fails only on new problems', () => {
    const { cwd, read } = installProject({ eslint: '10.17.0' }, ALIAS);
    const gate = (...flags) => run(cwd, 'npx', 'eslint', '--max-warnings', '0', ...flags, '.');
    const config = documentedCode(GUIDE, 'js');
    writeFiles(cwd, { ...FILES, 'eslint.config.js': config, '.gitignore': 'node_modules\n' });
    assert.equal(gate().output, '');

    const strict = config.replace('soundness: false', '').replace('flat/recommended', 'flat/recommended-error');
    writeFiles(cwd, { 'eslint.config.js': strict });
    assert.match(gate().output, /fixable\.js[^]*left\.js/);
    const setUp = ['init', 'config user.name test', 'config user.email test@example.com', 'add .', 'commit -m Start'];
    for (const line of setUp) succeed(cwd, 'git', ...line.split(' '));
    succeed(cwd, 'sh', '-c', documentedCode(GUIDE, 'sh'));
    assert.match(read('fixable.js'), FIXED);
    assert.equal(succeed(cwd, 'git', 'status', '--porcelain'), '');
    assert.equal(gate().status, 0);

    writeFiles(cwd, { 'left.js': FILES['left.js'] + FILES['left.js'].replace('Point()', 'Other()') });
    assert.equal(gate().status, 1);

    writeFiles(cwd, { 'left.js': '/** A point. */\nexport class Point {}\n' });
    assert.deepEqual([gate().status, gate('--prune-suppressions').status, gate().status], [2, 0, 0]);
  });

  it('switch with no report under `.eslintrc`, also where a shared config brings the preset', () => {
    const { cwd } = installProject({ eslint: '8.57.1' }, ALIAS);
    const documented = JSON.parse(documentedCode(GUIDE, 'json', 3));
    writeFiles(cwd, { ...FILES, 'shared.json': JSON.stringify({ extends: documented.extends }) });
    const statusUnder = (config) => {
      const parserOptions = { ecmaVersion: 2022, sourceType: 'module' };
      writeFiles(cwd, { '.eslintrc.json': JSON.stringify({ root: true, parserOptions, ...config }) });
      return run(cwd, 'npx', 'eslint', '--max-warnings', '0', '.').status;
    };
    const shared = { extends: './shared.json' };
    assert.deepEqual([documented, { ...documented, ...shared }, shared].map(statusUnder), [0, 0, 1]);
  });
});
