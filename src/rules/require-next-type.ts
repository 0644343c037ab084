import { createRule } from '../rule-factory/create-rule.js';
import { partMessages, requireInEachBlock } from '../rule-helpers/tags/tag-parts.js';

export default createRule({
  name: 'require-next-type',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a type on each `@next`.',
      presets: ['recommended', 'all', 'requirements'],
      exceptPresets: ['recommended-tsdoc'],
    },
    schema: [],
    messages: partMessages('type'),
  },
  tagKinds: ['next'],
  create: requireInEachBlock('next', 'type'),
});
