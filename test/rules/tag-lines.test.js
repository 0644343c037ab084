import { doc, testRule } from '../helpers/test-rule.js';

testRule('tag-lines', {
  valid: {
    'tags without blank lines': doc('Words.', '@param a', '@returns b'),
    'any spacing': {
      code: doc('Words.', '', '@param a', '', '@returns b', ''),
      options: ['any', { startLines: null, endLines: null }],
    },
  },
  invalid: {
    'blank lines around tags': {
      code: doc('Words.', '', '@param a', '', '', '@returns b', ''),
      errors: [
        { messageId: 'afterDescription', at: 'Words.' },
        { messageId: 'afterTag', at: '*' },
      ],
      output: doc('Words.', '@param a', '@returns b'),
    },
    'missing blank lines': {
      code: doc('Words.', '@param a', '@returns b'),
      options: ['always', { applyToEndTag: false, count: 2, startLines: 1 }],
      errors: [
        { messageId: 'afterDescription', at: 'Words.' },
        { messageId: 'afterTag', at: '@param a' },
      ],
      output: doc('Words.', '', '@param a', '', '', '@returns b'),
    },
    'a policy for one tag': {
      code: doc('@example a', '@param a', '@param b'),
      options: ['never', { tags: { example: { lines: 'always' } } }],
      errors: [{ messageId: 'afterTag', at: '@example a' }],
      output: doc('@example a', '', '@param a', '@param b'),
    },
    'long gaps in the description': {
      code: doc('One.', '', '', 'Two.'),
      options: ['any', { maxBlockLines: 1 }],
      errors: [{ messageId: 'inDescription', at: 'One.' }],
      output: doc('One.', '', 'Two.'),
    },
    'a missing blank line in a block without tags': {
      code: doc('Words.'),
      options: ['any', { startLinesWithNoTags: 1 }],
      errors: [{ messageId: 'afterDescription', at: 'Words.' }],
      output: doc('Words.', ''),
    },
    'options that contradict each other': {
      code: '/** Words. */',
      options: ['any', { maxBlockLines: 1, startLines: 2 }],
      errors: [{ messageId: 'badOption', at: '' }],
    },
  },
});
