import { doc, testRule } from '../helpers/test-rule.js';

testRule('no-blank-block-descriptions', {
  valid: {
    'tags right below the opening delimiter': doc('@param a'),
  },
  invalid: {
    'a blank line above the description': {
      code: doc('', 'Runs.'),
      errors: [{ messageId: 'above', line: 3 }],
      output: doc('Runs.'),
    },
    'a blank line before the tags': {
      code: doc('', '@param a'),
      errors: [{ messageId: 'blank', at: '*' }],
      output: doc('@param a'),
    },
    'nothing but blank lines': {
      code: doc('', ''),
      errors: [{ messageId: 'blank', at: '*' }],
      output: doc(''),
    },
  },
});
