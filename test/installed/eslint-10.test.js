import assert from 'node:assert/strict';
import { chmodSync, cpSync } from 'node:fs';
import path from 'node:path';
import { documentedCode, installProject, packed, run, succeed } from '../helpers/installed.js';
import { writeFiles } from '../helpers/project.js';
import { FAULTY, FIXED, flatConfig } from './sample.js';

describe('the packed plugin on ESLint 10, beside TypeScript 7', () => {
  let cwd, read, installOutput;
  const eslint = (...parameters) => run(cwd, 'npx', 'eslint', ...parameters);

  before(() => {
    ({ cwd, read, installOutput } = installProject({ eslint: '10.17.0', typescript: '7.1.2' }));
    writeFiles(cwd, { 'eslint.config.mjs': documentedCode('README.md', 'js') });
  });

  it("installs without a warning about itself, and leaves the user's `tsc` alone", () => {
    assert.doesNotMatch(installOutput, /warn.*eslint-plugin-jsdoc-sound/i);
    assert.match(succeed(cwd, 'npx', 'tsc', '--version'), /7\.1\.2/);
  });

  it('passes publint', () => succeed('.', 'npx', 'publint', '--strict', packed()));

  it('is one object for `import` and `require`', () => {
    const script = `
      const required = require('eslint-plugin-jsdoc-sound');
      const { getJsdocProcessorPlugin } = require('eslint-plugin-jsdoc-sound/getJsdocProcessorPlugin.js');
      import('eslint-plugin-jsdoc-sound').then((imported) => console.log(
        imported.default === required,
        required.configs['flat/recommended'].plugins.jsdoc === required,
        required.jsdoc === imported.jsdoc,
        getJsdocProcessorPlugin === imported.getJsdocProcessorPlugin,
      ));`;
    assert.equal(succeed(cwd, 'node', '--input-type=commonjs', '-e', script), 'true true true true\n');
  });

  it('has types that take a right config and refuse a wrong one', () => {
    writeFiles(cwd, {
      'typed/config.ts': `import plugin, { getJsdocProcessorPlugin, jsdoc } from 'eslint-plugin-jsdoc-sound';
        import { defineConfig } from 'eslint/config';
        export default defineConfig(
          plugin.configs['flat/declarations'],
          plugin.configs.examples,
          { plugins: { jsdoc: plugin, examples: getJsdocProcessorPlugin({ checkParams: true }) } },
          jsdoc({ config: 'flat/recommended', settings: { mode: 'closure' }, rules: { 'jsdoc/check-alignment': ['warn', { innerIndent: 0 }] } }),
          // @ts-expect-error
          jsdoc({ rules: { 'jsdoc/check-alignment': ['warn', { innerIndent: 'none' }] } }),
        );`,
    });
    succeed(cwd, 'npx', 'tsc', '--strict', '--noEmit', '--module', 'nodenext', 'typed/config.ts');
  });

  it('fixes the examples, once and for all', () => {
    cpSync('examples', path.join(cwd, 'examples'), { recursive: true });
    assert.equal(eslint('--max-warnings', '0', 'examples').status, 1);
    succeed(cwd, 'npx', 'eslint', '--fix', '--max-warnings', '0', 'examples');
    assert.match(read('examples/shape.js'), /@overload/);
  });

  it('loads neither the compiler nor another library for an ordinary file', () => {
    const spy = `import { createRequire } from 'node:module';
      process.on('exit', () => console.log(Object.keys(createRequire(import.meta.url).cache).join('\\n')));`;
    writeFiles(cwd, { 'ordinary/a.js': FAULTY, 'ordinary/eslint.config.js': flatConfig('', spy) });
    const { stdout } = eslint('--fix', 'ordinary/a.js');
    assert.match(stdout, /node_modules\/eslint\//);
    assert.doesNotMatch(stdout, /node_modules\/(typescript|jsdoc-type-pratt-parser|@es-joy)\//);
    assert.match(read('ordinary/a.js'), FIXED);
  });

  it('gives the same results with --concurrency', () => {
    const item = (index) =>
      `/** An item. */\nexport class Item${index} {}\n/** @type {Item${(index + 1) % 12}} */\nexport let next;\n`;
    writeFiles(cwd, {
      'many/package.json': '{}',
      ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`many/${index}.js`, item(index)])),
    });
    const [alone, inThreads] = ['off', '2'].map(
      (threads) => eslint('--concurrency', threads, '--fix-dry-run', '--format', 'json', 'many').stdout,
    );
    assert.equal(alone.match(/@import/g).length, 12);
    assert.equal(inThreads, alone);
  });

  it('works with --cache, which does not see a change in another file', () => {
    const gate = (...flags) => eslint('--max-warnings', '0', ...flags, 'cached').status;
    writeFiles(cwd, {
      'cached/a.js': 'export class A {}\n',
      'cached/b.js': "/** @type {import('./a.js').A} */\nexport let b;\n",
    });
    assert.equal(gate('--cache'), 0);
    writeFiles(cwd, { 'cached/a.js': 'export class Renamed {}\n' });
    assert.deepEqual([gate('--cache'), gate()], [0, 1]);
  });

  it('lints again under --cache when an option of the processor or of an extra rule changes', () => {
    const statusWith = (config) => {
      writeFiles(cwd, {
        'options/a.js': '/**\n * @example\n * var a;\n */\nexport class A {}\n',
        'options/eslint.config.js': `import { getJsdocProcessorPlugin, jsdoc } from 'eslint-plugin-jsdoc-sound';
          export default [${config}];`,
      });
      return eslint('--cache', 'options/a.js').status;
    };
    const processor = (captionRequired) =>
      `{ files: ['a.js'], plugins: { e: getJsdocProcessorPlugin({ captionRequired: ${captionRequired} }) }, processor: 'e/examples' }`;
    const forbid = (context) =>
      `jsdoc({ extraRuleDefinitions: { forbid: { a: { contexts: [{ context: '${context}', message: 'No.' }] } } }, rules: { 'jsdoc/forbid-a': 2 } })`;
    const configs = [processor(false), processor(true), forbid('FunctionDeclaration'), forbid('ClassDeclaration')];
    assert.deepEqual(configs.map(statusWith), [0, 1, 0, 1]);
  });

  it('runs in the documented pre-commit hook', () => {
    const git = (...parameters) =>
      run(
        cwd,
        'git',
        '-c',
        'user.name=test',
        '-c',
        'user.email=test@example.com',
        '-c',
        'core.hooksPath=.git/hooks',
        ...parameters,
      );
    git('init');
    writeFiles(cwd, { '.git/hooks/pre-commit': documentedCode('.README/automation.md', 'sh'), 'a b.js': FAULTY });
    chmodSync(path.join(cwd, '.git/hooks/pre-commit'), 0o755);
    git('add', 'a b.js');
    assert.equal(git('commit', '-m', 'Add a file').status, 0);
    assert.match(git('show', 'HEAD:a b.js').stdout, FIXED);

    writeFiles(cwd, { 'a b.js': '/** @type {Nowhere} */\nexport let a;\n' });
    git('add', 'a b.js');
    const refused = git('commit', '-m', 'Break it');
    assert.equal(refused.status, 1);
    assert.match(refused.output, /no-undefined-types/);

    writeFiles(cwd, { 'a b.js': FAULTY });
    assert.match(git('commit', '-m', 'Commit a part').output, /unstaged changes/);
  });
});
