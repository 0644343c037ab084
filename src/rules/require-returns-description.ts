import { contextsSchema } from '../rule-factory/contexts.js';
import { createRule } from '../rule-factory/create-rule.js';
import { objectOf } from '../rule-factory/schema.js';
import { mayLack, partMessages, reportLacking, tagsLacking } from '../rule-helpers/tags/tag-parts.js';
import { publicOnlyFilter, publicOnlySchema } from '../rule-helpers/targets/public-only.js';

const NO_VALUE = /^(?:void|undefined|Promise\.?<(?:void|undefined)>)$/;

export default createRule({
  name: 'require-returns-description',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a description on each `@returns`.',
      presets: ['recommended', 'all', 'requirements'],
    },
    schema: [objectOf({ contexts: contextsSchema(), publicOnly: publicOnlySchema })],
    messages: partMessages('description'),
  },
  tagKinds: ['returns'],
  peer: { skipsAliasesOf: ['returns'] },
  create(context, [{ publicOnly }]) {
    if (!mayLack(context, 'returns', 'description')) return {};
    const isChecked = publicOnlyFilter(context.file, publicOnly);
    return {
      documented(block, node) {
        for (const tag of tagsLacking(context, block, 'returns', 'description')) {
          if (!NO_VALUE.test(tag.type?.text ?? '') && isChecked(node)) reportLacking(context, tag);
        }
      },
    };
  },
});
