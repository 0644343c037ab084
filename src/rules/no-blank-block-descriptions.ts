import { gapBefore, lineOfGap, resizeGap } from '../comments/blank-lines.js';
import { createRule } from '../rule-factory/create-rule.js';

export default createRule({
  name: 'no-blank-block-descriptions',
  meta: {
    type: 'layout',
    docs: { description: 'Forbid blank lines in place of a description.', presets: ['all', 'contents'] },
    fixable: 'whitespace',
    schema: [],
    messages: {
      blank: 'This block has a blank line in place of a description. Write a description, or remove the line.',
    },
  },
  create({ report }) {
    return {
      block(block) {
        const gap = block.description.isEmpty && gapBefore(block, block.tags[0]);
        // One blank line is what a stub without tags looks like.
        const allowed = block.tags.length > 0 ? 0 : 1;
        if (!gap || gap.lines.length <= allowed) return;
        report({ at: lineOfGap(gap, Infinity), messageId: 'blank', fix: () => resizeGap(gap, allowed) });
      },
    };
  },
});
