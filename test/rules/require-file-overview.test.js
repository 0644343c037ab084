import { testRule } from '../helpers/test-rule.js';

testRule('require-file-overview', {
  valid: {
    'an alias after a directive': '"use strict";\n/** @fileoverview Ports. */\nlet port;',
    'a hidden block': { code: '/** @file Ports.\n * @private */', settings: { ignorePrivate: true } },
    'no overview where `tags` replaces it': { code: 'let port;', options: [{ tags: { license: {} } }] },
  },
  invalid: {
    'a file without the tag, by its preferred name': {
      code: 'let port;',
      settings: { tagNamePreference: { file: 'overview' } },
      errors: [{ message: /no `@overview`/, line: 1 }],
    },
    'a second tag after code': {
      code: '/** @file One. */\nlet port;\n/** @file Two. */',
      errors: [{ message: /again on line 3/ }, { message: /line 3 comes after code/ }],
    },
    'a listed tag': {
      code: '',
      options: [{ tags: { license: { mustExist: true } } }],
      errors: [{ messageId: 'missing' }],
    },
    'a ban of the tag': {
      code: '',
      settings: { tagNamePreference: { file: false } },
      errors: [{ messageId: 'banned' }],
    },
  },
});
