import assert from 'node:assert/strict';
import path from 'node:path';
import { emitDeclarations, VERSIONS } from '../helpers/compilers.js';
import { readExportedTypes } from '../helpers/exported-types.js';
import { doc, linterFor } from '../helpers/lint.js';
import { createProject, writeFiles } from '../helpers/project.js';

const TEXT = doc('Runs.');
const declared = (parameters, body = '') => `${TEXT}export function run(${parameters}) {${body}}`;
const OPTIONS = '{ run(options: { size: number }, ...rest: string[]): number }';

// Each compiles as it is. `changes` is text that the fix must write, so that a case cannot pass by being left alone.
const CASES = {
  'keys with defaults': { code: declared("{ deep = false, tag = '', depth = -1 } = {}"), changes: '[root0.deep]' },
  'nested keys with defaults': { code: declared('{ size: { width = 1 } = {} } = {}'), changes: '[root0.size.width]' },
  'elements with defaults': { code: declared('[a = 1, b = `b`]'), changes: '{[number?, string?]}' },
  'a key that is no name': { code: declared("{ 'aria-label': label = '' } = {}"), changes: '"aria-label"?' },
  'a default that is no literal': { code: declared('{ since = new Date() } = {}'), changes: '@param root0' },
  'a default for the whole pattern': { code: declared('{ size } = { size: 1 }'), changes: '@param root0' },
  'a rest parameter under `@satisfies`': {
    code: `${doc('@satisfies {(a: number, ...rest: string[]) => string[]}')}export const run = (a, ...rest) => rest;`,
    changes: '@param rest',
  },
  'a method of a typed object': {
    code: `/** @type {${OPTIONS}} */\nexport const a = {\n${TEXT}run({ size }, ...rest) { return size + rest.length; } };`,
    changes: '@param root0',
  },
  'a callback': {
    code: `export const sizes = [{ size: 1 }].map(\n${TEXT}({ size }) => size);`,
    changes: '@param root0',
  },
  'a readonly array': {
    code: `${doc('@param {readonly string[]} a', '@param {string[]} b')}export function run(a, b) {}`,
    changes: '{Array<string>} b',
  },
  'the keys of `Object`': {
    code: `${doc('@param {keyof Object} a', '@param {String} b')}export function run(a, b) {}`,
    changes: '{string}',
  },
};

describe('the stubs and style fixes of recommended keep the types that the compilers had', () => {
  const entries = Object.entries(CASES);
  const outputs = [];
  let root, results;

  before(() => {
    root = createProject({ 'package.json': '{ "type": "module" }' });
    const settings = { preferredTypes: { '[]': 'Array<>' } };
    for (const [index, [, { code }]] of entries.entries()) {
      const filename = path.join(root, `after${index}.js`);
      outputs.push(linterFor({ preset: 'recommended', settings, cwd: root, filename }).fix(code).output);
      writeFiles(root, { [`before${index}.js`]: code, [`after${index}.js`]: outputs[index] });
    }
    results = VERSIONS.map((version) => {
      const { outDir, errors } = emitDeclarations(version, root);
      const pair = (index) => ['after', 'before'].map((name) => path.join(outDir, `${name}${index}.d.ts`));
      const read = readExportedTypes(entries.flatMap((_, index) => pair(index)));
      return { version, errors, typesOf: (index) => pair(index).map(read) };
    });
  });

  for (const [index, [name, { changes }]] of entries.entries()) {
    it(`for ${name}`, () => {
      assert.ok(outputs[index].includes(changes), outputs[index]);
      for (const { version, errors, typesOf } of results) {
        const [after, before] = typesOf(index);
        const own = errors.filter(({ file }) => new RegExp(`\\D${index}\\.js$`).test(file)).map(({ text }) => text);
        assert.deepEqual({ version, own, ...after }, { version, own: [], errors: [], types: before.types });
      }
    });
  }
});
