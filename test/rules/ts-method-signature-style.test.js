import { doc, testRule } from '../helpers/test-rule.js';

testRule('ts-method-signature-style', {
  valid: {
    'a property, and accessors': '/** @type {{a: () => 1, get b(): 2}} */',
  },
  invalid: {
    'an optional method': {
      code: '/** @type {{a?<T>(b: T): 1}} */',
      errors: [{ messageId: 'property', at: 'a' }],
      output: '/** @type {{a?: <T>(b: T) => 1}} */',
    },
    overloads: {
      code: doc('@type {{', '  a(): 1,', '  a(b: 2): 2,', '  c: 3', '}}'),
      errors: [{ messageId: 'property', at: '@type {{\n *   a' }],
      output: doc('@type {{', '  a: (() => 1) & ((b: 2) => 2),', '  c: 3', '}}'),
    },
    'a property where methods are wanted': {
      code: '/** @type {{a: (b: 1) => 2}} */',
      options: ['method'],
      errors: [{ messageId: 'method', at: '(b: 1) => 2' }],
      output: '/** @type {{a(b: 1): 2}} */',
    },
    'a method without the fixer': {
      code: '/** @type {{a(): 1}} */',
      options: ['property', { enableFixer: false }],
      errors: [{ messageId: 'property', at: 'a' }],
    },
  },
});
