import { createRule } from '../rule-factory/create-rule.js';
import { partMessages, requireOnEachTag } from '../rule-helpers/tags/tag-parts.js';

export default createRule({
  name: 'require-property-name',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a name on each `@property`.',
      presets: ['recommended', 'all', 'requirements'],
    },
    schema: [],
    messages: partMessages('name'),
  },
  tagKinds: ['property'],
  peer: { skipsAliasesOf: ['property'] },
  create: requireOnEachTag('block', 'property', 'name'),
});
