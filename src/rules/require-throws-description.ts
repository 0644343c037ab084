import { createRule } from '../rule-factory/create-rule.js';
import { partMessages, requireInEachBlock } from '../rule-helpers/tags/tag-parts.js';

export default createRule({
  name: 'require-throws-description',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a description on each `@throws`.',
      presets: ['all'],
    },
    schema: [],
    messages: partMessages('description'),
  },
  tagKinds: ['throws'],
  create: requireInEachBlock('throws', 'description'),
});
