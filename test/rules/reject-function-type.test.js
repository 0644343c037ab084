import { testRule } from '../helpers/test-rule.js';

testRule('reject-function-type', {
  valid: {
    'a signature': '/** @type {() => void} */',
  },
  invalid: {
    Function: {
      code: '/** @type {Function[]} */',
      errors: [{ messageId: 'rejected', at: 'Function' }],
    },
  },
});
