import { repeatedNames } from '../comments/name-paths.js';
import { hasTag, tagsOfKind } from '../comments/sections.js';
import { createRule } from '../rule-factory/create-rule.js';
import { flag, objectOf } from '../rule-factory/schema.js';
import { duplicateReport, NAME_MESSAGES, rootlessReport } from '../rule-helpers/params/member-names.js';
import { tagNameUnlessBanned } from '../rule-helpers/tags/banned-tags.js';

export default createRule({
  name: 'check-property-names',
  meta: {
    docs: {
      description: 'Disallow repeated `@property` names, and nested ones without their root.',
      presets: ['recommended', 'all', 'logical'],
    },
    fixable: 'code',
    schema: [
      objectOf({
        enableFixer: flag('Whether to remove a repeated tag, even if its type or description differs.', false),
      }),
    ],
    messages: NAME_MESSAGES,
  },
  tagKinds: ['property'],
  peer: { comparesTags: true, skipsAliasesOf: ['property'] },
  create(context, [{ enableFixer }]) {
    return {
      block(block) {
        if (!hasTag(block, 'property') || !tagNameUnlessBanned(context, block, 'property')) return;
        for (const section of block.sections) {
          const tags = tagsOfKind(section, 'property');
          const repeats = [...repeatedNames(tags).keys()];
          const problem = repeats[0] ? duplicateReport(repeats[0], repeats, enableFixer) : rootlessReport(tags);
          if (problem) context.report(problem);
        }
      },
    };
  },
});
