import { doc, testRule } from '../helpers/test-rule.js';

const onFunction = (...lines) => `${doc(...lines)}function run() {}`;

testRule('match-description', {
  valid: {
    'sentences in any script': onFunction('Überall.', '', '@summary `run` works 👍🏽'),
    'a description before a tag on its line': '/** Runs. @returns {void} */\nfunction run() {}',
    'a block without a description': '/** @returns {void} */\nfunction run() {}',
    'a block outside the contexts': `${doc('no sentence')}let port;`,
    'a skipped main description': { code: onFunction('no sentence'), options: [{ mainDescription: { match: false } }] },
    'text after a hyphen': { code: onFunction('@param id - The key.'), options: [{ tags: { param: true } }] },
    'an empty tag with `nonemptyTags` off': { code: onFunction('@todo'), options: [{ nonemptyTags: false }] },
    'a global pattern, twice': {
      code: onFunction('Runs', '@summary Runs'),
      options: [{ matchDescription: '/^Runs/g' }],
    },
  },
  invalid: {
    'a one-line block on its own line': {
      code: '/** runs. */\nfunction run() {}',
      errors: [{ messageId: 'notASentence', at: 'runs.', line: 1 }],
    },
    'a long text without an end': { code: onFunction(`A${'. '.repeat(50_000)}x`), errors: [{ line: 2 }] },
    'a blank line that the pattern forbids': {
      code: onFunction('Runs.', '', '@returns {void}'),
      options: [{ mainDescription: '\\S$' }],
      errors: [{ messageId: 'mismatch', at: 'Runs.' }],
    },
    'tags with their own and the common message': {
      code: `${doc('@note short', '@returns', '@desc lower')}let port;`,
      options: [
        { contexts: ['any'], message: 'Common', tags: { note: { match: '.{9}', message: 'Own' }, returns: '.' } },
      ],
      errors: [
        { message: 'Own', at: 'short' },
        { message: 'Common', at: '@returns' },
        { message: 'Common', at: 'lower' },
      ],
    },
    'an empty tag': { code: onFunction('@see'), errors: [{ messageId: 'empty', at: '@see' }] },
    'a bad pattern': { code: '', options: [{ tags: { param: '(' } }], errors: [{ message: /`tags.param`/ }] },
  },
});
