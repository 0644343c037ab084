import { createRule } from '../rule-factory/create-rule.js';
import { partMessages, requireInEachBlock } from '../rule-helpers/tags/tag-parts.js';

export default createRule({
  name: 'require-template-description',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a description on each `@template`.',
      presets: ['all'],
    },
    schema: [],
    messages: partMessages('description'),
  },
  peer: { skipsAliasesOf: ['template'] },
  create: requireInEachBlock('template', 'description'),
});
