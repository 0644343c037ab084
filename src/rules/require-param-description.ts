import { contextsSchema } from '../rule-factory/contexts.js';
import { flag, objectOf, text } from '../rule-factory/schema.js';
import { destructuredTags, isDestructuredRoot } from '../rule-helpers/params/destructured-roots.js';
import { createPartRule, reportLacking } from '../rule-helpers/tags/tag-parts.js';
import { publicOnlyFilter, publicOnlySchema } from '../rule-helpers/targets/public-only.js';
import { pairParams } from '../semantics/signatures/pairing.js';
import { insertAt } from '../support/span.js';

export default createPartRule('param', 'description', {
  presets: ['recommended', 'all', 'requirements'],
  fixable: 'code',
  schema: [
    objectOf({
      contexts: contextsSchema(),
      defaultDestructuredRootDescription: text(
        'The description that the fix gives a destructured parameter.',
        'The root object',
      ),
      publicOnly: publicOnlySchema,
      setDefaultDestructuredRootDescription: flag('Whether to fix the tag of a destructured parameter.', false),
    }),
  ],
  create(context, [options]) {
    const { file, settings } = context;
    const isChecked = publicOnlyFilter(file, options.publicOnly);
    const description = options.setDefaultDestructuredRootDescription
      ? options.defaultDestructuredRootDescription.trim()
      : '';
    return (tags, block, node) => {
      if (!isChecked(node)) return;
      const needsPairing = settings.exemptDestructuredRootsFromChecks || description !== '';
      const pairing = needsPairing ? pairParams(file, block, node) : undefined;
      const exempt = settings.exemptDestructuredRootsFromChecks ? destructuredTags(pairing) : undefined;
      for (const tag of tags) {
        if (exempt?.has(tag)) continue;
        const isFixed = description !== '' && isDestructuredRoot(pairing, tag);
        reportLacking(context, tag, isFixed && (() => insertAt(tag.end, ` ${description}`)));
      }
    };
  },
});
