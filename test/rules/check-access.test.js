import { doc, testRule } from '../helpers/test-rule.js';

testRule('check-access', {
  valid: {
    'a known level': doc('@access protected'),
    'a level for each typedef': doc('@typedef {1} One', '@private', '@typedef {2} Two', '@public'),
  },
  invalid: {
    'an unknown level': { code: doc('@access friend'), errors: [{ messageId: 'unknownLevel', at: 'friend' }] },
    'no level': { code: doc('@access'), errors: [{ messageId: 'unknownLevel', at: '@access' }] },
    'two levels on one line, in a hidden block': {
      code: '/** @private @protected */',
      settings: { ignorePrivate: true },
      errors: [{ message: /`@private` and `@protected`/, at: '/**' }],
    },
    'both ways to give a level': { code: doc('@access package', '@package'), errors: [{ messageId: 'several' }] },
    'the tag where it is banned': {
      code: doc('@access public'),
      settings: { tagNamePreference: { access: false } },
      errors: [{ message: /bans `@access`/ }],
    },
  },
});
