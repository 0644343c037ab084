import { doc, testRule } from '../helpers/test-rule.js';

const html = [{ escapeHTML: true }];
const markdown = [{ escapeMarkdown: true }];

testRule('text-escaping', {
  valid: {
    'code, types and entities': {
      code: doc('`a<b` &copy; 1 < 2', '```', 'a&&b', '```', '@param {Set<1>} ids', '@example f<1>()', '@default a&b'),
      options: html,
    },
    links: {
      code: doc('{@link A<B>} [x](./a?b&c) https://example.com?a&b <https://example.com> <team@example.com>'),
      options: html,
    },
    'a fence and a lone backtick': { code: doc('```', '`a`', '```', 'One `'), options: markdown },
  },
  invalid: {
    'markup, once for each description': {
      code: doc('Plain,', 'then <b> and R&D &nosuch;', '@returns A Set<1>'),
      options: html,
      errors: [
        { messageId: 'html', at: '<', line: 3 },
        { at: '<', line: 4 },
      ],
      output: doc('Plain,', 'then &lt;b> and R&amp;D &amp;nosuch;', '@returns A Set&lt;1>'),
    },
    'several code spans, leaving no pair': {
      code: doc('`a` and ``b``'),
      options: markdown,
      errors: [{ messageId: 'markdown', at: '`' }],
      output: doc('\\`a\\` and \\`\\`b\\``'),
    },
    'markup in a span that is escaped too': {
      code: doc('`<b>`'),
      options: [{ escapeHTML: true, escapeMarkdown: true }],
      errors: [{ messageId: 'markdown' }],
      output: doc('\\`&lt;b>`'),
    },
    'missing options, once': { code: doc('One.') + doc('Two.'), errors: [{ message: /`escapeMarkdown`/ }] },
  },
});
