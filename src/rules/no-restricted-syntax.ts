import { contextsSchema } from '../rule-factory/contexts.js';
import { createRule } from '../rule-factory/create-rule.js';
import { objectOf, text } from '../rule-factory/schema.js';
import {
  missingOptionMessage,
  reportMissingOption,
  restrictedMessage,
  restrictSyntax,
} from '../rule-helpers/targets/syntax-contexts.js';

export default createRule({
  name: 'no-restricted-syntax',
  meta: {
    docs: { description: 'Forbid doc comments that match your selectors.', presets: [] },
    schema: [
      objectOf({
        contexts: contextsSchema('What to forbid: selectors, `any`, or `{ context, comment, message }`.', {
          message: text('What to report, which may hold `{{context}}` and `{{comment}}`.'),
        }),
      }),
    ],
    messages: { ...missingOptionMessage, ...restrictedMessage },
  },
  create(context, [{ contexts }]) {
    if (!contexts && context.settings.matchesPeer && context.settings.contexts) return {};
    return contexts ? restrictSyntax(context, contexts) : reportMissingOption(context, 'contexts');
  },
});
