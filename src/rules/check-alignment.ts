import { createRule } from '../rule-factory/create-rule.js';
import { integer, objectOf } from '../rule-factory/schema.js';
import { replace } from '../span.js';

export default createRule({
  name: 'check-alignment',
  meta: {
    type: 'layout',
    docs: {
      description: "Line up a block's asterisks.",
      presets: ['recommended', 'all', 'stylistic'],
    },
    fixable: 'code',
    schema: [
      objectOf({ innerIndent: integer('How many spaces the asterisks stand to the right of the opening slash.') }),
    ],
    defaultOptions: [{ innerIndent: 1 }],
    messages: {
      misaligned: 'This asterisk is out of line with the `/**` of its block.',
    },
  },
  create({ file, options: [{ innerIndent }], report }) {
    return {
      block(block) {
        const indent = block.indent + ' '.repeat(Math.max(innerIndent, 0));
        const misaligned = block.lines.filter(
          ({ start, delimiter }) =>
            start > block.start && delimiter.start - start !== indent.length && file.text[delimiter.start] === '*',
        );
        const [first] = misaligned;
        if (!first) return;
        report({
          at: { start: first.delimiter.start, end: first.delimiter.start + 1 },
          messageId: 'misaligned',
          fix: () => misaligned.map(({ start, delimiter }) => replace({ start, end: delimiter.start }, indent)),
        });
      },
    };
  },
});
