import { doc, testRule } from '../helpers/test-rule.js';

testRule('require-property', {
  valid: {
    'a typedef with a property': doc('@typedef {Object} Job', '@prop {number} id'),
    'types that say more': doc('@typedef {Object<string, number>} Counts', '@typedef Job'),
  },
  invalid: {
    'each typedef by itself, and only suggests what the compiler would refuse': {
      code: doc('@typedef {object} Job', '@typedef {object} Queue', '@property {number} size'),
      errors: [
        {
          at: '/**',
          suggestions: [
            doc('@typedef {object} Job', '@property', '@typedef {object} Queue', '@property {number} size'),
          ],
        },
      ],
    },
    'a typedef of another dialect, with the preferred tag': {
      code: '/** @typedef {PlainObject} Job */\n',
      settings: { mode: 'jsdoc', tagNamePreference: { property: 'prop' } },
      errors: [{ messageId: 'missing' }],
      output: doc('@typedef {PlainObject} Job', '@prop'),
    },
    'a ban on the tag, once': {
      code: doc('One.') + doc('Two.'),
      settings: { tagNamePreference: { property: false } },
      errors: [{ messageId: 'banned' }],
    },
  },
});
