import { doc, testRule } from '../helpers/test-rule.js';

testRule('require-hyphen-before-param-description', {
  valid: {
    'a hyphen, or no description': doc('@param a - Words.', '@param b', '@returns Words.'),
    'an unclosed type': '/** @param {a b */',
  },
  invalid: {
    'a `@see`, without a fix that the compiler would reject': {
      code: doc('@see Other'),
      options: ['always', { tags: { see: 'always' } }],
      errors: [{ messageId: 'missing' }],
    },
    'a hyphen before braces, without a fix that would make them a type': {
      code: doc('@param a - {b} or c'),
      options: ['never'],
      errors: [{ messageId: 'unwanted' }],
    },
    'a missing hyphen': {
      code: '/** @param {1} [a=1] Words. */',
      errors: [{ messageId: 'missing', at: 'W' }],
      output: '/** @param {1} [a=1] - Words. */',
    },
    'an unwanted hyphen': {
      code: '/** @param a - Words. */',
      options: ['never'],
      errors: [{ messageId: 'unwanted', at: '-' }],
      output: '/** @param a Words. */',
    },
    'a hyphen that ends its line': {
      code: doc('@param a -', '  Words.'),
      errors: [{ messageId: 'dangling', at: '-' }],
      output: doc('@param a', '  Words.'),
    },
    'other tags': {
      code: doc('@returns {1} Words.', '@property a - Words.'),
      options: ['always', { tags: { '*': 'always', property: 'never' } }],
      errors: [
        { messageId: 'missing', at: 'W' },
        { messageId: 'unwanted', at: '-' },
      ],
      output: doc('@returns {1} - Words.', '@property a Words.'),
    },
  },
});
