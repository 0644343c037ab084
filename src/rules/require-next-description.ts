import { createRule } from '../rule-factory/create-rule.js';
import { partMessages, requireInEachBlock } from '../rule-helpers/tags/tag-parts.js';

export default createRule({
  name: 'require-next-description',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a description on each `@next`.',
      presets: ['all'],
    },
    schema: [],
    messages: partMessages('description'),
  },
  tagKinds: ['next'],
  create: requireInEachBlock('next', 'description'),
});
