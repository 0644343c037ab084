import { doc, testRule } from '../helpers/test-rule.js';

testRule('convert-to-jsdoc-comments', {
  valid: {
    directives: '// @ts-expect-error\nfunction f() {}\n/*#__PURE__*/\nfunction g() {}',
    'a comment that ends the line before': 'call(); // Words.\nfunction f() {}',
    'a line comment where only blocks count': {
      code: '// Words.\nfunction f() {}',
      options: [{ lineOrBlockStyle: 'block' }],
    },
  },
  invalid: {
    'a lone at sign, without a fix': { code: 'const AT = 64; // @', errors: [{ messageId: 'plain' }] },
    'a disabled type, without a fix that would turn it on': {
      code: '// @type {string}\nconst size = 1;',
      errors: [{ messageId: 'plain' }],
    },
    'line comments': {
      code: '// One.\n//   Two.\nexport function f() {}',
      errors: [{ messageId: 'plain', at: '// One.\n//   Two.' }],
      output: doc('One.', '  Two.') + 'export function f() {}',
    },
    'a block comment, on one line': {
      code: '/* Words. */\nfunction f() {}',
      options: [{ enforceJsdocLineStyle: 'single' }],
      errors: [{ messageId: 'plain', at: '/* Words. */' }],
      output: '/** Words. */\nfunction f() {}',
    },
    'a trailing comment': {
      code: 'class A {\n  a = 1;// Words.\n}',
      options: [
        { contextsAfter: [{ context: 'PropertyDefinition', inlineCommentBlock: true }], contextsBeforeAndAfter: [] },
      ],
      errors: [{ messageId: 'plain', at: '// Words.' }],
      output: 'class A {\n  /** Words. */\n  a = 1;\n}',
    },
    'a comment that would close the block': {
      code: '// a */ b\nfunction f() {}',
      errors: [{ messageId: 'plain', at: '// a */ b' }],
    },
  },
});
