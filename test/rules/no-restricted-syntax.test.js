import { Linter } from 'eslint';
import assert from 'node:assert/strict';
import { extraRules } from '../../src/presets/extra-rules.js';
import { doc, testRule } from '../helpers/test-rule.js';

const hasTodo = 'JsdocBlock:has(JsdocTag[tag="todo"])';
const code = `${doc('@todo Finish.')}function draft() {}`;

testRule('no-restricted-syntax', {
  valid: {
    'a node without a comment': { code: 'function draft() {}', options: [{ contexts: ['FunctionDeclaration'] }] },
    'a matching comment on another node': {
      code,
      options: [{ contexts: [{ comment: hasTodo, context: 'ClassDeclaration' }] }],
    },
  },
  invalid: {
    'a matching comment anywhere': {
      code: `${doc('Fine.')}${doc('@todo Finish.')}`,
      options: [{ contexts: [{ comment: hasTodo }] }],
      errors: [{ messageId: 'restricted', at: '/**', line: 4 }],
    },
    'a node once, with the first entry that matches': {
      code,
      options: [{ contexts: [{ comment: hasTodo, message: '$& {{comment}} in {{context}}' }, ':function'] }],
      errors: [{ message: `$& ${hasTodo} in any` }],
    },
    'once that the option is missing': { code: `${code}\n${doc('More.')}`, errors: [{ messageId: 'missingOption' }] },
    'a bad selector': { code, options: [{ contexts: ['[['] }], errors: [{ messageId: 'badOption' }] },
  },
});

describe('extraRuleDefinitions.forbid', () => {
  it('makes a rule that needs no options', () => {
    const docs = { description: 'No drafts.', url: 'https://example.com/drafts' };
    const drafts = { contexts: [{ comment: hasTodo, message: 'Finish it.' }], ...docs };
    const rule = extraRules({ forbid: { drafts } })['forbid-drafts'];
    const messages = new Linter().verify(code, { plugins: { own: { rules: { rule } } }, rules: { 'own/rule': 2 } });
    assert.deepEqual(
      messages.map(({ message }) => message),
      ['Finish it.'],
    );
    assert.deepEqual({ description: rule.meta.docs.description, url: rule.meta.docs.url }, docs);
  });
});
