import { testRule } from '../helpers/test-rule.js';

const withCode = [{ 'ts-expect-error': { descriptionFormat: '^: TS\\d+' } }];

testRule('ts-ban-ts-comment', {
  valid: {
    'a file without directives': '// A comment.',
    'a reason': '// @ts-check\n// @ts-expect-error The types are old.',
    'what TypeScript does not obey': '/* @ts-nocheck */\n/* @ts-ignore\n */\n// no @ts-ignore\nrun();\n// @ts-nocheck',
    'an allowed directive': { code: '// @ts-ignore', options: [{ 'ts-ignore': false }] },
    'a reason in the format': { code: '// @ts-expect-error: TS2322', options: withCode },
  },
  invalid: {
    '`@ts-ignore` on the last line of a block': {
      code: '/* Old types.\n * @ts-ignore */',
      errors: [{ messageId: 'ignore', line: 1, suggestions: ['/* Old types.\n * @ts-expect-error */'] }],
    },
    '`@ts-nocheck`': { code: '/// @ts-nocheck\nrun();', errors: [{ messageId: 'banned', at: '/// @ts-nocheck' }] },
    'a banned `@ts-check`': {
      code: '// @ts-check',
      options: [{ 'ts-check': true }],
      errors: [{ messageId: 'banned' }],
    },
    'a short reason': {
      code: '// @ts-nocheck legacy',
      options: [{ 'ts-nocheck': 'allow-with-description', minimumDescriptionLength: 10 }],
      errors: [{ message: /at least 10/ }],
    },
    'another format': { code: '// @ts-expect-error old', options: withCode, errors: [{ messageId: 'wrongFormat' }] },
  },
});
