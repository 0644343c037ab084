import { doc, testRule } from '../helpers/test-rule.js';

testRule('no-multi-asterisks', {
  valid: {
    'single asterisks': doc('A * B'),
    'a list where white space is allowed': { code: doc('* One'), options: [{ allowWhitespace: true }] },
    'a closer when the end is not checked': { code: '/** Words. **/', options: [{ preventAtEnd: false }] },
  },
  invalid: {
    'a doubled margin': {
      code: '/**\n ** Words.\n */',
      errors: [{ messageId: 'leading', at: '*' }],
      output: '/**\n * Words.\n */',
    },
    'a doubled closer': {
      code: '/**\n * Words.\n **/',
      errors: [{ messageId: 'trailing', at: '*' }],
      output: '/**\n * Words.\n */',
    },
    'a list and emphasis': {
      code: doc('* One', '*Two* words'),
      errors: [{ messageId: 'leading', at: '*' }],
      output: doc('- One', '_Two_ words'),
    },
  },
});
