import assert from 'node:assert/strict';
import { SOUNDNESS_RULES } from '../../src/settings/soundness-rules.js';
import { doc, linterFor } from '../helpers/lint.js';

const CODE = [
  doc("@import { Unused } from './a.js'"),
  doc('@typedef {object} Options', '@see other', '@property {function(string): void} done'),
  `${doc('@const {string}')}export const a = 'a';`,
  `${doc('@overload', '@param {string} a')}export const f = (a) => a;`,
  `${doc('@param {string} [a]', '@param {string} b')}export function g(a, b) {}`,
].join('\n');

function reportingRules(settings) {
  const rules = Object.fromEntries(SOUNDNESS_RULES.map((name) => [name, 'error']));
  const messages = linterFor({ rules, settings }).verify(CODE);
  return [...new Set(messages.map(({ ruleId }) => ruleId.slice('jsdoc/'.length)))].sort();
}

describe('the `soundness` setting', () => {
  it('runs every soundness rule by default', () => assert.deepEqual(reportingRules({}), SOUNDNESS_RULES));

  it('silences them all', () => assert.deepEqual(reportingRules({ soundness: false }), []));

  it('runs those that it lists', () => {
    assert.deepEqual(reportingRules({ soundness: ['check-typedefs'] }), ['check-typedefs']);
  });

  it('still reports an invalid setting from a silenced rule', () => {
    const linter = linterFor({ rules: { 'portable-types': 'error' }, settings: { soundness: false, mode: 'flow' } });
    const messages = linter.verify(CODE);
    assert.equal(messages.length, 1);
    assert.match(messages[0].message, /settings\.jsdoc\.mode/);
  });
});
