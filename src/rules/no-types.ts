import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../code/declarations.js';
import { removePart } from '../comments/edits.js';
import type { Block, Tag } from '../comments/model.js';
import { hasListedTag } from '../comments/sections.js';
import type { TagType } from '../comments/tag-type.js';
import { contextsSchema, FUNCTION_CONTEXTS } from '../rule-factory/contexts.js';
import { createRule } from '../rule-factory/create-rule.js';
import { banSignatureTypes } from '../rule-factory/fix-coordination.js';
import { fromTagLine } from '../rule-factory/reporter.js';
import { objectOf } from '../rule-factory/schema.js';
import { labelOf } from '../rule-helpers/tags/tag-parts.js';
import { isTypeChecked } from '../semantics/compiled-files.js';
import { type Edit, remove } from '../support/span.js';

/** There is no fix if the description starts with a brace, because the next pass would remove that as the type. */
function removeType({ tag, written }: TagType): Edit | undefined {
  if (/^\{(?!@)/.test(tag.description.text)) return undefined;
  // Taking the space after the type keeps this fix from touching one that renames the tag.
  const isBetweenSpaces = /^ [^]* \S$/.test(
    tag.block.blanked.slice(written.start - 1 - tag.block.start, written.end + 2 - tag.block.start),
  );
  return isBetweenSpaces ? remove({ start: written.start, end: written.end + 1 }) : removePart(tag, written);
}

const DEFAULT_CONTEXTS = [...FUNCTION_CONTEXTS, 'TSMethodSignature', 'ClassDeclaration'];

export default createRule({
  name: 'no-types',
  meta: {
    docs: {
      description: 'Disallow types in comments where TypeScript annotations give them.',
      presets: ['recommended-typescript', 'recommended-tsdoc', 'all-typescript', 'logical-typescript'],
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      objectOf({
        contexts: contextsSchema('Where the rule applies, in place of functions, method signatures and classes.'),
      }),
    ],
    messages: {
      typed: 'The type of `{{label}}` belongs in a TypeScript annotation. Remove it from the tag.',
      remove: 'Remove the type, which TypeScript reads in this file.',
    },
  },
  create({ file, report }, [{ contexts = file.settings.contexts }]) {
    banSignatureTypes(file);
    // In the context `any`, the peer checks only the blocks of functions.
    const isCheckedByPeer = (block: Block, node: TSESTree.Node | undefined): boolean =>
      !contexts?.includes('any') || isFunction(node) || hasListedTag(block, ['callback', 'function']);
    return {
      defaultContexts: DEFAULT_CONTEXTS,
      documented(block, node) {
        const isField = (tag: Tag): boolean =>
          tag.kind === 'property' && tag.section === block.mainSection && node?.type === 'ClassDeclaration';
        if (file.settings.matchesPeer && !isCheckedByPeer(block, node)) return;
        for (const tag of block.tags) {
          const { type, kind } = tag;
          if (!type?.text || !(kind === 'param' || kind === 'returns' || isField(tag))) continue;
          report({
            at: fromTagLine(tag, type.written),
            messageId: 'typed',
            data: { label: labelOf(tag) },
            fix: () => removeType(type),
            isCertain: !isTypeChecked(file),
            suggestion: 'remove',
          });
        }
      },
    };
  },
});
