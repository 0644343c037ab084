import { doc, testRule } from '../helpers/test-rule.js';

testRule('informative-docs', {
  valid: {
    'one new word': '/** The highest port. */\nlet port;',
    'the name in code and references': `${doc('@example run()', '@see run')}function run() {}`,
    'surplus delimiters': '/** @type {number} **/\nlet port;',
    'an excluded tag': { code: '/** @group Port */\nlet port;', options: [{ excludedTags: ['group'] }] },
    'a default word that the list no longer has': {
      code: '/** The port. */\nlet port;',
      options: [{ uselessWords: [] }],
    },
  },
  invalid: {
    'an exported name': {
      code: '/** The retry count. */\nexport let retryCount;',
      errors: [{ messageId: 'repeatsName', at: 'The retry count.' }],
    },
    'a member and its class': { code: `class Job {\n${doc('The id of the job.')}id;\n}`, errors: [{ line: 2 }] },
    "a tag's own name": { code: doc('@param userId - The user id'), errors: [{ at: '- The user id' }] },
    'an alias': {
      code: '/** The dir. */\nlet folder;',
      options: [{ aliases: { folder: ['folder', 'dir'] } }],
      errors: [{ at: 'The dir.' }],
    },
    'a useless word that every object has as a key': {
      code: '/** Job constructor. */\nfunction Job() {}',
      options: [{ uselessWords: ['constructor'] }],
      errors: [{ at: 'Job constructor.' }],
    },
  },
});
