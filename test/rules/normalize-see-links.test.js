import { doc, testRule } from '../helpers/test-rule.js';

const prefix = [{ canonicalForm: 'prefix' }];

testRule('normalize-see-links', {
  valid: {
    'links in the form, or without a label': doc('@see {@link Job|the job}, {@link Job} and [1]{@link Job|one}'),
    'images, escapes and other tags': doc('@see ![a](a.png) \\[b](c) `{@link a b}`', '@returns [a](b)'),
    'a bare URL': doc('@see https://example.com'),
  },
  invalid: {
    'all links of a tag, in one fix': {
      code: doc('@see [A {b}](https://example.com/a|b%) or', '  [Job]{@link Job}'),
      errors: [{ messageId: 'otherForm', at: '[A {b}](https://example.com/a|b%)' }],
      output: doc('@see {@link https://example.com/a%7Cb%25|A {b\\}} or', '  {@link Job|Job}'),
    },
    'a pipe under `prefix`': {
      code: doc('@see {@link Job | a\\} [0] \\*}'),
      options: prefix,
      errors: [{ message: /\[label\]/ }],
      output: doc('@see [a} [0\\] \\*]{@link Job}'),
    },
    'a label over two lines, without a fix': {
      code: doc('@see {@link Job|the', 'job}'),
      options: prefix,
      errors: [{ messageId: 'unclear' }],
    },
    'unclear links, without a fix': {
      code: doc('@see [a](b) {@link Job the job}', '@see [a](b_(c))', '@see `[a](b)`', '@see [a](@acme/b)'),
      errors: ['{@link Job the job}', '[a](', '[a](b)', '[a](@acme/b)'].map((at) => ({ messageId: 'unclear', at })),
    },
    'a bare URL on request': {
      code: doc('@see https://example.com/{id}'),
      options: [{ wrapBareUrls: true }],
      errors: [{ messageId: 'bareUrl' }],
      output: doc('@see {@link https://example.com/%7Bid%7D}'),
    },
    'a link with the fixer off': { code: doc('@see [a](b)'), options: [{ enableFixer: false }], errors: [{ line: 2 }] },
  },
});
