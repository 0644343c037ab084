import { createRule } from '../rule-factory/create-rule.js';
import { partMessages, requireInEachBlock } from '../rule-helpers/tags/tag-parts.js';

export default createRule({
  name: 'require-yields-type',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a type on each `@yields`.',
      presets: ['recommended', 'all', 'requirements'],
      exceptPresets: ['recommended-tsdoc'],
    },
    schema: [],
    messages: partMessages('type'),
  },
  tagKinds: ['yields'],
  create: requireInEachBlock('yields', 'type'),
});
