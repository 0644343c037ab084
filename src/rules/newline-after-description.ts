import { gapBefore, lineOfGap, resizeGap } from '../comments/blank-lines.js';
import { createRule } from '../rule-factory/create-rule.js';
import { oneOf } from '../rule-factory/schema.js';

export default createRule({
  name: 'newline-after-description',
  meta: {
    type: 'layout',
    docs: { description: 'Require or forbid a blank line between the description and the tags.', presets: [] },
    fixable: 'whitespace',
    schema: [oneOf(['always', 'never'], 'Whether a blank line follows the description.', 'always')],
    messages: {
      always: 'Put a blank line between the description and the tags.',
      never: 'Remove the blank line between the description and the tags.',
    },
  },
  peer: false,
  create({ report }, [policy]) {
    return {
      block(block) {
        const [tag] = block.tags;
        const gap = tag && !block.description.isEmpty && gapBefore(block, tag);
        const wanted = policy === 'always' ? 1 : 0;
        if (!gap || Math.min(gap.lines.length, 1) === wanted) return;
        report({ at: lineOfGap(gap, 1), messageId: policy, fix: () => resizeGap(gap, wanted) });
      },
    };
  },
});
