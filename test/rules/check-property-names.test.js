import { doc, testRule } from '../helpers/test-rule.js';

const job = (...names) => doc('@typedef {object} Job', ...names.map((name) => `@property {object} ${name}`));

testRule('check-property-names', {
  valid: {
    'nested names under their root': job('steps', 'steps[].name', 'steps[]."run.if"', 'id'),
    'a dot in quotes': job('"a.b"'),
    'one name in two typedefs': doc('@typedef {object} A', '@property id', '@typedef {object} B', '@property id'),
    'the names of built-in members': job('constructor', '__proto__'),
  },
  invalid: {
    'a repeated name': { code: job('id', '[id]'), errors: [{ messageId: 'duplicate', at: 'id', line: 4 }] },
    'any number of repeats, and removes them in one fix': {
      code: job(...Array(30).fill('id'), 'name', 'name'),
      options: [{ enableFixer: true }],
      errors: [{ line: 4 }],
      output: job('id', 'name'),
    },
    'repeats on one line': {
      code: '/** @property {A} id @property {B} id @property {C} id */',
      options: [{ enableFixer: true }],
      errors: [{ messageId: 'duplicate' }],
      output: '/** @property {A} id */',
    },
    'a nested name under another root': {
      code: job('retry', 'id', 'retry.limit'),
      errors: [{ messageId: 'rootless', at: 'retry.limit' }],
    },
    'a banned tag': {
      code: job('id'),
      settings: { tagNamePreference: { property: false } },
      errors: [{ at: '@property' }],
    },
  },
});
