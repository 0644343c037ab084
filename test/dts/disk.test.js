import assert from 'node:assert/strict';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { constants } from 'node:os';
import path from 'node:path';
import { writeFiles } from '../helpers/project.js';
import { dtsProject } from './run-command.js';

/** Runs `action` while a function of `fs` fails for the paths that match. Permissions would not stop root. */
function whileFailing(name, pattern, code, action) {
  const original = fs[name];
  fs[name] = (file, ...rest) => {
    if (!pattern.test(file)) return original(file, ...rest);
    // A write that fails has already emptied its file.
    if (name === 'writeFileSync') original(file, '');
    const errno = process.platform === 'win32' ? -4092 : -constants.errno[code];
    throw Object.assign(new Error(`${code}: ${file}`), { code, errno, path: file });
  };
  syncBuiltinESMExports();
  try {
    return action();
  } finally {
    fs[name] = original;
    syncBuiltinESMExports();
  }
}

describe('jsdoc-dts and the disk', () => {
  for (const call of ['writeFileSync', 'renameSync']) {
    it(`keeps the earlier output whole when ${call} fails, and the next run succeeds`, () => {
      const project = dtsProject({ 'a.js': 'export let a;', 'b.js': 'export let b;' });
      const output = () => fs.readdirSync(path.join(project.cwd, 'types')).map((name) => project.read(`types/${name}`));
      project.run();
      const before = output();
      writeFiles(project.cwd, { 'lib/a.js': 'export let newA;', 'lib/b.js': 'export let newB;' });
      const { status, stderr } = whileFailing(call, /b\.d\.ts/, 'ENOSPC', project.run);
      assert.deepEqual([status, output()], [2, before]);
      assert.match(stderr, /Cannot write to --out-dir: ENOSPC/);
      assert.equal(project.run().status, 0);
      assert.match(output().join(), /newA[^]*newB/);
    });
  }

  it('replaces what an interrupted run left', () => {
    const project = dtsProject({ 'a.js': 'export let a;' });
    writeFiles(project.cwd, { 'types/a.d.ts': '', 'types/.a.d.ts.tmp': '// Writ' });
    assert.equal(project.run().status, 0);
    assert.deepEqual(fs.readdirSync(path.join(project.cwd, 'types')), ['a.d.ts']);
  });

  it('writes through a link', () => {
    const project = dtsProject({ 'a.js': 'export let a;' });
    writeFiles(project.cwd, { 'kept.d.ts': '', 'types/other.txt': '' });
    fs.symlinkSync('../kept.d.ts', path.join(project.cwd, 'types/a.d.ts'));
    project.run();
    assert.match(project.read('kept.d.ts'), /let a/);
  });

  const UNREADABLE = {
    'an input': ['readFileSync', /lib.b\.js$/, /Cannot read lib.b\.js: permission denied/],
    'a folder': ['readdirSync', /lib.inner$/, /Cannot read lib.inner: permission denied/],
    'an imported file': ['readFileSync', /shared\.d\.ts$/, /Cannot read shared\.d\.ts: permission denied/],
    'its config': ['readFileSync', /dts\.config\.json$/, /Cannot read jsdoc-dts\.config\.json: permission denied/],
    "the compiler's config": ['openSync', /jsconfig\.json$/, /jsconfig\.json cannot be read/],
  };
  for (const [name, [call, pattern, message]] of Object.entries(UNREADABLE)) {
    it(`names ${name} that cannot be read`, () => {
      const project = dtsProject({ 'a.js': "export * from '../shared.js';", 'b.js': '', 'inner/c.js': '' }, {});
      writeFiles(project.cwd, { 'shared.d.ts': 'export {};' });
      const { status, stderr } = whileFailing(call, pattern, 'EACCES', project.run);
      assert.match(stderr, message);
      assert.deepEqual([status, fs.existsSync(path.join(project.cwd, 'types'))], [2, false]);
    });
  }

  it("names an input that is a dangling link, but not an editor's lock", () => {
    const project = dtsProject({ 'a.js': 'export let a;' });
    fs.symlinkSync('user@host', path.join(project.cwd, 'lib/.#a.js'));
    assert.equal(project.run().status, 0);
    fs.symlinkSync('gone.js', path.join(project.cwd, 'lib/b.js'));
    assert.match(project.run().stderr, /Cannot read lib.b\.js: no such file/);
  });

  const BROKEN_CONFIGS = {
    '{ "extends": "./gone.json" }': /jsconfig\.json cannot be read in full: File '\.\/gone\.json' not found/,
    '{ "extends": "./jsconfig.json" }': /Circularity/,
    '{ "extends": "./broken.json" }': /broken\.json has a syntax error/,
    '{ "include": "lib" }': /jsconfig\.json cannot be read in full: An option has a value of the wrong type/,
    '{ "compilerOptions": {': /jsconfig\.json has a syntax error/,
    '[]': /holds no JSON object/,
  };
  for (const [text, message] of Object.entries(BROKEN_CONFIGS)) {
    it(`refuses the config ${text}`, () => {
      const project = dtsProject({ 'a.js': 'export let a;' });
      writeFiles(project.cwd, { 'jsconfig.json': text, 'broken.json': '{ "a" 1 }' });
      const { status, stderr } = project.run();
      assert.match(stderr, message);
      assert.equal(status, 2);
    });
  }

  it('accepts comments and trailing commas in the config', () => {
    const project = dtsProject({ 'a.js': 'export let a;' });
    const text = '// A, "b\n{ "compilerOptions": { "lib": ["es5", /* ] */ ], "paths": { "/*": ["./*/,]"] }, }, }';
    writeFiles(project.cwd, { 'jsconfig.json': text });
    assert.equal(project.run().status, 0);
  });
});
