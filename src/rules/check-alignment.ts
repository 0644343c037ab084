import { hasAsterisk } from '../comments/line-roles.js';
import type { Line } from '../comments/model.js';
import { createRule } from '../rule-factory/create-rule.js';
import { flag, integer, objectOf } from '../rule-factory/schema.js';
import { outerIndentOf } from '../rule-helpers/prose/margins.js';
import { replace } from '../support/span.js';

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
      objectOf({
        ignoreEmptyLines: flag('Allow a line of nothing but white space among lines with asterisks.', false),
        innerIndent: integer('How many spaces the asterisks are indented from the opening slash.', 1),
      }),
    ],
    messages: {
      misaligned: 'This asterisk is not aligned with the `/**` of its block. Move it to column {{column}}.',
      emptyLine: 'This empty line has no asterisk, unlike the other lines of its block. Add one in column {{column}}.',
    },
  },
  create({ file, report }, [{ ignoreEmptyLines, innerIndent }]) {
    const startsWithAsterisk = ({ delimiter }: Line): boolean => file.text[delimiter.start] === '*';
    return {
      block(block) {
        const { lines } = block;
        if (lines.length === 1) return;
        const outer = outerIndentOf(block, Math.max(innerIndent, 0));
        const width = outer.length + Math.max(innerIndent, 0);
        const isOff = (line: Line, index: number): boolean => index > 0 && line.delimiter.start - line.start !== width;
        if (!lines.some(isOff)) return;
        const checksEmpty = !ignoreEmptyLines && lines.slice(1, -1).some(hasAsterisk);
        const misaligned = lines.filter(
          (line, index) =>
            isOff(line, index) && (startsWithAsterisk(line) || (checksEmpty && line.content.text === '')),
        );
        const [first] = misaligned;
        if (!first) return;
        const { start } = first.delimiter;
        const isEmpty = !startsWithAsterisk(first);
        const margin = (line: Line): string => outer.padEnd(width) + (startsWithAsterisk(line) ? '' : '*');
        report({
          at: isEmpty ? first : { start, end: start + 1 },
          messageId: isEmpty ? 'emptyLine' : 'misaligned',
          data: { column: width + 1 },
          fix: () => misaligned.map((line) => replace({ start: line.start, end: line.delimiter.start }, margin(line))),
        });
      },
    };
  },
});
