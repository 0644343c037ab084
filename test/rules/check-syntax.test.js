import { doc, testRule } from '../helpers/test-rule.js';

testRule('check-syntax', {
  valid: {
    brackets: '/** @param {string} [a] */',
    'the mark in closure mode': { code: '/** @param {string=} a */', settings: { mode: 'closure' } },
  },
  invalid: {
    'the optional mark': {
      code: '/** @param {string=} a */',
      errors: [{ messageId: 'optionalMark', at: '=' }],
    },
    'the optional mark, with the fixer': {
      code: doc('@param {string=} a', '@returns {1=}'),
      options: [{ enableFixer: true }],
      errors: [{ messageId: 'optionalMark', at: '=' }],
      output: doc('@param {string} [a]', '@returns {1|undefined}'),
    },
  },
});
