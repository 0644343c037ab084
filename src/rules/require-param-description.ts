import { contextsSchema } from '../rule-factory/contexts.js';
import { createRule } from '../rule-factory/create-rule.js';
import { flag, objectOf, text } from '../rule-factory/schema.js';
import { destructuredTags, isDestructuredRoot } from '../rule-helpers/params/destructured-roots.js';
import { mayLack, partMessages, reportLacking, tagsLacking } from '../rule-helpers/tags/tag-parts.js';
import { publicOnlyFilter, publicOnlySchema } from '../rule-helpers/targets/public-only.js';
import { pairParams } from '../semantics/signatures/pairing.js';
import { insertAt } from '../support/span.js';

export default createRule({
  name: 'require-param-description',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a description on each `@param`.',
      presets: ['recommended', 'all', 'requirements'],
    },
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
    messages: partMessages('description'),
  },
  tagKinds: ['param'],
  peer: { skipsAliasesOf: ['param'] },
  create(context, [options]) {
    if (!mayLack(context, 'param', 'description')) return {};
    const { file, settings } = context;
    const isChecked = publicOnlyFilter(file, options.publicOnly);
    const description = options.setDefaultDestructuredRootDescription
      ? options.defaultDestructuredRootDescription.trim()
      : '';
    return {
      documented(block, node) {
        const tags = tagsLacking(context, block, 'param', 'description');
        if (tags.length === 0 || !isChecked(node)) return;
        const needsPairing = settings.exemptDestructuredRootsFromChecks || description !== '';
        const pairing = needsPairing ? pairParams(file, block, node) : undefined;
        const exempt = settings.exemptDestructuredRootsFromChecks ? destructuredTags(pairing) : undefined;
        for (const tag of tags) {
          if (exempt?.has(tag)) continue;
          const isFixed = description !== '' && isDestructuredRoot(pairing, tag);
          reportLacking(context, tag, isFixed && (() => insertAt(tag.end, ` ${description}`)));
        }
      },
    };
  },
});
