import { createRule } from '../rule-factory/create-rule.js';
import { partMessages, requireOnEachTag } from '../rule-helpers/tags/tag-parts.js';

export default createRule({
  name: 'require-property-type',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a type on each `@property`.',
      presets: ['recommended', 'all', 'requirements-typescript-flavor'],
      exceptPresets: ['recommended-typescript', 'recommended-tsdoc', 'all-typescript'],
    },
    schema: [],
    messages: partMessages('type'),
  },
  tagKinds: ['property'],
  peer: { skipsAliasesOf: ['property'] },
  create: requireOnEachTag('block', 'property', 'type'),
});
