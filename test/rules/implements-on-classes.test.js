import { doc, testRule } from '../helpers/test-rule.js';

const implementsShape = doc('@implements {Shape}');

testRule('implements-on-classes', {
  valid: {
    'a class': { code: `${implementsShape}class Circle {}`, options: [{ contexts: ['any'] }] },
    'a constructor': `class Circle {\n${implementsShape}constructor() {}\n}`,
    'a constructor function': `${doc('@constructor', '@implements {Shape}')}function Circle() {}`,
    'a callback outside the contexts': doc('@callback Draw', '@implements {Shape}'),
  },
  invalid: {
    'a tag that is to be removed': {
      code: '/** Words. @implements {A} */\nfunction f() {}',
      options: [{ fix: 'remove' }],
      errors: [{ at: '@implements' }],
      output: '/** Words. */\nfunction f() {}',
    },
    'tags of which the first is to become the type': {
      code: '/** @implements {A} @implements {B} */\nfunction f() {}',
      options: [{ fix: 'type' }],
      errors: [{ at: '@implements' }, { at: '@implements' }],
      output: '/** @type {A} @implements {B} */\nfunction f() {}',
    },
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
