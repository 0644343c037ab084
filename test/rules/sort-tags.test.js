import { doc, testRule } from '../helpers/test-rule.js';

testRule('sort-tags', {
  valid: {
    'sorted tags': doc('@template T', '@param a', '@returns b', '@see c'),
    'parameters under two names': doc('@arg a', '@param b', '@arg c'),
    'two typedefs': doc('@typedef {object} A', '@property a', '@typedef {object} B', '@property b'),
  },
  invalid: {
    'a property with an undefined name that is cut off, which would be an error in its place': {
      code: doc('@typedef {object} P', '@since 2', '@property {Missing} a'),
      errors: [{ messageId: 'unsorted' }],
    },
    'a `@type` below a typed `@param`, without a fix that would change which one counts': {
      code: `${doc('@param {1} a', '@type {Run}')}function run(a) {}`,
      errors: [{ messageId: 'unsorted' }],
    },
    'unsorted tags': {
      code: doc('@returns b', '  more.', '@custom', '@param a'),
      errors: [{ messageId: 'unsorted', at: '@returns' }],
      output: doc('@param a', '@returns b', '  more.', '@custom'),
    },
    'tags around a typedef': {
      code: doc('@since 1', '@typedef {object} A', '@property a', '@summary Words.'),
      errors: [{ messageId: 'unsorted', at: '@since' }],
      output: doc('@summary Words.', '@typedef {object} A', '@property a', '@since 1'),
    },
    '`@this`, which compilers would drop below an object': {
      code: doc('@since 1', '@this {Date}', '@param {object} o'),
      errors: [{ messageId: 'unsorted', at: '@since' }],
      output: doc('@this {Date}', '@param {object} o', '@since 1'),
    },
    'extras out of the alphabet': {
      code: doc('@zeta', '@alpha'),
      options: [{ alphabetizeExtras: true }],
      errors: [{ messageId: 'unsorted', at: '@zeta' }],
      output: doc('@alpha', '@zeta'),
    },
    'the spacing of groups': {
      code: doc('@a', '', '@b', '@c'),
      options: [{ tagSequence: [{ tags: ['a', 'b'] }, { tags: ['c'] }] }],
      errors: [{ messageId: 'spacing', at: '@a' }],
      output: doc('@a', '@b', '', '@c'),
    },
    'more blank lines than an exception allows': {
      code: doc('@example a', '', '', '@since 1'),
      options: [{ tagExceptions: { example: 1 } }],
      errors: [{ messageId: 'spacing', at: '@example' }],
      output: doc('@example a', '', '@since 1'),
    },
  },
});
