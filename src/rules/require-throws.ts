import { declaredSignature, isFunction } from '../code/declarations.js';
import { trackExits } from '../code/exits.js';
import { throwsDirectly } from '../code/results.js';
import { hasListedTag } from '../comments/sections.js';
import { contextsSchema } from '../rule-factory/contexts.js';
import { createRule } from '../rule-factory/create-rule.js';
import { openingDelimiterOf } from '../rule-factory/reporter.js';
import { objectOf } from '../rule-factory/schema.js';
import { tagNameUnlessBanned } from '../rule-helpers/tags/banned-tags.js';
import { implementationOf, isNever, tagsForCallers } from '../rule-helpers/tags/result-tags.js';
import { exemptedBySchema, isExempt } from '../rule-helpers/targets/exemptions.js';
import { publicOnlyFilter, publicOnlySchema } from '../rule-helpers/targets/public-only.js';
import { subjectOf } from '../rule-helpers/targets/subjects.js';

export default createRule({
  name: 'require-throws',
  meta: {
    docs: { description: 'Require `@throws` on a function that throws.', presets: ['all'] },
    schema: [objectOf({ contexts: contextsSchema(), exemptedBy: exemptedBySchema, publicOnly: publicOnlySchema })],
    messages: {
      missing: '{{subject}} throws, but its comment does not say so. Add `@{{tagName}}`.',
      notNever: '{{subject}} throws, so `@{{tagName}} {never}` is wrong. Write the type of the error.',
    },
  },
  create(context, [options]) {
    const { file, report } = context;
    const isPublic = publicOnlyFilter(file, options.publicOnly);
    return {
      nodes: trackExits(file),
      documented(block, node) {
        if (hasListedTag(block, ['abstract', 'type']) || isExempt(file, block, node, options)) return;
        const tagName = tagNameUnlessBanned(context, block, 'throws');
        const signature = implementationOf(block) && declaredSignature(node);
        if (!tagName || !isFunction(signature) || signature.async || !throwsDirectly(file, signature)) return;
        const tags = tagsForCallers(block, 'throws');
        const details = { at: openingDelimiterOf(block), data: { subject: subjectOf(signature), tagName } };
        if (tags.length === 0 && isPublic(node)) report({ ...details, messageId: 'missing' });
        if (tags.length > 0 && tags.every(isNever)) report({ ...details, messageId: 'notNever' });
      },
    };
  },
});
