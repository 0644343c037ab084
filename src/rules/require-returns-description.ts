import { contextsSchema } from '../rule-factory/contexts.js';
import { objectOf } from '../rule-factory/schema.js';
import { createPartRule, reportLacking } from '../rule-helpers/tags/tag-parts.js';
import { publicOnlyFilter, publicOnlySchema } from '../rule-helpers/targets/public-only.js';

const NO_VALUE = /^(?:void|undefined|Promise\.?<(?:void|undefined)>)$/;

export default createPartRule('returns', 'description', {
  presets: ['recommended', 'all', 'requirements'],
  schema: [objectOf({ contexts: contextsSchema(), publicOnly: publicOnlySchema })],
  create(context, [{ publicOnly }]) {
    const isChecked = publicOnlyFilter(context.file, publicOnly);
    return (tags, _block, node) => {
      for (const tag of tags) {
        if (!NO_VALUE.test(tag.type?.text ?? '') && isChecked(node)) reportLacking(context, tag);
      }
    };
  },
});
