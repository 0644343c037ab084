import { DEFAULT_EXPORT_MESSAGES, findTypedDefault } from '../migrate/upgrade/exports/default-export.js';
import { EXPORT_MESSAGES, findOldExports } from '../migrate/upgrade/exports/find-exports.js';
import { reportRewrites } from '../migrate/upgrade/rewrite.js';
import { createRule } from '../rule-factory/create-rule.js';

export default createRule({
  name: 'upgrade-exports',
  meta: {
    type: 'problem',
    docs: {
      description: 'Write exports in a form that every compiler reads.',
      presets: ['upgrade-to-typescript-7'],
    },
    fixable: 'code',
    messages: { ...EXPORT_MESSAGES, ...DEFAULT_EXPORT_MESSAGES },
  },
  peer: false,
  create: (context) =>
    reportRewrites(context, 'rejectsMixedExports', (file) => [...findOldExports(file), ...findTypedDefault(file)]),
});
