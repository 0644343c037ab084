import { doc, testRule } from '../support/test-rule.js';

const implementsShape = doc('@implements {Shape}');

testRule('implements-on-classes', {
  valid: {
    'a class': { code: `${implementsShape}class Circle {}`, options: [{ contexts: ['any'] }] },
    'a constructor': `class Circle {\n${implementsShape}constructor() {}\n}`,
    'a constructor function': `${doc('@constructor', '@implements {Shape}')}function Circle() {}`,
    'a callback outside the contexts': doc('@callback Draw', '@implements {Shape}'),
  },
  invalid: {
    'a plain function': {
      code: `${implementsShape}function draw() {}`,
      errors: [{ messageId: 'notAClass', at: '@implements' }],
    },
    'a callback under `any`': {
      code: doc('@callback Draw', '@implements {Shape}'),
      options: [{ contexts: ['any'] }],
      errors: [{ messageId: 'notAClass', line: 3 }],
    },
    'the tag where it is banned': {
      code: `${implementsShape}function draw() {}`,
      settings: { tagNamePreference: { implements: false } },
      errors: [{ message: /bans `@implements`/ }],
    },
  },
});
