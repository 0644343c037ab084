import { doc, testRule } from '../helpers/test-rule.js';

testRule('multiline-blocks', {
  valid: {
    'blocks of one line and of many': '/** Words. */\n' + doc('Words.'),
    'a cast where single lines are banned': { code: '/** @type {1} */', options: [{ noSingleLineBlocks: true }] },
    'a long description where several lines are banned': {
      code: doc('Many words here.'),
      options: [{ noMultilineBlocks: true, minimumLengthForMultiline: 10 }],
    },
  },
  invalid: {
    'text on the first line': {
      code: '/** Words.\n * @param a\n */',
      errors: [{ messageId: 'zeroLineText', at: 'Words.' }],
      output: '/**\n * Words.\n * @param a\n */',
    },
    'text on the last line': {
      code: '/**\n * Words. */',
      errors: [{ messageId: 'finalLineText', at: '/**' }],
      output: '/**\n * Words.\n */',
    },
    'a single line': {
      code: '  /** Words. */',
      options: [{ noSingleLineBlocks: true }],
      errors: [{ messageId: 'singleLine', at: '/**' }],
      output: '  /**\n   * Words.\n   */',
    },
    'a single line that a return depends on': {
      code: 'function f() { return /** Words. */ 1; }',
      options: [{ noSingleLineBlocks: true }],
      errors: [{ messageId: 'singleLine', at: '/**' }],
    },
    'several lines': {
      code: doc('Two', 'lines.'),
      options: [{ noMultilineBlocks: true }],
      errors: [{ messageId: 'multiline', at: '/**' }],
      output: '/** Two lines. */\n',
    },
    'several tags where those are not allowed': {
      code: doc('@a', '@b'),
      options: [{ noMultilineBlocks: true, multilineTags: [], allowMultipleTags: false }],
      errors: [{ messageId: 'multiline', at: '/**' }],
    },
    'a short block': {
      code: doc('@param {1} a'),
      options: [{ requireSingleLineUnderCount: 40 }],
      errors: [{ messageId: 'multiline', at: '/**' }],
      output: '/** @param {1} a */\n',
    },
  },
});
