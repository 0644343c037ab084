import { declaredSignature, isFunction } from '../code/declarations.js';
import { trackExits } from '../code/exits.js';
import { rejects } from '../code/results.js';
import { hasListedTag } from '../comments/sections.js';
import { contextsSchema } from '../rule-factory/contexts.js';
import { createRule } from '../rule-factory/create-rule.js';
import { openingDelimiterOf } from '../rule-factory/reporter.js';
import { objectOf } from '../rule-factory/schema.js';
import { tagNameUnlessBanned } from '../rule-helpers/tags/banned-tags.js';
import { implementationOf, tagsForCallers } from '../rule-helpers/tags/result-tags.js';
import { exemptedBySchema, isExempt } from '../rule-helpers/targets/exemptions.js';
import { subjectOf } from '../rule-helpers/targets/subjects.js';

export default createRule({
  name: 'require-rejects',
  meta: {
    docs: { description: 'Require `@rejects` on a function whose promise may be rejected.', presets: ['all'] },
    schema: [objectOf({ contexts: contextsSchema(), exemptedBy: exemptedBySchema })],
    messages: {
      missing:
        '{{subject}} returns a promise that may be rejected, but its comment does not say so. Add `@{{tagName}}`.',
    },
  },
  create(context, [options]) {
    const { file } = context;
    const exemptions = { ...options, checkGetters: false, checkSetters: false };
    return {
      nodes: trackExits(file),
      documented(block, node) {
        if (hasListedTag(block, ['abstract', 'type']) || isExempt(file, block, node, exemptions)) return;
        const tagName = tagNameUnlessBanned(context, block, 'rejects');
        const signature = implementationOf(block) && declaredSignature(node);
        if (!tagName || !isFunction(signature) || tagsForCallers(block, 'rejects').length > 0) return;
        if (rejects(file, signature))
          context.report({
            at: openingDelimiterOf(block),
            messageId: 'missing',
            data: { subject: subjectOf(signature), tagName },
          });
      },
    };
  },
});
