import assert from 'node:assert/strict';
import path from 'node:path';
import fc from 'fast-check';
import plugin from '../../src/index.js';
import { doc, linterFor, suggestionsIn } from '../helpers/lint.js';
import { createProject } from '../helpers/project.js';
import { check, noise, sourceFile } from './arbitraries.js';

const cwd = createProject({ 'package.json': '{ "type": "module" }', 'shape.js': 'export class Shape {}\n' });
const filename = path.join(cwd, 'file.js');

// An `-error` preset differs from the preset of warnings in severity alone. Two presets have code as their job.
const PRESETS = Object.keys(plugin.configs)
  .filter((name) => /^flat\/(?!.*(?:-error|-mixed|migrate|upgrade))/.test(name))
  .map((name) => name.slice('flat/'.length));
const MAIN_PRESETS = new Set(['recommended', 'declarations', 'all']);

const SAVED_AS = [
  (text) => text.replaceAll('\n', '\r\n'),
  (text) => text.replaceAll('\n', '\r'),
  (text) => `\uFEFF${text}`,
];

function assertKeeps(linter, { code, words }, output, subject) {
  assert.equal(linter.programOf(output), linter.programOf(code), `${subject} changes the program.`);
  assert.deepEqual(
    words.filter((word) => !output.toLowerCase().includes(word)),
    [],
    `${subject} loses words:\n${output}`,
  );
}

function assertPromises(linter, file) {
  const { output, messages } = linter.fix(file.code);
  assertKeeps(linter, file, output, 'The fix');
  for (const { desc, output: suggested } of suggestionsIn(output, messages)) {
    const words = desc.startsWith('Remove') ? [] : file.words;
    assertKeeps(linter, { ...file, words }, suggested, `"${desc}"`);
  }
  assert.deepEqual(
    messages.filter(({ fix }) => fix).map(({ ruleId }) => ruleId),
    [],
    `The fix does not settle:\n${output}`,
  );
  return output;
}

describe('every fix and suggestion keeps the program and the words, and settles', () => {
  for (const preset of PRESETS) {
    it(`with ${preset}`, () => {
      const linter = linterFor({ preset, cwd, filename });
      check(sourceFile, MAIN_PRESETS.has(preset) ? 200 : 25, (file) => assertPromises(linter, file));
    });
  }

  for (const mode of ['jsdoc', 'closure', 'permissive']) {
    it(`in ${mode} mode`, () => {
      const linter = linterFor({ preset: 'all', settings: { mode }, cwd, filename });
      check(sourceFile, 40, (file) => assertPromises(linter, file));
    });
  }

  it('however the file is saved', () => {
    const linter = linterFor({ preset: 'recommended', cwd, filename });
    check(fc.tuple(sourceFile, fc.constantFrom(...SAVED_AS)), 100, ([{ code }, save]) => {
      fc.pre(!code.startsWith('#!'));
      assert.equal(linter.fix(save(code)).output, save(linter.fix(code).output));
    });
  });

  it('where a type follows empty brackets', () => {
    const code = '/**\n * @param [] {string}\n */\nfunction f(a) {}\n';
    assertPromises(linterFor({ preset: 'all', cwd, filename }), { code, words: ['string'] });
  });

  it('where a block has many described typedefs between other tags', () => {
    const words = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'];
    const code = doc(...words.flatMap((word) => [`@typedef {object} ${word}Type ${word}`, '@desc A note.']));
    assertPromises(linterFor({ preset: 'all-typescript', cwd, filename }), { code, words });
  });

  const MISSPELLED = {
    'a parameter': doc('@callback Visit', '@Param {1} a', '@param {2} b', '@returns {void}'),
    'a typedef': doc('@typedef {object} A', '@property {1} b', '@Typedef {object} C', '@property {2} d'),
    'the type of a function': `${doc('@Type {(a: 1) => void}')}function f(a) {}\n`,
    'a name that the project exports too': `${doc('@Typedef {1} Shape')}let a;\n${doc('@type {Shape}')}let b;\n`,
  };
  for (const preset of ['recommended', 'all']) {
    for (const [name, code] of Object.entries(MISSPELLED)) {
      it(`with ${preset}, as if the tag of ${name} were spelled right`, () => {
        const linter = linterFor({ preset, cwd, filename });
        const spelledRight = code.replace(/@[A-Z]/, (start) => start.toLowerCase());
        assert.equal(linter.fix(code).output, linter.fix(spelledRight).output);
      });
    }
  }

  it('on any text in a comment', () => {
    const linter = linterFor({ preset: 'all', cwd, filename });
    check(noise, 200, (text) => assertPromises(linter, { code: `${text}\nfunction f(a) { return a; }\n`, words: [] }));
  });
});
