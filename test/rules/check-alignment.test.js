import { doc, testRule } from '../helpers/test-rule.js';

testRule('check-alignment', {
  valid: {
    'asterisks under an opening in mid-line': 'a = /**\n     * @type {1}\n     */ (b);',
    'an empty line that is ignored': { code: '/**\n * A.\n\n * B.\n */', options: [{ ignoreEmptyLines: true }] },
    'an empty line in a block without asterisks': '/**\n A.\n\n B.\n */',
    'an aligned block': doc('Text.'),
    'lines without asterisks': '/**\n    Text.\n */',
    'tabs before the block': '\t/**\n\t * Text.\n\t */',
    'a block that opens after code': '  call(/**\n   * Text.\n   */ 1);',
    'another inner indent': { code: '/**\n* Text.\n*/', options: [{ innerIndent: 0 }] },
  },
  invalid: {
    'a block after code, and moves it under its opening': {
      code: 'a = /**\n   * @type {1}\n */ (b);',
      errors: [{ line: 2 }],
      output: 'a = /**\n     * @type {1}\n     */ (b);',
    },
    'an empty line': {
      code: '/**\n * A.\n\n * B.\n */',
      errors: [{ messageId: 'emptyLine', line: 3 }],
      output: '/**\n * A.\n *\n * B.\n */',
    },
    'the first of several stray asterisks, and fixes all': {
      code: '/**\n   * One.\n* Two.\n  */',
      errors: [{ messageId: 'misaligned', at: '*', line: 2 }],
      output: '/**\n * One.\n * Two.\n */',
    },
    'a stray closer, keeping tabs': {
      code: '\t/**\n\t * Text.\n*/',
      errors: [{ line: 3 }],
      output: '\t/**\n\t * Text.\n\t */',
    },
  },
});
