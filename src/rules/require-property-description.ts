import { createRule } from '../rule-factory/create-rule.js';
import { partMessages, requireOnEachTag } from '../rule-helpers/tags/tag-parts.js';

export default createRule({
  name: 'require-property-description',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a description on each `@property`.',
      presets: ['recommended', 'all', 'requirements'],
    },
    schema: [],
    messages: partMessages('description'),
  },
  tagKinds: ['property'],
  peer: { skipsAliasesOf: ['property'] },
  create: requireOnEachTag('block', 'property', 'description'),
});
