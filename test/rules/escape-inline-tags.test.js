import { doc, testRule } from '../helpers/test-rule.js';

const withBackticks = [{ enableFixer: true, fixType: 'backticks' }];

testRule('escape-inline-tags', {
  valid: {
    'escaped words and addresses': doc('Mail team@example.com about \\@daily.'),
    'code spans and fences': doc('Use `a @b` or ``c ` @d``.', '~~~', 'x @sealed', '', 'y @z', '~~~', '```', 'z @open'),
    links: doc('See {@link Cron the @daily job}.', '@see @acme/cron'),
    'examples and imports': doc('@example run( @daily )', '@import { A } from "a" @b'),
    'a second tag on the line': '/** @param {number} x The column. @param {number} y */',
    'an allowed name': { code: doc('Runs @daily.'), options: [{ allowedInlineTags: ['daily'] }] },
    'another mode': { code: doc('Runs @daily.'), settings: { mode: 'closure' } },
  },
  invalid: {
    'a word, with a suggestion': {
      code: doc('@param job Runs', '  @acme/cron jobs.'),
      errors: [{ at: '@acme/cron', line: 3, suggestions: [doc('@param job Runs', '  \\@acme/cron jobs.')] }],
    },
    'words between backticks of different paragraphs': {
      code: doc('A ` then @daily', '', 'and ` too'),
      errors: [{ at: '@daily' }],
    },
    'each word, with a fix': {
      code: doc('Runs @daily or @weekly.'),
      options: [{ enableFixer: true }],
      errors: [{ at: '@daily' }, { at: '@weekly' }],
      output: doc('Runs \\@daily or \\@weekly.'),
    },
    'a package, wrapping all of its name': {
      code: doc('Needs @acme/cron-jobs.'),
      options: withBackticks,
      errors: [{ messageId: 'unescaped' }],
      output: doc('Needs `@acme/cron-jobs`.'),
    },
    'a word after a lone backtick, using a backslash': {
      code: doc('A ` then @daily'),
      options: withBackticks,
      errors: [{ messageId: 'unescaped' }],
      output: doc('A ` then \\@daily'),
    },
    'a tag that the compiler obeys, without a fix': {
      code: '/** A helper. @private */',
      options: [{ enableFixer: true }],
      errors: [{ suggestions: ['/** A helper. \\@private */'] }],
    },
  },
});
