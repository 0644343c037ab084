import { doc, testRule } from '../helpers/test-rule.js';

testRule('no-blank-blocks', {
  valid: {
    'words or tags': '/** Words. */\n/** @private */',
  },
  invalid: {
    'an empty block': {
      code: '/** */',
      errors: [{ messageId: 'blank', at: '/** */' }],
    },
    'an empty block, with the fixer': {
      code: doc('') + 'let a;',
      options: [{ enableFixer: true }],
      errors: [{ messageId: 'blank', at: '*\n */' }],
      output: 'let a;',
    },
  },
});
