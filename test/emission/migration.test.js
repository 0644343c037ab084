import assert from 'node:assert/strict';
import path from 'node:path';
import ts from 'typescript';
import { measureMigration } from '../../scripts/migration/measure.js';
import { compile, filesIn, STRICT } from '../helpers/compilers.js';
import { readExportedTypes } from '../helpers/exported-types.js';
import { doc, linterFor } from '../helpers/lint.js';
import { createProject, writeFiles } from '../helpers/project.js';
import * as forms from './migration-forms.js';

// Each module exports `result`, which shows how it behaves.
const MODULES = {
  functions: `${doc('@template {object} [T=Date]', '@param {T} a', '@param {?number} [b]', '@param {...string} c', '@returns {[T, *]}')}export function f(a, b = 1, ...c) { return [a, b ?? c]; }
${doc('@param {object} o', '@param {number} o.a', '@param {string} [o.b]', '@returns {Promise<number>}')}export const g = async ({ a, b }) => a;
/** @type {function(String): Array.<number>} */
export const h = s => [s.length];
export const result = [f({}), h('ab')];`,
  classes: `${doc('@template T', '@extends {Set<T>}')}export class List extends Set {
  /** @readonly @type {number} */
  limit = 3;
  /** @param {T} first */
  constructor(first) {
    super();
    /** @protected @type {T | undefined} */
    this.first = first;
  }
  /** @type {boolean} */
  get isFull() { return this.size >= this.limit; }
}
export const result = Object.keys(new List(1));`,
  typedefs: `${doc('@template T', '@typedef {object} Box', '@property {T} value The value.', '@property {object} [meta]', '@property {1} meta.a')}
${doc('@callback Visit', '@param {Box<string>} box', '@param {number=} depth', '@returns {void}')}
/** @param {Visit} visit */
export function walk(visit) { visit({ value: 'a' }); }
export const result = /** @satisfies {Box<number>} */ ({ value: /** @type {number} */ (JSON.parse('1')) + 1 });`,
  overloads: `${doc('@overload', '@param {string} a', '@returns {string}')}${doc('@overload', '@param {number} a', '@returns {number}')}${doc('@param {string | number} a', '@returns {string | number}')}export function same(a) { return a; }
export const result = /** @type {const} */ ([same(1), same('a')]);`,
};

async function resultOf(code, fileName) {
  const { outputText } = ts.transpileModule(code, {
    fileName,
    compilerOptions: { target: 'es2022', module: 'es2022' },
  });
  return (await import(`data:text/javascript,${encodeURIComponent(outputText)}`)).result;
}

describe('a module that is renamed and fixed', () => {
  const migrated = {};
  let read, cwd;

  before(() => {
    cwd = createProject({ 'package.json': '{ "type": "module" }' });
    for (const [name, code] of Object.entries(MODULES)) {
      const filename = path.join(cwd, 'after', `${name}.ts`);
      migrated[name] = linterFor({ preset: 'migrate-to-typescript', cwd, filename }).fix(code);
      writeFiles(cwd, { [`before/${name}.js`]: code, [`after/${name}.ts`]: migrated[name].output });
    }
    const files = Object.keys(MODULES).flatMap((name) => [`before/${name}.js`, `after/${name}.ts`]);
    const options = {
      ...STRICT,
      allowJs: true,
      checkJs: true,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: cwd,
      outDir: path.join(cwd, 'types'),
    };
    const sources = files.map((file) => path.join(cwd, file));
    assert.deepEqual(compile('6.0', sources, options), []);
    read = readExportedTypes(
      sources.map((file) => file.replace(/\.[jt]s$/, '.d.ts').replace(cwd, path.join(cwd, 'types'))),
    );
  });

  for (const [name, code] of Object.entries(MODULES)) {
    it(`keeps the types and the behaviour of ${name}`, async () => {
      const { output, messages } = migrated[name];
      assert.deepEqual(messages, []);
      assert.doesNotMatch(output, /@\w+ \{/);
      const original = read(path.join(cwd, 'types/before', `${name}.d.ts`));
      assert.deepEqual(original.errors, []);
      assert.deepEqual(read(path.join(cwd, 'types/after', `${name}.d.ts`)), original);
      assert.deepEqual(await resultOf(output, 'a.ts'), await resultOf(code, 'a.js'));
    });
  }
});

for (const [title, type, files, reassigningFiles] of [
  [
    'CommonJS',
    'commonjs',
    forms.COMMONJS,
    'both-names callable chained constants constructor cycle defined extended-class extended-function extended-object forward function generic-arrow index instance lazy named object several shared store',
  ],
  ['ES modules', 'module', forms.MODULES, ''],
]) {
  describe(`a library of ${title} that is renamed and fixed`, () => {
    let result, home;

    before(async function () {
      this.timeout(0);
      const sources = Object.entries(files).map(([name, text]) => [`lib/${name}`, text]);
      const original = createProject({ 'package.json': JSON.stringify({ type }), ...Object.fromEntries(sources) });
      home = createProject();
      result = await measureMigration(original, ['lib'], home, { types: [], lib: ['es2022'] });
      // Code that a declaration file types is not checked against it.
      const isDeclared = (error) => `${/^lib\/([\w-]+)\.js/.exec(error)?.[1]}.d.ts` in files;
      assert.deepEqual(
        result.errorsBefore.filter((error) => !isDeclared(error)),
        [],
      );
    });

    it('has no tag, report or error left', () =>
      assert.deepEqual([result.tagsAfter, result.reports, result.errorsAfter], [0, [], []]));
    it('exports the same types', () => {
      assert.ok(result.exports > 20);
      assert.deepEqual(result.changedExports, []);
    });
    it('emits the same JavaScript', () => {
      assert.deepEqual(result.changedFiles, []);
      assert.equal(result.reassigningFiles.map((name) => path.basename(name, '.js')).join(' '), reassigningFiles);
    });
    it('does not depend on the order of the files', () => assert.deepEqual(result.orderDependentFiles, []));
    for (const version of ['5.9', '7.1']) {
      it(`compiles with TypeScript ${version}`, () =>
        assert.deepEqual(
          compile(version, filesIn(path.join(home, 'after'), /\.ts$/), { ...STRICT, lib: ['es2022'] }),
          [],
        ));
    }
  });
}

describe('the measurement of a migration', () => {
  it('notices an export whose type has changed', async function () {
    this.timeout(0);
    const original = createProject({
      'a.js': 'export const same = 1;\n/** @param {{ b: 2 }} a */\nexport function other(a) {}\n',
      'a.d.ts': 'export const same: 1;\nexport function other(a: { b: 1 }): void;\n',
    });
    const result = await measureMigration(original, ['a.js'], createProject(), { types: [], lib: ['es2022'] });
    assert.deepEqual(
      [result.changedExports, result.reports.length],
      [['a.js: `other` has another type in the member `b` of the parameter `a`: 1 → 2'], 1],
    );
  });
});
