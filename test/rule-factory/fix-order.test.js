import assert from 'node:assert/strict';
import { doc, linterFor } from '../helpers/lint.js';

describe('one --fix finishes a comment with many overlapping faults', () => {
  const CASES = {
    'all-typescript-flavor': [
      '/**',
      ' ** a note',
      '  *@typedef {function=} ns.Item an item',
      '  *@prop {array} c the c',
      ' * @Param {array} b the b',
      ' ** a note',
      '*@returns {(a: any) => {}||array} the result',
      ' *  of it',
      ' ** a note',
      '  *@template [T=string]',
      '*@typedef {...Promise} Box~Inner a box',
      '  *@Param {Box~Inner} [a.list[].key] the key',
      '**//**',
      ' * @typedef {object} Box~Inner',
      ' */',
    ],
    'all-typescript': [
      '/**',
      '   * @yield {array|function} a value',
      '  *@prop {array} c the c',
      ' *',
      '  @return {array} the result',
      ' *',
      '  @return {array} the result',
      ' ** a note',
      ' ** a note',
      '  @prop {Array} [size] the size @type word',
      '  *@prop {array} c the c',
      '  @typedef {function} ns.Item an item',
      '*/',
      '/**',
      " * @param {(a: Map) => import('./absent.js').A} b the b @type word",
      ' */',
      'class A {}',
    ],
  };
  for (const [preset, lines] of Object.entries(CASES)) {
    it(`with ${preset}`, () => {
      const { messages } = linterFor({ preset }).fix(lines.join('\n'));
      assert.deepEqual(
        messages.filter(({ fix }) => fix),
        [],
      );
    });
  }
});

describe('a fix that only arranges', () => {
  const rules = { 'check-types': 'error', 'sort-tags': 'error' };
  const code = doc('@returns {String}', '@param {1} a');
  const fixingRules = (text) =>
    linterFor({ rules })
      .verify(text)
      .flatMap(({ ruleId, fix }) => (fix ? [ruleId] : []));

  it('waits for one that it overlaps', () => {
    assert.deepEqual(fixingRules(code), ['jsdoc/check-types']);
    assert.equal(linterFor({ rules }).fix(code).output, doc('@param {1} a', '@returns {string}'));
  });

  it('does not wait for a rule that a comment disables', () => {
    assert.deepEqual(fixingRules(`/* eslint-disable jsdoc/check-types */\n${code}`), ['jsdoc/sort-tags']);
  });
});
