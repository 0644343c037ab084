import { createRule } from '../rule-factory/create-rule.js';
import { partMessages, requireInEachBlock } from '../rule-helpers/tags/tag-parts.js';

export default createRule({
  name: 'require-yields-description',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a description on each `@yields`.',
      presets: ['all'],
    },
    schema: [],
    messages: partMessages('description'),
  },
  tagKinds: ['yields'],
  create: requireInEachBlock('yields', 'description'),
});
