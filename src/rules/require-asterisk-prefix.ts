import { hasAsterisk, lineRolesOf, paddingOf } from '../comments/line-roles.js';
import type { Block, Line } from '../comments/model.js';
import { createRule } from '../rule-factory/create-rule.js';
import { objectOf, oneOf, textList } from '../rule-factory/schema.js';
import { outerIndentOf } from '../rule-helpers/prose/margins.js';
import { type Edit, remove, replace } from '../support/span.js';

const POLICIES = ['any', 'always', 'never'] as const;

export default createRule({
  name: 'require-asterisk-prefix',
  meta: {
    type: 'layout',
    docs: { description: 'Require or forbid the asterisk that starts each line.', presets: ['all', 'stylistic'] },
    fixable: 'code',
    schema: [
      oneOf(POLICIES, 'Whether lines start with an asterisk.', 'always'),
      objectOf({
        tags: objectOf(
          {
            always: textList('Tags whose lines need one.'),
            any: textList('Tags whose lines may have one.'),
            never: textList('Tags whose lines have none.'),
          },
          "Exceptions by tag name. `*description` is the block's description.",
        ),
      }),
    ],
    messages: {
      missing: 'This line of the block has no leading asterisk. Add one.',
      unwanted: 'This line of the block has a leading asterisk. Remove it.',
    },
  },
  create({ report }, [policy, { tags }]) {
    return {
      block(block) {
        const problems = lineRolesOf(block)
          .slice(1, -1)
          .filter(({ line, tag }) => {
            const own = POLICIES.find((key) => tags[key]?.includes(tag?.tagName ?? '*description')) ?? policy;
            // If the text starts with an asterisk too, removing the first would make the second the prefix.
            return hasAsterisk(line) ? own === 'never' && line.content.text[0] !== '*' : own === 'always';
          })
          .map(({ line }) => line);
        const [first] = problems;
        if (!first) return;
        report({
          at: hasAsterisk(first) ? first.delimiter : first.content,
          messageId: hasAsterisk(first) ? 'unwanted' : 'missing',
          fix: () => problems.map((line) => toggleAsterisk(block, line)),
        });
      },
    };
  },
});

function toggleAsterisk(block: Block, line: Line): Edit {
  const indent = outerIndentOf(block, 1);
  const { start, end, delimiter, content } = line;
  if (content.text === '') return replace({ start, end }, hasAsterisk(line) ? '' : `${indent} *`);
  // The asterisk goes in its column, and the text keeps any deeper indentation.
  if (!hasAsterisk(line)) return replace({ start, end: content.start }, `${indent} * `.padEnd(content.start - start));
  return remove({ start: delimiter.start, end: delimiter.end + Math.min(paddingOf(line), 1) });
}
