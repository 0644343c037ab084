import { doc, testRule } from '../helpers/test-rule.js';

testRule('check-line-alignment', {
  valid: {
    'an indented list below a tag': doc('@param a One of:', '  - two', '  - three'),
    'a name in the column of an unlisted tag, if no tag has a type': {
      code: doc('@deprecated Use b.', '@param      a The a.'),
      options: ['always', { tags: ['param'] }],
    },
    'a code fence below a tag': { code: doc('@param {1} a Such as:', '```js', 'run();', '```'), options: ['always'] },
    'single spaces': doc('@param {string} a Words.', '@param {1} long More.'),
    'lined-up parts': { code: doc('@param {string} a    Words.', '@param {1}      long More.'), options: ['always'] },
    'wrapped lines that are left alone': {
      code: doc('@param a One', '    two.'),
      options: ['never', { disableWrapIndent: true }],
    },
  },
  invalid: {
    'padded parts': {
      code: doc('@param  {1}   a   -  Words.'),
      errors: [{ messageId: 'padded', at: '@param' }],
      output: doc('@param {1} a - Words.'),
    },
    'parts that are not lined up': {
      code: doc('  Words.', '@param {string} a One', 'two.', '@returns {1} More.'),
      options: ['always'],
      errors: [{ messageId: 'unaligned', at: '/**' }],
      output: doc('Words.', '@param   {string} a One', '                    two.', '@returns {1}        More.'),
    },
    'custom spacings': {
      code: doc('  Words.', '@param {1} a - Words.'),
      options: ['always', { customSpacings: { postTag: 2, postName: 3 }, preserveMainDescriptionPostDelimiter: true }],
      errors: [{ messageId: 'unaligned', at: '/**' }],
      output: doc('  Words.', '@param  {1} a   - Words.'),
    },
    'wrapped lines, keeping a nested list': {
      code: doc('@param a One', '- two', '  - three', '@param b Four', 'five.'),
      options: ['any', { wrapIndent: '  ' }],
      errors: [{ messageId: 'wrapped', at: ' ' }],
      output: doc('@param a One', '  - two', '    - three', '@param b Four', '  five.'),
    },
  },
});
