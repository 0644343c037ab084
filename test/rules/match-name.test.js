import { doc, testRule } from '../helpers/test-rule.js';

const match = (...entries) => [{ match: entries }];

testRule('match-name', {
  valid: {
    'other tags and tags without names': {
      code: doc('@property tmp', '@returns tmp'),
      options: match({ disallowName: 'tmp', tags: ['param', 'returns'] }),
    },
    'a tag that the settings give no name': {
      code: doc('@note tmp'),
      options: match({ disallowName: 'tmp' }),
      settings: { structuredTags: { note: { name: false } } },
    },
    'another context': {
      code: `${doc('@param tmp')}class Job {}`,
      options: match({ disallowName: 'tmp', context: 'FunctionDeclaration' }),
    },
  },
  invalid: {
    'a block that an entry without patterns matches': {
      code: '/** @param a */\nfunction f(a) {}',
      options: [{ match: [{ tags: ['param'] }] }],
      errors: [{ messageId: 'forbiddenBlock', at: '/**' }],
    },
    'each template parameter by itself': {
      code: doc('@template T, [Item=string]'),
      options: match({ allowName: '^[A-Z]$' }),
      errors: [{ messageId: 'notAllowed', at: 'Item' }],
    },
    'a missing name': { code: doc('@typedef {1}'), options: match({ allowName: '.' }), errors: [{ at: '@typedef' }] },
    'a name, keeping its brackets and default': {
      code: doc('@param [a_b_c=1] Keep a_b.'),
      options: match({ disallowName: '_(\\w)', replacement: '$1$2' }),
      errors: [{ messageId: 'disallowed', at: 'a_b_c' }],
      output: doc('@param [ab$2c$2=1] Keep a_b.'),
    },
    'replacements that never end or leave nothing, without a fix': {
      code: doc('@param a', '@param b'),
      options: match({ disallowName: 'a', replacement: 'aa' }, { disallowName: 'b', replacement: '' }),
      errors: [{ at: 'a' }, { at: 'b' }],
    },
    'a block that a selector forbids': {
      code: doc('@param tmp'),
      options: match({ comment: 'JsdocBlock:has(JsdocTag[name="tmp"])', message: 'No temporaries.' }),
      errors: [{ message: 'No temporaries.', at: '/**' }],
    },
    'a missing option, once': { code: doc('One.') + doc('Two.'), errors: [{ messageId: 'unconfigured' }] },
  },
});
