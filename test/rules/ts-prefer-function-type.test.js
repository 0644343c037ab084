import { testRule } from '../helpers/test-rule.js';

testRule('ts-prefer-function-type', {
  valid: {
    'a call signature beside other members': '/** @type {{(): 1, a: 2}} */',
    'a construct signature': '/** @type {{new (): Date}} */',
  },
  invalid: {
    'a lone call signature in a union': {
      code: '/** @type {{<T>(a: T): 1} | null} */',
      errors: [{ messageId: 'callSignature', at: '{<T>(a: T): 1}' }],
      output: '/** @type {(<T>(a: T) => 1) | null} */',
    },
    'a call signature without the fixer': {
      code: '/** @type {{(): 1}} */',
      options: [{ enableFixer: false }],
      errors: [{ messageId: 'callSignature', at: '{(): 1}' }],
    },
  },
});
