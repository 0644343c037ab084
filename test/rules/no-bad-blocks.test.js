import { testRule } from '../helpers/test-rule.js';

testRule('no-bad-blocks', {
  valid: {
    'directives and plain words': '/* @ts-ignore */\n/* Words. */\n/*** Banner. */',
    'a tag that is ignored': { code: '/* @custom */', options: [{ ignore: ['custom'] }] },
  },
  invalid: {
    'a comment with an undefined name, which would be an error in a doc comment': {
      code: '/* @type {Missing} */\nlet a;',
      errors: [{ messageId: 'badOpener', suggestions: ['/** @type {Missing} */\nlet a;'] }],
    },
    'a comment that would hide the types above it, without a fix': {
      code: '/** @type {1} */\n/* @todo Rename. */\nlet a;',
      errors: [{ line: 2 }],
    },
    'a tag in a plain comment': {
      code: '/* @param a */',
      errors: [{ messageId: 'badOpener', at: '/*' }],
      output: '/** @param a */',
    },
    'a tag after three asterisks': {
      code: '/*** @param a */',
      errors: [{ messageId: 'badOpener', at: '/***' }],
      output: '/** @param a */',
    },
    'any banner': {
      code: '/*** Banner. */',
      options: [{ preventAllMultiAsteriskBlocks: true }],
      errors: [{ messageId: 'badOpener', at: '/***' }],
      output: '/** Banner. */',
    },
  },
});
