import assert from 'node:assert/strict';
import { doc, linterFor } from '../helpers/lint.js';

const RUN = 'function run(a) { return a; }\n';
const fn = (...lines) => doc(...lines) + RUN;
const returning = (body) => `${doc('@returns {number}')}function run(a) { ${body} }`;
const PUBLIC = [{ publicOnly: true, require: { FunctionExpression: true, ArrowFunctionExpression: true } }];

// Each case has the lines that are reported by default, and those that eslint-plugin-jsdoc 65.8.7 reports.
const CASES = [
  ['an alias', 'require-returns-description', fn('@return {1}'), [2], []],
  ['an alias among other tags', 'check-param-names', fn('@param {1} a', '@arg {1} b'), [3], []],
  [
    'the preferred alias',
    'require-returns-type',
    fn('@return', '@returns'),
    [2, 3],
    [2],
    { tagNamePreference: { returns: 'return' } },
  ],
  ['a second tag on a line', 'check-types', fn('@private @type {String}', '@see a', '@param {String} a'), [2, 4], [4]],
  ['a type after the name', 'check-types', fn('@param a {String}'), [2], []],
  ['a block without a space after its opening', 'check-tag-names', '/**@foo */', [1], []],
  ['tags after an open fence', 'require-param-description', fn('```', '@param a'), [3], []],
  ['a link in place of a type', 'require-returns-type', fn('@returns {@link A}'), [2], []],
  ['a brace that is not closed', 'valid-types', fn('@param {string a'), [2], [2]],
  ['two typedefs', 'require-property', doc('@typedef {object} A', '@typedef {object} B', '@prop {1} c'), [1], []],
  ['a type that the mode does not have', 'reject-any-type', fn('@param {[any]} a'), [2], [], { mode: 'jsdoc' }],
  ['a type that only the compiler rejects', 'valid-types', fn('@param {module:a/b} a'), [2], []],
  ['a type that both reject', 'valid-types', fn('@param {a b} a'), [2], [2]],
  ['a name that only the compiler rejects', 'valid-types', fn('@template T<U>'), [2], []],
  [
    'a preferred type inside another',
    'check-types',
    fn('@param {*[]} a', '@returns {*}', '@throws {A[]}'),
    [2, 3, 4],
    [3],
    { preferredTypes: { '*': 'any', A: 'B' } },
  ],
  [
    'the order that the compiler needs',
    'sort-tags',
    doc('@typedef {object} A', '@description B.', '@property {1} c'),
    [3],
    [],
  ],
  ['a bare function', 'check-types', fn('@param {function} a'), [2], []],
  ['other tags than the usual ones', 'type-formatting', fn('@satisfies {1|2}', '@param {1|2} a'), [2, 3], [3]],
  ['the quotes of an index', 'type-formatting', fn("@param {A['b']} a"), [2], []],
  ['a gap after a long tag', 'tag-lines', fn('@see a', 'b', 'c', '', '@since 1'), [5], [3]],
  ['a description on the opening line', 'match-description', `/** runs */\n${RUN}`, [1], [2]],
  ['a later paragraph', 'require-description-complete-sentence', fn('It', 'runs.', '', 'Fast'), [5], [4]],
  ['a paragraph of a tag', 'require-description-complete-sentence', fn('@param a It', 'is.', '', 'Long'), [5], [4]],
  [
    'the keys of a later parameter',
    'check-param-names',
    `${doc('@param a', '@param b')}function run(a, { c }) {}`,
    [3],
    [2],
  ],
  ['a loop that may not run', 'require-returns-check', returning('for (const b of a) { return b; }'), [1], []],
  ['a loop that may not return', 'require-returns-check', returning('while (a) { if (a) return 1; }'), [1], [1]],
  ['a loop in a try', 'require-returns-check', returning('try { while (a) return 1; } catch { throw a; }'), [1], []],
  ['a switch without a default', 'require-returns-check', returning('switch (a) { case 1: return 1; }'), [1], []],
  [
    'a reject that is passed on',
    'require-rejects',
    returning('return new Promise((_, reject) => a(reject));'),
    [1],
    [],
  ],
  ['a template of an arrow function', 'check-template-names', `${doc('@template T')}const run = () => {};`, [2], []],
  ['a template of a function', 'check-template-names', fn('@template T'), [2], [2]],
  ['asterisks in place of a name', 'no-multi-asterisks', '/** @type {1} **/', [1], []],
  ['a name on the closing line', 'multiline-blocks', '/**\n * @see A */', [1], []],
  ['a type on an empty tag', 'empty-tags', fn('@readonly {1}'), [2], []],
  ['a hyphen without a space', 'require-hyphen-before-param-description', fn('@param a -The a.'), [2], []],
  ['a missing space', 'check-line-alignment', fn('@param {1}a'), [2], []],
  ['an inline tag in place of a name', 'check-tag-names', fn('@see {@code a}'), [2], []],
  [
    'a function in a class with `@implements`',
    'require-description',
    `${doc('@implements {A}')}class B { m() {\n${fn()}} }`,
    [5],
    [],
  ],
  ['a function in an exported array', ['require-jsdoc', ...PUBLIC], 'export const a = [{ run() {} }];', [1], []],
  [
    'an overload in a comment of its own',
    'require-param-description',
    doc('@overload', '@param {1} a') + fn('@param {1} a One.'),
    [3],
    [],
  ],
  ['an overload before its parameters', 'sort-tags', fn('@template T', '@overload', '@param {T} a'), [], []],
  ['a setting that does not exist', 'check-access', fn('@private'), [1], [], { allowOverrideWithoutParam: true }],
];

describe('with `soundness: false`, the rules of eslint-plugin-jsdoc report as it does', () => {
  for (const [name, entry, code, byDefault, byPeer, settings] of CASES) {
    const [rule, ...options] = [entry].flat();
    const linesWith = (more) =>
      linterFor({ rules: { [rule]: ['error', ...options] }, settings: { ...settings, ...more } })
        .verify(code)
        .map(({ line }) => line);
    it(`${rule}: ${name}`, () => {
      assert.deepEqual(linesWith({}), byDefault);
      assert.deepEqual(linesWith({ soundness: false }), byPeer);
    });
  }

  it('but a soundness rule that is listed still reads the comment as the compiler does', () => {
    const linter = linterFor({ rules: { 'portable-types': 'error' }, settings: { soundness: ['portable-types'] } });
    assert.equal(linter.verify('/**@type {function(string): void} */ let a;').length, 1);
  });
});
