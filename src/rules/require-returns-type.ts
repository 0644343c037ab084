import { contextsSchema } from '../rule-factory/contexts.js';
import { createRule } from '../rule-factory/create-rule.js';
import { objectOf } from '../rule-factory/schema.js';
import { partMessages, requireOnEachTag } from '../rule-helpers/tags/tag-parts.js';

export default createRule({
  name: 'require-returns-type',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a type on each `@returns`.',
      presets: ['recommended', 'all', 'requirements-typescript-flavor'],
      exceptPresets: ['recommended-typescript', 'recommended-tsdoc', 'all-typescript'],
    },
    schema: [objectOf({ contexts: contextsSchema() })],
    messages: partMessages('type'),
  },
  tagKinds: ['returns'],
  peer: { skipsAliasesOf: ['returns'] },
  create: requireOnEachTag('documented', 'returns', 'type'),
});
