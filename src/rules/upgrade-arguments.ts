import { ARGUMENTS_MESSAGES, findImpliedRests } from '../migrate/upgrade/rest-parameters.js';
import { reportRewrites } from '../migrate/upgrade/rewrite.js';
import { createRule } from '../rule-factory/create-rule.js';

export default createRule({
  name: 'upgrade-arguments',
  meta: {
    type: 'problem',
    docs: {
      description: 'Declare the rest parameter that `arguments` implies.',
      presets: ['upgrade-to-typescript-7'],
    },
    fixable: 'code',
    messages: ARGUMENTS_MESSAGES,
  },
  peer: false,
  create: (context) => reportRewrites(context, 'ignoresArguments', findImpliedRests),
});
