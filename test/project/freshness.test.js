import assert from 'node:assert/strict';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { linterFor } from '../helpers/lint.js';
import { createProject, writeFiles } from '../helpers/project.js';

const RULES = { 'no-undefined-types': 'error', 'check-type-imports': 'error' };
const use = (type) => `/** @type {${type}} */\nexport let value;`;
const parts = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`part${index}.js`, use('Absent')]));

function project(files) {
  const cwd = createProject({ 'package.json': '{ "type": "module" }', ...files });
  const lint = (name, type) =>
    linterFor({ rules: RULES, cwd, filename: path.join(cwd, name) })
      .verify(use(type))
      .map(({ messageId }) => messageId);
  return { cwd, lint };
}

describe('a long-lived process', () => {
  it('sees a change to an imported file in the middle of a long run', () => {
    const { cwd, lint } = project({ ...parts(400), 't.js': 'export class A {}' });
    for (let index = 0; index < 40; index++)
      lint(`part${index}.js`, "Absent | import('./t.js').A | import('./u.js').A");
    writeFiles(cwd, { 't.js': 'export class Renamed {}' });
    assert.deepEqual(lint('part40.js', "import('./t.js').A"), ['missingExport']);
    assert.deepEqual(lint('part41.js', "import('./u.js').A"), ['missingFile']);
    writeFiles(cwd, { 'u.js': 'export class A {}' });
    assert.deepEqual(lint('part42.js', "import('./u.js').A"), []);
  });

  it('sees any change when a file is linted again', async () => {
    const { cwd, lint } = project(parts(400));
    for (let index = 0; index < 40; index++) lint(`part${index}.js`, 'Absent');
    writeFiles(cwd, { 'globals.d.ts': 'interface Absent {}' });
    await setImmediate();
    assert.deepEqual(lint('part39.js', 'Absent'), []);
  });

  it('sees a change to an extended config, and a package that is installed', () => {
    const { cwd, lint } = project({
      'tsconfig.json': '{ "extends": "./base" }',
      'base.json': '{ "compilerOptions": { "lib": ["es5"] } }',
    });
    assert.deepEqual(lint('a.js', "HTMLElement | import('p').A"), ['undefined']);
    writeFiles(cwd, { 'base.json': '{ "compilerOptions": { "lib": ["es5", "dom"] } }' });
    assert.deepEqual(lint('a.js', "HTMLElement | import('p').A"), []);
    writeFiles(cwd, { 'node_modules/p/index.d.ts': 'export {};' });
    assert.deepEqual(lint('a.js', "HTMLElement | import('p').A"), ['missingExport']);
  });

  const UNBUILT = {
    types: [{ types: 'dist/types/main.d.ts' }, 'p'],
    exports: [{ exports: { types: './dist/types/main.d.ts', default: './dist/main.js' } }, 'p'],
    'a pattern in exports': [{ exports: { './*': './dist/types/*.js' } }, 'p/main'],
    typesVersions: [{ typesVersions: { '*': { '*': ['dist/types/*'] } } }, 'p/main'],
    'a plain subpath': [{}, 'p/dist/types/main.js'],
  };
  for (const [name, [fields, specifier]] of Object.entries(UNBUILT)) {
    it(`sees the first build of a dependency that has ${name}`, () => {
      const { cwd, lint } = project({
        'node_modules/p/package.json': JSON.stringify({ name: 'p', ...fields }),
        'node_modules/p/dist/main.js': '',
      });
      assert.deepEqual(lint('a.js', `import('${specifier}').A`), []);
      writeFiles(cwd, { 'node_modules/p/dist/types/main.d.ts': 'export {};' });
      assert.deepEqual(lint('a.js', `import('${specifier}').A`), ['missingExport']);
    });
  }

  it("sees the first build of the package's own imports", () => {
    const { cwd, lint } = project({
      'package.json': '{ "imports": { "#a": { "types": "./out/a.d.ts", "default": "p" } } }',
    });
    assert.deepEqual(lint('a.js', "import('#a').A"), []);
    writeFiles(cwd, { 'out/a.d.ts': 'export {};' });
    assert.deepEqual(lint('a.js', "import('#a').A"), ['missingExport']);
  });

  it('does not look at every file for every file', () => {
    const count = 600;
    const { lint } = project(parts(count));
    const { statSync } = fs;
    let calls = 0;
    fs.statSync = (...values) => (calls++, statSync(...values));
    syncBuiltinESMExports();
    try {
      for (let index = 0; index < count; index++) lint(`part${index}.js`, 'Absent');
    } finally {
      fs.statSync = statSync;
      syncBuiltinESMExports();
    }
    assert.ok(calls > count && calls < 25 * count, String(calls));
  });
});
