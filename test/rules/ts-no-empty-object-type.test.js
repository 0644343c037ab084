import { testRule } from '../helpers/test-rule.js';

testRule('ts-no-empty-object-type', {
  valid: {
    'an object with members': '/** @type {{a: 1}} */',
    'an intersection with it': '/** @type {string & {}} */',
  },
  invalid: {
    'an empty object': {
      code: '/** @type {Array<{}>} */',
      errors: [{ messageId: 'rejected', at: '{}' }],
    },
  },
});
