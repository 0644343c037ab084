import { doc, testRule } from '../helpers/test-rule.js';

testRule('require-asterisk-prefix', {
  valid: {
    asterisks: doc('Words.', '', '@param a'),
    'an exception for a tag': {
      code: '/**\n * @param a\n   @example call();\n */',
      options: ['always', { tags: { any: ['example'] } }],
    },
  },
  invalid: {
    'a type with a line comment, where a second asterisk between two tokens would end it': {
      code: '/**\n@type {{\n  // The size.\n  size: 1\n}}\n*/\nlet a;',
      errors: [{ line: 2 }],
    },
    'missing asterisks': {
      code: '/**\n   Words.\n\n @param a\n */',
      errors: [{ messageId: 'missing', at: 'Words.' }],
      output: '/**\n * Words.\n *\n * @param a\n */',
    },
    'unwanted asterisks': {
      code: doc('Words.', '@param a'),
      options: ['never'],
      errors: [{ messageId: 'unwanted', at: '*' }],
      output: '/**\n Words.\n @param a\n */\n',
    },
    'a description that needs them': {
      code: '/**\n Words.\n @param a\n */',
      options: ['any', { tags: { always: ['*description'] } }],
      errors: [{ messageId: 'missing', at: 'Words.' }],
      output: '/**\n * Words.\n @param a\n */',
    },
  },
});
