import { CLASS_MESSAGES, findOldClasses } from '../migrate/upgrade/classes/find-classes.js';
import { foreseeClasses } from '../migrate/upgrade/foresight.js';
import { reportRewrites, rewriteFirst } from '../migrate/upgrade/rewrite.js';
import { createRule } from '../rule-factory/create-rule.js';
import { affects, versionsWith } from '../settings/compiler-behaviours.js';

export default createRule({
  name: 'upgrade-constructors',
  meta: {
    type: 'problem',
    docs: {
      description: 'Rewrite constructor functions as classes, where the package shows that this is safe.',
      presets: ['upgrade-to-typescript-7'],
    },
    fixable: 'code',
    messages: CLASS_MESSAGES,
  },
  peer: false,
  create(context) {
    if (!affects(context.settings, versionsWith('ignoresConstructorFunctions'))) return {};
    foreseeClasses(context.file);
    rewriteFirst(context.file, findOldClasses);
    return reportRewrites(context, 'ignoresConstructorFunctions', findOldClasses);
  },
});
