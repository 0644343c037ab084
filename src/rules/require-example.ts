import { declaredSignature } from '../code/declarations.js';
import { appendLines } from '../comments/edits.js';
import { hasTag, isLastBlock, tagsOfKind } from '../comments/sections.js';
import { contextsSchema } from '../rule-factory/contexts.js';
import { createRule } from '../rule-factory/create-rule.js';
import { openingDelimiterOf } from '../rule-factory/reporter.js';
import { flag, objectOf } from '../rule-factory/schema.js';
import { tagNameUnlessBanned } from '../rule-helpers/tags/banned-tags.js';
import { exemptedBySchema, isExempt } from '../rule-helpers/targets/exemptions.js';
import { subjectOf } from '../rule-helpers/targets/subjects.js';
import type { Edit } from '../support/span.js';

export default createRule({
  name: 'require-example',
  meta: {
    docs: {
      description: 'Require an `@example` in the block of a function.',
      presets: ['all', 'requirements'],
    },
    fixable: 'code',
    schema: [
      objectOf({
        exemptedBy: exemptedBySchema,
        checkConstructors: flag('Whether to check constructors.', true),
        checkGetters: flag('Whether to check getters.', false),
        checkSetters: flag('Whether to check setters.', false),
        contexts: contextsSchema(),
        enableFixer: flag('Whether to add an empty `@example`.', true),
        exemptNoArguments: flag('Whether to skip functions without parameters.', false),
      }),
    ],
    messages: {
      missing: '{{subject}} has no `@{{tagName}}`. Add one that shows how to use it.',
      empty: '`@{{tagName}}` is empty. Show how to use the code.',
    },
  },
  create(context, [options]) {
    const { file, report } = context;
    return {
      documented(block, node) {
        if (isExempt(file, block, node, options)) return;
        const tagName = tagNameUnlessBanned(context, block, 'example');
        if (tagName === undefined) return;
        for (const { description, keyword, tagName } of tagsOfKind(block, 'example')) {
          if (description.isEmpty) report({ at: keyword, messageId: 'empty', data: { tagName } });
        }
        // One example serves all of a function's overloads.
        if (hasTag(block, 'example') || (node && !isLastBlock(block))) return;
        if (options.exemptNoArguments && declaredSignature(node)?.params.length === 0) return;
        const fix = options.enableFixer && ((): Edit[] => appendLines(block, [`@${tagName}`]));
        report({
          at: openingDelimiterOf(block),
          messageId: 'missing',
          data: { subject: subjectOf(node), tagName },
          fix,
        });
      },
    };
  },
});
