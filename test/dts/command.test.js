import assert from 'node:assert/strict';
import { existsSync, rmSync } from 'node:fs';
import path from 'node:path';
import { doc } from '../helpers/lint.js';
import { writeFiles } from '../helpers/project.js';
import { dtsProject } from './run-command.js';

const SIZE = `${doc('Measures.', '@param {Shape} shape The shape.', '@param {*} options')}export function size(shape, options) { return 1; }\n`;
const SHAPE = 'export class Shape { x = 1; }\n';
const clean = () => dtsProject({ 'size.js': SIZE, 'inner/shape.js': SHAPE });

describe('jsdoc-dts', () => {
  it('fixes in memory, emits with descriptions, and prints a summary', () => {
    const project = clean();
    assert.deepEqual(project.run(), {
      status: 0,
      stdout:
        '2 files, 0 errors. Typed `any`: 1 of 2 parameters, 0 of 1 returns, 0 of 1 properties.\n' +
        'Documented API: 1 declaration, 1 (100%) emitted, 0 (0%) fully typed.\n',
      stderr: '',
    });
    assert.match(
      project.declared('size.d.ts'),
      /size\(shape: Shape, options: any\): number;.* from '.\/inner\/shape.js'/,
    );
    assert.match(project.read('types/size.d.ts'), /Measures\./);
    assert.equal(project.read('lib/size.js'), SIZE);
  });

  it("leaves out the package's own build, and says so", () => {
    const project = dtsProject({ 'a.js': "export { b } from 'own';" });
    writeFiles(project.cwd, {
      'package.json': '{ "name": "own", "exports": "./build/own.js" }',
      'build/own.js': 'export const b = 1;',
    });
    assert.match(project.run().stdout, /`own` resolves to this package's own build/);
    assert.equal(existsSync(path.join(project.cwd, 'types/a.d.ts')), true);
  });

  it('also emits what an input imports, hand-written declarations included', () => {
    const project = dtsProject({
      'a.mjs': "#!/usr/bin/env node\nexport { b } from './b.cjs';\n/** @type {import('./c.js').C} */\nexport let c;",
      'b.cjs': 'exports.b = 1;',
      'c.d.ts': 'export interface C {}',
      'unused.js': '',
    });
    assert.match(project.call(['lib/a.mjs', '--out-dir', 'types']).stdout, /^3 files, 0 errors/);
    assert.equal(project.declared('b.d.cts'), 'export const b: 1;');
  });

  it('prints an error at the comment that causes it, with advice', () => {
    const method = (name, type) => `  /** @param {${type}} a */\n  ${name}(a) {}\n`;
    const { status, stdout } = dtsProject({
      'a.js': `export class A {\n${method('one', 'Nowhere')}${method('two', '1 | Nowhere')}}\n`,
    }).run();
    assert.equal(status, 1);
    assert.deepEqual(stdout.match(/^lib.*?TS\d+/gm), ['lib/a.js:2:15: TS2304', 'lib/a.js:4:19: TS2304']);
    assert.match(stdout, /"aliases": \{ "Nowhere"[^]*1 file, 2 errors/);
  });

  it('names the member to replace, the package to install, and the syntax to correct', () => {
    const { stdout } = dtsProject({
      'a.js':
        'export class A { m() { return 1; } }\nexport class B extends A {\n  /** @returns {string} */\n  m() {}\n}',
      'b.js': "/** @type {import('absent').T} */\nexport let b;",
      'c.js': '/** @param {1} c */\nlet let;(',
    }).run();
    assert.match(stdout, /lib\/a.js:3:3: TS2416.*\n.*"memberReplacements": \{ "B#m"/);
    assert.match(stdout, /lib\/b.js:1:12: `import\('absent'\).T` .*`any`.*\n.*Install/);
    assert.match(stdout, /lib\/c.js:2:.*\n.*Correct the syntax/);
  });

  it('refers to the `@types` package whose globals it uses', () => {
    const project = dtsProject({ 'a.js': '/** @type {Chunk} */\nexport let a;' });
    writeFiles(project.cwd, { 'node_modules/@types/host/index.d.ts': 'interface Chunk { size: number }' });
    assert.equal(project.run().status, 0);
    assert.match(project.read('types/a.d.ts'), /^\/\/\/ <reference types="host" \/>$/m);
  });

  it('reads a library in node_modules', () => {
    const project = dtsProject({});
    writeFiles(project.cwd, {
      'node_modules/theirs/package.json': '{}',
      'node_modules/theirs/size.js': SIZE,
      'node_modules/theirs/shape.js': SHAPE,
    });
    assert.match(project.call(['node_modules/theirs', '--out-dir', 'types']).stdout, /^2 files, 0 errors/);
  });

  it('with --check writes nothing, and fails on missing, stale and orphaned files', () => {
    const project = clean();
    assert.match(project.run('--check').stdout, /types\/size.d.ts: This file is missing/);
    assert.equal(existsSync(path.join(project.cwd, 'types')), false);
    project.run();
    assert.equal(project.run('--check').status, 0);

    writeFiles(project.cwd, { 'lib/inner/shape.js': SHAPE.replace('x =', 'y =') });
    rmSync(path.join(project.cwd, 'lib/size.js'));
    writeFiles(project.cwd, { 'lib/other.js': 'export {};' });
    const { status, stdout } = project.run('--check');
    assert.equal(status, 1);
    assert.match(
      stdout,
      /shape.d.ts: This file is stale: it differs[^]*size.d.ts: This file is stale: its source no longer exists/,
    );
    project.run();
    assert.equal(project.run('--check').status, 0);
  });

  it('never overwrites or removes a file that it did not write', () => {
    const project = clean();
    writeFiles(project.cwd, { 'types/size.d.ts': 'export {};', 'types/own.d.ts': 'export {};' });
    const { status, stderr } = project.run();
    assert.deepEqual([status, project.read('types/size.d.ts')], [2, 'export {};']);
    assert.match(stderr, /size.d.ts was not written by jsdoc-dts/);
    rmSync(path.join(project.cwd, 'types/size.d.ts'));
    assert.deepEqual([project.run().status, project.read('types/own.d.ts')], [0, 'export {};']);
  });

  it('leaves everything as it was when a file cannot be written', () => {
    const project = dtsProject({ 'a.js': 'export let a;', 'm/new.js': 'export {};' });
    project.call(['lib/a.js', '--out-dir', 'types']);
    const before = project.read('types/a.d.ts');
    writeFiles(project.cwd, { 'lib/a.js': 'export let b;', 'lib/z/last.js': 'export {};', 'types/z': 'A file.' });
    assert.equal(project.run('--init').status, 2);
    assert.equal(project.read('types/a.d.ts'), before);
    for (const file of ['types/m', 'jsdoc-dts.config.json'])
      assert.equal(existsSync(path.join(project.cwd, file)), false);
  });

  it("follows the project's `imports` and `paths`, and writes paths that lead to the declarations", () => {
    const project = dtsProject({
      'a.js': "export { B } from '#b';\nexport { C } from '~/c.js';",
      'b.js': 'export class B {}',
      'inner/c.js': 'export class C {}',
    });
    const compilerOptions = { lib: ['es2020'], module: 'nodenext', paths: { '~/*': ['./lib/inner/*'] } };
    writeFiles(project.cwd, {
      'package.json': JSON.stringify({
        type: 'module',
        imports: { '#b': { types: './types/b.d.ts', default: './lib/b.js' } },
      }),
      'jsconfig.json': JSON.stringify({ compilerOptions }),
    });
    assert.deepEqual([project.run().status, project.run('--check').status], [0, 0]);
    assert.equal(project.declared('a.d.ts'), 'export { B } from "./b.js"; export { C } from "./inner/c.js";');
  });

  it('can write beside the source, again and again', () => {
    const project = clean();
    assert.deepEqual(
      [[], ['--check']].map((flags) => project.call(['lib', '--out-dir', 'lib', ...flags]).status),
      [0, 0],
    );
  });

  it('shows progress on a terminal, help and its version', () => {
    const project = clean();
    assert.match(project.call(['lib', '--out-dir', 'types'], true).stderr, /Fixing comments: 2 of 2/);
    assert.match(project.call(['--help']).stdout, /^Usage: jsdoc-dts/);
    assert.match(project.call(['--version']).stdout, /^\d+\.\d+\.\d+\n$/);
  });

  const INVALID_CALLS = {
    '--out-dir types': /at least one file/,
    lib: /--out-dir is missing/,
    'lib --out-dir types --force': /--force/,
    'lib --out-dir types --init --check': /cannot go with --check/,
    'absent --out-dir types': /absent does not exist/,
    'package.json --out-dir types': /contains no JavaScript/,
    'lib --out-dir package.json': /Cannot write to --out-dir/,
    'lib --out-dir types --config absent.json': /Cannot read absent.json/,
  };
  for (const [call, message] of Object.entries(INVALID_CALLS)) {
    it(`exits with 2 for \`${call}\``, () => {
      const { status, stderr } = clean().call(call.split(' '));
      assert.equal(status, 2);
      assert.match(stderr, message);
    });
  }
});
