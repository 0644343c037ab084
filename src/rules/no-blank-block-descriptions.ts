import { gapAbove, lineOfGap, resizeGap } from '../comments/blank-lines.js';
import type { Line } from '../comments/model.js';
import { createRule } from '../rule-factory/create-rule.js';

export default createRule({
  name: 'no-blank-block-descriptions',
  meta: {
    type: 'layout',
    docs: { description: 'Forbid blank lines above or in place of a description.', presets: ['all', 'contents'] },
    fixable: 'whitespace',
    messages: {
      blank: 'This block has a blank line in place of a description. Write a description, or remove the line.',
      above: 'This block has a blank line above its description. Remove the line.',
    },
  },
  create({ report }) {
    return {
      block(block) {
        const { lines, tags, description } = block;
        const first = lines.findIndex(({ content }) => content.text !== '');
        if (first === 0 || lines.length === 1) return;
        const gap = gapAbove(block, first < 0 ? lines.length - 1 : first);
        // One blank line is what a stub without tags looks like.
        const allowed = first < 0 ? 1 : 0;
        if (gap.lines.length <= allowed) return;
        // This is the line on which eslint-plugin-jsdoc reports.
        const at = first > 0 && tags.length === 0 ? (lines[first] as Line).content : lineOfGap(gap, Infinity);
        report({ at, messageId: description.isEmpty ? 'blank' : 'above', fix: () => resizeGap(gap, allowed) });
      },
    };
  },
});
