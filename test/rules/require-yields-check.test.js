import { doc, testRule } from '../helpers/test-rule.js';

const generator = (tag, body = '') => `${doc(tag)}function* count(a) { ${body} }`;

testRule('require-yields-check', {
  valid: {
    'a yield on one path': generator('@yields {1}', 'if (a) yield 1;'),
    'a type that has undefined': generator('@yields {unknown}', 'yield;'),
    '`never` where nothing is yielded': generator('@yields {never}'),
    '`@next` without the option': generator('@next {1}'),
    'a result that is used': { code: generator('@next {1}', 'a.total += yield;'), options: [{ next: true }] },
    'an empty generator under `checkGeneratorsOnly`': {
      code: generator('@yields {1}'),
      options: [{ checkGeneratorsOnly: true }],
    },
    'a method of an interface': `${doc('@interface')}class A {\n${doc('@yields {1}')}*count() {}\n}`,
    'the tag of a callback': `${doc('@callback Count', '@yields {1}')}function reset() {}`,
    'a function outside the contexts': {
      code: generator('@yields {1}'),
      options: [{ contexts: ['MethodDefinition'] }],
    },
  },
  invalid: {
    'a yield in a nested generator only': {
      code: generator('@yields {1}', 'function* inner() { yield 1; }'),
      errors: [{ messageId: 'unfulfilled', at: '/**' }],
    },
    'a value under `never`': { code: generator('@yields {never}', 'yield 1;'), errors: [{ messageId: 'notNever' }] },
    'two tags on one line': {
      code: generator('@yields {1} @yields {2}', 'yield 1;'),
      errors: [{ messageId: 'duplicate' }],
    },
    'a result that is not used': {
      code: generator('@next {1}', 'yield 1;'),
      options: [{ next: true }],
      errors: [{ message: /never uses the result/ }],
    },
    'a plain function under `checkGeneratorsOnly`': {
      code: `${doc('@yields {1}')}function count() {}`,
      options: [{ checkGeneratorsOnly: true }],
      errors: [{ messageId: 'notGenerator' }],
    },
  },
});
