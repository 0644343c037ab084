import { doc, testRule } from '../helpers/test-rule.js';

testRule('newline-after-description', {
  valid: {
    'a blank line': doc('Words.', '', '@param a'),
    'a block without tags or without words': doc('Words.') + doc('@param a'),
  },
  invalid: {
    'a missing blank line': {
      code: doc('Words.', '@param a'),
      errors: [{ messageId: 'always', at: 'Words.' }],
      output: doc('Words.', '', '@param a'),
    },
    'an unwanted blank line': {
      code: doc('Words.', '', '', '@param a'),
      options: ['never'],
      errors: [{ messageId: 'never', at: '*' }],
      output: doc('Words.', '@param a'),
    },
  },
});
