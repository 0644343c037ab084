import { removePart } from '../comments/edits.js';
import type { Tag } from '../comments/model.js';
import type { TagType } from '../comments/tag-type.js';
import { contextsSchema, FUNCTION_CONTEXTS } from '../rule-factory/contexts.js';
import { createRule } from '../rule-factory/create-rule.js';
import { fromTagLine } from '../rule-factory/reporter.js';
import { banSignatureTypes } from '../rule-factory/fix-coordination.js';
import { objectOf } from '../rule-factory/schema.js';
import { labelOf } from '../rule-helpers/tags/tag-parts.js';
import type { Edit } from '../support/span.js';

/** There is no fix if the description starts with a brace, because the next pass would remove that as the type. */
function removeType({ tag, written }: TagType): Edit | undefined {
  return /^\{(?!@)/.test(tag.description.text) ? undefined : removePart(tag, written);
}

const DEFAULT_CONTEXTS = [...FUNCTION_CONTEXTS, 'TSMethodSignature', 'ClassDeclaration'];

export default createRule({
  name: 'no-types',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow types in comments where TypeScript annotations give them.',
      presets: ['recommended-typescript', 'recommended-tsdoc', 'all-typescript', 'logical-typescript'],
    },
    fixable: 'code',
    schema: [
      objectOf({
        contexts: contextsSchema('Where the rule applies, in place of functions, method signatures and classes.'),
      }),
    ],
    defaultOptions: [{}],
    messages: { typed: 'The type of `{{label}}` belongs in a TypeScript annotation. Remove it from the tag.' },
  },
  create({ file, report }) {
    banSignatureTypes(file);
    return {
      defaultContexts: DEFAULT_CONTEXTS,
      documented(block, node) {
        const isField = (tag: Tag): boolean =>
          tag.kind === 'property' && tag.section === block.mainSection && node?.type === 'ClassDeclaration';
        for (const tag of block.tags) {
          const { type, kind } = tag;
          if (!type?.text || !(kind === 'param' || kind === 'returns' || isField(tag))) continue;
          report({
            at: fromTagLine(tag, type.written),
            messageId: 'typed',
            data: { label: labelOf(tag) },
            fix: () => removeType(type),
          });
        }
      },
    };
  },
});
