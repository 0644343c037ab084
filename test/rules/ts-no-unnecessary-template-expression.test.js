import { testRule } from '../helpers/test-rule.js';

testRule('ts-no-unnecessary-template-expression', {
  valid: {
    'a template that joins types': '/** @type {`${A}-${number}`} */',
  },
  invalid: {
    'a string in a template': {
      code: "/** @type {`a${'b'}${C}`} */",
      errors: [{ messageId: 'literal', at: "'b'" }],
      output: '/** @type {`ab${C}`} */',
    },
    'a template of nothing but string': {
      code: '/** @type {`${string}`} */',
      errors: [{ messageId: 'lone', at: '`${string}`' }],
      output: '/** @type {string} */',
    },
    'a string without the fixer': {
      code: "/** @type {`a${'b'}`} */",
      options: [{ enableFixer: false }],
      errors: [{ messageId: 'literal', at: "'b'" }],
    },
  },
});
