import { doc, testRule } from '../helpers/test-rule.js';

testRule('lines-before-block', {
  valid: {
    'a block below a directive': 'run();\n/* c8 ignore next */\n/**\n * Runs.\n */\nfunction run() {}',
    'a blank line, the start of a body, and casts':
      'call();\n\n' + doc('Words.') + 'function f() {\n' + doc('Words.') + 'let a;\n' + doc('@type {1}') + 'let b;\n}',
  },
  invalid: {
    'a block right below code': {
      code: 'call();\n' + doc('Words.') + 'let a;',
      errors: [{ messageId: 'missing', at: '/**' }],
      output: 'call();\n\n' + doc('Words.') + 'let a;',
    },
    'a block at the start of a body': {
      code: 'function f() {\n  /** Words. */\n  let a;\n}',
      options: [{ checkBlockStarts: true, ignoreSingleLines: false, lines: 2 }],
      errors: [{ messageId: 'missing', at: '/**' }],
      output: 'function f() {\n\n\n  /** Words. */\n  let a;\n}',
    },
    'a block on the line of code': {
      code: 'call(); /** Words. */\nlet a;',
      options: [{ ignoreSameLine: false, ignoreSingleLines: false }],
      errors: [{ messageId: 'missing', at: '/**' }],
      output: 'call();\n\n/** Words. */\nlet a;',
    },
  },
});
