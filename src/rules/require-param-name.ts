import { contextsSchema } from '../rule-factory/contexts.js';
import { createRule } from '../rule-factory/create-rule.js';
import { objectOf } from '../rule-factory/schema.js';
import { partMessages, requireOnEachTag } from '../rule-families/tag-parts.js';

export default createRule({
  name: 'require-param-name',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a name on each `@param`.',
      presets: ['recommended', 'all', 'requirements'],
    },
    schema: [objectOf({ contexts: contextsSchema() })],
    defaultOptions: [{}],
    messages: partMessages('name'),
  },
  create: (context) => ({ documented: requireOnEachTag(context, 'param', 'name') }),
});
