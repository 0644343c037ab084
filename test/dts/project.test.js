import assert from 'node:assert/strict';
import { doc } from '../helpers/lint.js';
import { writeFiles } from '../helpers/project.js';
import { dtsProject } from './run-command.js';

const typedef = (type) => `/** @typedef {${type}} Size */\nexport {};`;
const USER = `${doc('@param {Size} size')}export function grow(size) {}`;

function projectWith(sources, others) {
  const project = dtsProject(sources);
  writeFiles(project.cwd, others);
  return project;
}

describe('jsdoc-dts, among other files', () => {
  it('takes a type from an input, although a file that is none defines it too', () => {
    const project = projectWith(
      { 'a.js': USER, 'size.js': typedef('number') },
      { 'draft/size.js': typedef('string'), 'draft/global.js': '/** @typedef {1} Size */' },
    );
    assert.equal(project.run().status, 0);
    assert.match(project.declared('a.d.ts'), /\.\/size\.js/);
  });

  it('takes no type from a file that no input imports', () => {
    const { stdout } = projectWith({ 'a.js': USER }, { 'test/size.js': typedef('string') }).run();
    assert.match(stdout, /Cannot find name 'Size'[^]*\n1 file, 1 error/);
  });

  it('writes out no default type argument of an installed type, but keeps those of the author', () => {
    const project = projectWith(
      {
        'a.js': `import { Bell } from 'bell';\nexport class A extends Bell {}\nexport const b = new Bell();\n${doc('@type {Bell<1, string>}')}export let c;`,
      },
      {
        'node_modules/bell/index.d.ts': 'type None = [never];\nexport class Bell<T = None, U = string> { t: T; u: U }',
      },
    );
    assert.equal(project.run().status, 0);
    assert.match(project.declared('a.d.ts'), /extends Bell \{.* b: Bell;.* c: Bell<1, string>;/);
  });

  it('keeps the constructor of an installed base whose options have no public name', () => {
    const project = projectWith(
      {
        'a.js':
          "const { Bell } = require('bell');\nclass A extends Bell { m() {} }\nclass B extends A {}\nmodule.exports = { A, B };",
      },
      {
        'node_modules/bell/index.d.ts':
          'interface Options { a: 1 }\nexport class Bell { constructor(options?: Options) }\nexport {};',
      },
    );
    assert.equal(project.run().status, 0);
    assert.match(project.declared('a.d.ts'), /A extends Bell \{ m\(\): void; \}.* B extends A \{ \}/);
  });

  it('notes a base class without types', () => {
    const { status, stdout } = projectWith(
      { 'a.js': "import Horn from 'horn';\n\n/** A van. */\nexport class Van extends Horn {}" },
      { 'node_modules/horn/index.js': '' },
    ).run();
    assert.equal(status, 0);
    assert.match(stdout, /^lib\/a\.js:3:1: Note: The base class of `Van` has no types/);
  });

  it('reports the methods that it gives to a helper which it cannot follow', () => {
    const { stdout } = dtsProject({
      'a.js': `${doc('@constructor')}export function A() {}\ndecorate(A.prototype, {\n/** Runs. */\nrun() {} });`,
    }).run();
    assert.match(stdout, /`A#run` is documented, but is missing/);
  });

  it('reports a path that leads nowhere, and advises no package for it', () => {
    const { stdout } = dtsProject({
      'a.js': "export { b } from './b.js';\nexport * from './c.js';",
      'd.d.ts': "export { e } from './e.js';",
    }).run();
    assert.match(stdout, /`b` is exported, but `\.\/b\.js` does not exist[^]*All of `\.\/c\.js` is exported/);
    assert.match(stdout, /Correct the path `\.\/e\.js`/);
    assert.doesNotMatch(stdout, /Install/);
  });

  it('passes on as `any` what a package without types exports', () => {
    const project = projectWith(
      { 'a.js': "import c from 'horn';\nexport { a, x as b } from 'horn';\nconst d = 1;\nexport { d, c };" },
      { 'node_modules/horn/index.js': '' },
    );
    assert.equal(project.run().status, 0);
    assert.match(project.declared('a.d.ts'), /^(?=.* as a\b)(?=.* as b\b)(?=.* as c\b)(?=.*const d: 1)/);
  });
});

describe('jsdoc-dts --project', () => {
  const compilerOptions = { lib: ['es2020'], paths: { '@/*': ['../lib/*'] } };
  const create = () =>
    projectWith(
      { 'a.js': "export { b } from '@/b.js';", 'b.js': 'export const b = 1;', 'c.test.js': 'export const c = 1;' },
      { 'build/tsconfig.json': JSON.stringify({ compilerOptions, include: ['../lib'], exclude: ['../**/*.test.js'] }) },
    );

  it('takes the inputs and the options from the config', () => {
    const project = create();
    const { status, stdout } = project.call(['--project', 'build', '--out-dir', 'types']);
    assert.deepEqual([status, stdout.slice(0, 7)], [0, '2 files']);
    assert.match(project.declared('a.d.ts'), /from "\.\/b\.js"/);
  });

  it('takes only the options if there are inputs', () => {
    assert.match(create().run('-p', 'build/tsconfig.json').stdout, /^3 files, 0 errors/);
  });

  it('refuses a config that is missing or has no JavaScript', () => {
    const project = projectWith({}, { 'empty.json': '{ "include": ["none"] }' });
    const run = (config) => project.call(['--project', config, '--out-dir', 'types']).stderr;
    assert.match(run('absent'), /there is none at absent/);
    assert.match(run('empty.json'), /includes no JavaScript/);
  });
});
