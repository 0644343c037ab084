import { hasAsterisk, lineRolesOf, paddingOf } from '../comments/line-roles.js';
import { createRule } from '../rule-factory/create-rule.js';
import { DEFAULT, flag, objectOf } from '../rule-factory/schema.js';

export default createRule({
  name: 'check-indentation',
  meta: {
    type: 'layout',
    docs: { description: 'Forbid indentation inside a block.', presets: ['all'] },
    schema: [
      objectOf({
        allowIndentedSections: flag('Accept indented lines that continue a description or a tag.', false),
        allowNoSpaceAfterAsterisk: flag('Accept text right after the asterisk.', false),
        excludeTags: {
          description: 'Tags whose text may be indented.',
          type: 'array',
          items: { type: 'string', pattern: String.raw`^\S+$` },
          [DEFAULT]: ['example'],
        },
      }),
    ],
    messages: {
      indented: 'Expected one space between the asterisk and the text.',
      uneven: 'This line is indented less than the first indented line of its section. Indent it at least as far.',
    },
  },
  create({ settings, report }, [{ allowIndentedSections, allowNoSpaceAfterAsterisk, excludeTags }]) {
    return {
      block(block) {
        let sectionPadding: number | undefined;
        for (const { line, index, tag, isFenced } of lineRolesOf(block)) {
          const { content, delimiter } = line;
          const startsSection = content.start === (tag ?? block.description).start;
          if (startsSection || paddingOf(line) <= 1) sectionPadding = undefined;
          if (content.text === '' || !hasAsterisk(line) || isFenced) continue;
          if (
            tag &&
            excludeTags.includes(tag.tagName) &&
            !(startsSection && paddingOf(line) > 1 && settings.matchesPeer)
          )
            continue;
          // `no-multi-asterisks` reports a line of asterisks.
          if (paddingOf(line) === 0 && content.text.startsWith('*')) continue;
          const padding = paddingOf(line);
          const at = { start: delimiter.start, end: content.start };
          if (padding === 0 && index > 0 && !allowNoSpaceAfterAsterisk) return report({ at, messageId: 'indented' });
          if (padding <= 1) continue;
          if (!allowIndentedSections || startsSection) return report({ at, messageId: 'indented' });
          if (padding < (sectionPadding ??= padding)) return report({ at, messageId: 'uneven' });
        }
      },
    };
  },
});
