import type { TSESTree } from '@typescript-eslint/utils';
import { appliesToNextCode } from '../comments/directives.js';
import { isSingleLine } from '../comments/edits.js';
import { hasListedTag, isRunTogether } from '../comments/sections.js';
import { createRule } from '../rule-factory/create-rule.js';
import { openingDelimiterOf } from '../rule-factory/reporter.js';
import { flag, integer, objectOf, textList } from '../rule-factory/schema.js';
import { formatCount } from '../rule-helpers/prose/counts.js';
import { insertAt, replace } from '../support/span.js';

const OPENING_TOKENS = new Set(['{', '[', '(', '=']);

export default createRule({
  name: 'lines-before-block',
  meta: {
    docs: { description: 'Require blank lines before a block.', presets: ['all', 'stylistic'] },
    fixable: 'code',
    schema: [
      objectOf({
        checkBlockStarts: flag('Also check a block that comes first after `{`, `[`, `(` or `=`.', false),
        excludedTags: textList('Skip blocks with one of these tags.', ['type']),
        ignoreSameLine: flag('Skip a block that opens after code or another comment.', true),
        ignoreSingleLines: flag('Skip blocks of one line.', true),
        lines: integer('How many blank lines to require at least.', 1),
      }),
    ],
    messages: { missing: 'Expected at least {{expected}} before this block.' },
  },
  create({ file, report }, [{ checkBlockStarts, excludedTags, ignoreSameLine, ignoreSingleLines, lines }]) {
    const { sourceCode } = file;
    return {
      block(block) {
        if ((ignoreSingleLines && isSingleLine(block)) || hasListedTag(block, excludedTags)) return;
        // A line break would make separate comments of the overloads.
        if (isRunTogether(block) && file.text[block.start - 1] !== '\n' && block !== block.leadingBlocks[0]) return;
        const comment = sourceCode.getTokenByRangeStart(block.start, { includeComments: true }) as TSESTree.Comment;
        const previous = sourceCode.getTokenBefore(comment, { includeComments: true });
        if (!previous || (!checkBlockStarts && previous.type === 'Punctuator' && OPENING_TOKENS.has(previous.value)))
          return;
        // A blank line would part a directive from its code.
        if ((previous.type === 'Block' || previous.type === 'Line') && appliesToNextCode(previous)) return;
        const distance = comment.loc.start.line - previous.loc.end.line;
        if (distance > lines || (distance === 0 && ignoreSameLine)) return;
        const breaks = '\n'.repeat(lines + 1 - distance);
        const edit =
          distance === 0
            ? replace({ start: previous.range[1], end: block.start }, breaks + block.indent)
            : insertAt(block.start - comment.loc.start.column, breaks);
        report({
          at: openingDelimiterOf(block),
          messageId: 'missing',
          data: { expected: formatCount(lines, 'blank line') },
          fix: () => edit,
        });
      },
    };
  },
});
