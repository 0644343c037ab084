import { testRule } from '../helpers/test-rule.js';

testRule('reject-any-type', {
  valid: {
    unknown: '/** @type {unknown | Company} */',
  },
  invalid: {
    'any and the star': {
      code: '/** @type {Map<any, *>} */',
      errors: [
        { messageId: 'rejected', at: 'any' },
        { messageId: 'rejected', at: '*' },
      ],
    },
  },
});
