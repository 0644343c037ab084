import { doc, testRule } from '../helpers/test-rule.js';

const onFunction = (...lines) => `${doc(...lines)}function run() {}`;
const members = `class Job {\n${doc('A.')}constructor() {}\n${doc('B.')}get id() {}\n${doc('C.')}set id(id) {}\n}`;

testRule('require-example', {
  valid: {
    'one example for all overloads': doc('@overload', '@returns {1}') + onFunction('@example', 'run();'),
    'a function without parameters': { code: onFunction('Runs.'), options: [{ exemptNoArguments: true }] },
    'an exempting tag': { code: onFunction('@private'), options: [{ exemptedBy: ['private'] }] },
    'accessors, and constructors on request': { code: members, options: [{ checkConstructors: false }] },
    'a banned tag': { code: onFunction('Runs.'), settings: { tagNamePreference: { example: false } } },
  },
  invalid: {
    'a one-line block': {
      code: '/** Runs. */\nfunction run() {}',
      errors: [{ messageId: 'missing', at: '/**' }],
      output: onFunction('Runs.', '@example'),
    },
    'a block in a context, with the preferred name': {
      code: `${doc('A job.')}class Job {}`,
      options: [{ contexts: ['ClassDeclaration'] }],
      settings: { tagNamePreference: { example: 'usage' } },
      errors: [{ message: /`@usage`/ }],
      output: `${doc('A job.', '@usage')}class Job {}`,
    },
    'an empty example': { code: onFunction('@example'), errors: [{ messageId: 'empty', at: '@example' }] },
    'members with the fixer off': {
      code: members,
      options: [{ checkGetters: true, checkSetters: true, enableFixer: false }],
      errors: [{ line: 2 }, { line: 6 }, { line: 10 }],
    },
  },
});
