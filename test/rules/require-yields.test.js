import { doc, testRule } from '../helpers/test-rule.js';

const generator = (body, ...tags) => `${doc('Counts.', ...tags)}function* count(a) { ${body} }`;
const yields = [{ messageId: 'yields', at: '/**' }];
const next = [{ messageId: 'next', at: '/**' }];

testRule('require-yields', {
  valid: {
    'a documented value': generator('yield 1;', '@yield {1}'),
    'a bare yield, and a value in a nested generator': generator('yield; function* inner() { yield 1; }'),
    'a generator typed by `@type`': generator('yield 1;', '@type {Counter}'),
    'a tag listed in `exemptedBy`': { code: generator('yield 1;', '@saga'), options: [{ exemptedBy: ['saga'] }] },
    'the tag on an overload': `${doc('@overload', '@yields {1}')}${generator('yield 1;')}`,
    'results that are thrown away': {
      code: generator('a && (yield); a ? yield : 0; (yield), a();'),
      options: [{ next: true }],
    },
    '`@generator` without `withGeneratorTag`': {
      code: generator('', '@generator'),
      options: [{ withGeneratorTag: false }],
    },
    'a plain function under the forcing options': {
      code: `${doc('Counts.')}function count() {}`,
      options: [{ forceRequireNext: true, forceRequireYields: true }],
    },
  },
  invalid: {
    'a delegated value': { code: generator('a(yield* a);'), errors: yields },
    'a generator whose callback has the tag': {
      code: generator('yield 1;', '@param {Source} a', '@callback Source', '@yields {1}'),
      errors: yields,
    },
    'two tags': { code: generator('yield 1;', '@yields {1}', '@yields {2}'), errors: [{ messageId: 'duplicate' }] },
    'a callback with `@generator`': {
      code: doc('@callback Count', '@generator'),
      options: [{ contexts: ['any'] }],
      errors: yields,
    },
    'an empty generator under `forceRequireYields`': {
      code: generator(''),
      options: [{ forceRequireYields: true }],
      errors: yields,
    },
    'an empty generator under `forceRequireNext`': {
      code: generator(''),
      options: [{ forceRequireNext: true }],
      errors: next,
    },
    'a result that is passed on': { code: generator('a(yield);'), options: [{ next: true }], errors: next },
    '`@generator` under `nextWithGeneratorTag`': {
      code: generator('', '@generator', '@yields {1}'),
      options: [{ nextWithGeneratorTag: true }],
      errors: next,
    },
  },
});
