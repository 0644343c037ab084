import { doc, testRule } from '../helpers/test-rule.js';

const code = `${doc('@return {1}')}function one() {}\n${doc('A class.')}class One {}`;

testRule('require-tags', {
  valid: {
    'an alias, in the context only': {
      code,
      options: [{ tags: [{ context: 'FunctionDeclaration', tag: 'returns' }] }],
    },
  },
  invalid: {
    'each tag that a block lacks, once': {
      code,
      options: [{ tags: ['returns', { tag: 'returns' }, { context: 'ClassDeclaration', tag: 'since' }] }],
      errors: [
        { message: /`@since`/, at: '/**', line: 5 },
        { message: /`@returns`/, line: 5 },
      ],
    },
    'an entry without a tag': {
      code,
      options: [{ tags: [{ context: 'any' }] }],
      errors: [{ message: /`tags` is invalid/ }],
    },
    'that the option is missing': { code, errors: [{ messageId: 'missingOption' }] },
  },
});
