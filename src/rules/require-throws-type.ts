import { createRule } from '../rule-factory/create-rule.js';
import { partMessages, requireInEachBlock } from '../rule-helpers/tags/tag-parts.js';

export default createRule({
  name: 'require-throws-type',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a type on each `@throws`.',
      presets: ['recommended', 'all', 'requirements'],
      exceptPresets: ['recommended-tsdoc'],
    },
    schema: [],
    messages: partMessages('type'),
  },
  tagKinds: ['throws'],
  create: requireInEachBlock('throws', 'type'),
});
