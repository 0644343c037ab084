import { doc, testRule } from '../helpers/test-rule.js';

const onFunction = (...lines) => `${doc(...lines)}function run() {}`;
const style = (descriptionStyle) => [{ descriptionStyle }];
const members = `class Job {\n${doc()}constructor() {}\n${doc()}get id() {}\n${doc()}set id(id) {}\n}`;

testRule('require-description', {
  valid: {
    'a description': onFunction('Runs.'),
    'a tag under `any`': { code: onFunction('@desc Runs.'), options: style('any') },
    'overloads before a described implementation': doc('@overload', '@returns {1}') + onFunction('Runs.'),
    'an exempting tag': { code: onFunction('@type {Run}'), options: [{ exemptedBy: ['type'] }] },
    'members that are not checked': {
      code: members,
      options: [{ checkConstructors: false, checkGetters: false, checkSetters: false }],
    },
  },
  invalid: {
    members: { code: members, errors: [{ messageId: 'missing', at: '/**' }, { at: '/**' }, { at: '/**' }] },
    'a tag in place of the body': { code: onFunction('@desc Runs.'), errors: [{ messageId: 'tagForBody' }] },
    'a body in place of the tag': {
      code: onFunction('Runs.'),
      options: style('tag'),
      errors: [{ messageId: 'missingTag' }],
    },
    'an empty tag': {
      code: onFunction('@desc'),
      options: style('any'),
      errors: [{ messageId: 'emptyTag', at: '@desc' }],
    },
    neither: { code: onFunction('@private'), options: style('any'), errors: [{ messageId: 'missing' }] },
    'a banned tag': {
      code: onFunction('@description Runs.'),
      options: style('tag'),
      settings: { tagNamePreference: { description: false } },
      errors: [{ message: /bans/ }],
    },
    'only an export with `publicOnly`': {
      code: `/** */\nfunction hidden() {}\n/** */\nexport function run() {}`,
      options: [{ publicOnly: true }],
      errors: [{ line: 3 }],
    },
    'a typedef under `any`': { code: doc('@typedef {1} One'), options: [{ contexts: ['any'] }], errors: [{ line: 1 }] },
  },
});
