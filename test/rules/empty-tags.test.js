import { doc, testRule } from '../helpers/test-rule.js';

testRule('empty-tags', {
  valid: {
    'tags that share a line': '/** @private @readonly @type {string[]} */',
    'an unknown tag after': '/** @internal @no-docs */',
    'a block that ends in several asterisks': '/** @override **/',
    'a type for Closure': { code: doc('@protected {number}'), settings: { mode: 'closure' } },
  },
  invalid: {
    'a stray word, keeping the next tag': {
      code: '/** @readonly yes @type {number} */',
      errors: [{ messageId: 'notEmpty', at: 'yes' }],
      output: '/** @readonly @type {number} */',
    },
    'a listed tag in a hidden block': {
      code: doc('@internal', '@flaky often'),
      options: [{ tags: ['flaky'] }],
      settings: { ignoreInternal: true },
      errors: [{ at: 'often' }],
      output: doc('@internal', '@flaky'),
    },
    'a type above a function': {
      code: `${doc('@private {Function}')}function run() {}`,
      errors: [{ at: '{Function}' }],
      output: `${doc('@private')}function run() {}`,
    },
    'the type of a variable, without a fix': {
      code: `${doc('@private {number}')}let port;`,
      errors: [{ suggestions: [`${doc('@private')}let port;`] }],
    },
    'a sentence, with suggestions': {
      code: '/** @internal Only for the bundler. */\n',
      errors: [{ suggestions: [doc('Only for the bundler.', '@internal'), '/** @internal */\n'] }],
    },
    'text on later lines, with suggestions': {
      code: doc('Runs.', '@override', 'Never', 'throws'),
      errors: [{ line: 3, suggestions: [doc('Runs.', 'Never', 'throws', '@override'), doc('Runs.', '@override')] }],
    },
    "an overload's description, without a fix": { code: doc('@overload Getter'), errors: [{ at: 'Getter' }] },
  },
});
