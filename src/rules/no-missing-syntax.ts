import { contextsSchema, matchContexts } from '../rule-factory/contexts.js';
import { createRule } from '../rule-factory/create-rule.js';
import { integer, objectOf, text } from '../rule-factory/schema.js';
import { formatCount } from '../rule-helpers/prose/counts.js';
import { messageFor, missingOptionMessage } from '../rule-helpers/targets/syntax-contexts.js';
import { FILE_START } from '../support/span.js';

export default createRule({
  name: 'no-missing-syntax',
  meta: {
    docs: { description: 'Require each file to have doc comments that match your selectors.', presets: [] },
    schema: [
      objectOf({
        contexts: contextsSchema('What to require: selectors, `any`, or `{ context, comment, message, minimum }`.', {
          message: text('What to report, which may hold `{{context}}` and `{{comment}}`.'),
          minimum: integer('How many comments must match; one unless set.'),
        }),
      }),
    ],
    messages: {
      ...missingOptionMessage,
      tooFew: 'Expected at least {{expected}} matching {{pattern}} in this file, but found {{count}}.',
    },
  },
  create({ file, settings, report }, [options]) {
    const entries: typeof options.contexts = options.contexts ?? (settings.contexts && [...settings.contexts]);
    if (!entries) {
      return { done: () => report({ at: FILE_START, messageId: 'missingOption', data: { option: 'contexts' } }) };
    }
    const matcher = matchContexts(file, entries);
    return {
      nodes: matcher.listeners,
      done() {
        const matches = matcher.matches();
        for (const entry of entries) {
          const count = new Set(matches.filter((match) => match.entry === entry).map(({ block }) => block)).size;
          const minimum = typeof entry === 'string' ? 1 : (entry.minimum ?? 1);
          if (count >= minimum) continue;
          const { messageId, data } = messageFor(entry, 'tooFew');
          report({
            at: FILE_START,
            messageId,
            data: { ...data, count, expected: formatCount(minimum, 'JSDoc comment') },
          });
        }
      },
    };
  },
});
