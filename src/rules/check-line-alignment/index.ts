import { startsLine } from '../../comments/edits.js';
import { hasAsterisk, type LineRole, lineRolesOf } from '../../comments/line-roles.js';
import type { Block, Line, Tag } from '../../comments/model.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { openingDelimiterOf } from '../../rule-factory/reporter.js';
import { flag, integer, objectOf, oneOf, text, textList } from '../../rule-factory/schema.js';
import { formatCount } from '../../rule-helpers/prose/counts.js';
import { outerIndentOf } from '../../rule-helpers/prose/margins.js';
import { type Edit, replace } from '../../support/span.js';
import { columnsOf, hasMultilineType, spaceParts } from './tag-columns.js';
import { indentLines, padLine, unalignedLinesOf } from './wrapped-lines.js';

export default createRule({
  name: 'check-line-alignment',
  meta: {
    type: 'layout',
    docs: { description: 'Line up the parts of tags, or keep them one space apart.', presets: ['all', 'stylistic'] },
    fixable: 'whitespace',
    schema: [
      oneOf(
        ['always', 'never', 'any'],
        'Whether parts are lined up. `"any"` checks only the lines that continue a tag.',
        'never',
      ),
      objectOf({
        customSpacings: objectOf(
          {
            postDelimiter: integer('After the asterisk.', 1),
            postHyphen: integer('After the hyphen that starts a description.', 1),
            postName: integer('After the name.', 1),
            postTag: integer('After the tag name.', 1),
            postType: integer('After the type.', 1),
          },
          'How many spaces follow each part.',
        ),
        disableWrapIndent: flag('Leave the lines that continue a tag as they are.', false),
        preserveMainDescriptionPostDelimiter: flag("Leave the indentation of the block's description as it is.", false),
        tags: textList('The tags to check. `-any` is every tag.', [
          'param',
          'arg',
          'argument',
          'property',
          'prop',
          'returns',
          'return',
          'template',
        ]),
        wrapIndent: text('How far the lines that continue a tag are indented.', ''),
      }),
    ],
    messages: {
      unaligned: 'The tags of this block are not aligned. Line up their types, names and descriptions.',
      padded:
        'The parts of `@{{tagName}}` have the wrong spacing. Use one space, or what `customSpacings` sets, and do not line them up.',
      wrapped: 'Expected {{spaces}} at the start of the lines that continue a tag.',
    },
  },
  create({ file, settings, report }, [policy, options]) {
    const { customSpacings: spacings, wrapIndent } = options;
    const margin = ' '.repeat(Math.max(spacings.postDelimiter, 0));
    const changes = (edits: Edit[]): Edit[] =>
      edits.filter(({ start, end, text }) => file.text.slice(start, end) !== text);
    const isChecked = (tag: Tag): boolean =>
      startsLine(tag) && (options.tags.includes('-any') || options.tags.includes(tag.tagName));

    // The peer looks for padding, not for a missing space.
    const isUnevenSpace = ({ start, end, text }: Edit): boolean => !settings.matchesPeer || start < end || text !== ' ';

    function padTag({ block, lineIndex }: Tag): Edit[] {
      const line = block.lines[lineIndex] as Line;
      return lineIndex > 0 && hasAsterisk(line) ? [padLine(block, line, margin)] : [];
    }

    function wrap(tag: Tag, roles: readonly LineRole[], padding: string): Edit[] {
      if (options.disableWrapIndent || tag.kind === 'example') return [];
      const end = (tag.block.tags[tag.index + 1]?.lineIndex ?? Infinity) + 1;
      const own = roles.slice(tag.lineIndex + 1, end).filter((role) => role.tag === tag);
      return indentLines(
        tag.block,
        policy === 'always' ? own : unalignedLinesOf(own, padding + wrapIndent),
        padding + wrapIndent,
      );
    }

    function checkAligned(block: Block, roles: readonly LineRole[]): void {
      const tags = block.tags.filter((tag) => isChecked(tag) && !hasMultilineType(tag));
      const columns = columnsOf(block, block.tags.filter(isChecked), spacings);
      const hanging = margin + ' '.repeat(Math.max(columns.continuation, 0));
      const indent = `${outerIndentOf(block, 1)} `;
      const description = roles.filter(({ line, index, tag }) => index > 0 && !tag && hasAsterisk(line));
      const edits = changes([
        ...block.lines
          .filter((line, index) => index > 0 && hasAsterisk(line))
          .map(({ start, delimiter }) => replace({ start, end: delimiter.start }, indent)),
        ...(options.preserveMainDescriptionPostDelimiter ? [] : indentLines(block, description, ' ')),
        ...tags.flatMap((tag) => [...padTag(tag), ...spaceParts(tag, spacings, columns), ...wrap(tag, roles, hanging)]),
      ]);
      if (edits.length > 0) report({ at: openingDelimiterOf(block), messageId: 'unaligned', fix: () => edits });
    }

    function checkUnaligned(block: Block, roles: readonly LineRole[]): void {
      const tags = block.tags.filter(isChecked);
      let isPadded = false;
      for (const tag of policy === 'never' ? tags : []) {
        if (hasMultilineType(tag)) continue;
        const edits = changes([...padTag(tag), ...spaceParts(tag, spacings)]).filter(isUnevenSpace);
        if (edits.length > 0)
          report({
            at: tag.keyword,
            messageId: 'padded',
            data: { tagName: tag.tagName },
            fix: () => [...edits, ...changes(wrap(tag, roles, margin))],
          });
        isPadded ||= edits.length > 0;
      }
      const wrapped = isPadded ? [] : changes(tags.flatMap((tag) => wrap(tag, roles, margin)));
      if (wrapped[0])
        report({
          at: wrapped[0],
          messageId: 'wrapped',
          data: { spaces: formatCount(wrapIndent.length, 'extra space') },
          fix: () => wrapped,
        });
    }

    return {
      block(block) {
        const roles = lineRolesOf(block);
        if (policy !== 'always') checkUnaligned(block, roles);
        else if (block.lines.length > 1) checkAligned(block, roles);
      },
    };
  },
});
