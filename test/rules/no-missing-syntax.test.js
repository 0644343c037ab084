import { doc, testRule } from '../helpers/test-rule.js';

const code = `${doc('@public')}function start() {}\nclass Engine {}`;
const isPublic = 'JsdocBlock:has(JsdocTag[tag="public"])';

testRule('no-missing-syntax', {
  valid: {
    'a documented node': { code, options: [{ contexts: ['FunctionDeclaration', { comment: isPublic }] }] },
    'a minimum of none': { code, options: [{ contexts: [{ context: 'ClassDeclaration', minimum: 0 }] }] },
  },
  invalid: {
    'each context that lacks a comment': {
      code,
      options: [{ contexts: ['ClassDeclaration', { context: 'Property', message: 'Document a {{context}}.' }] }],
      errors: [{ messageId: 'tooFew', line: 1 }, { message: 'Document a Property.' }],
    },
    'too few matches': {
      code,
      options: [{ contexts: [{ comment: isPublic, minimum: 2 }] }],
      errors: [{ message: /at least 2 JSDoc comments .* but found 1/ }],
    },
    'a context from the settings': {
      code,
      settings: { contexts: ['ClassDeclaration'] },
      errors: [{ messageId: 'tooFew' }],
    },
    'that the option is missing': { code, errors: [{ messageId: 'missingOption' }] },
  },
});
