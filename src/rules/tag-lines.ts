import { gapAbove, gapBefore, lineOfGap, resizeGap, type WrongGap, wrongGapsAfter } from '../comments/blank-lines.js';
import type { Block, Tag } from '../comments/model.js';
import { createRule } from '../rule-factory/create-rule.js';
import { OptionError } from '../rule-factory/options.js';
import { DEFAULT, flag, integer, objectOf, oneOf, shorthand } from '../rule-factory/schema.js';
import { formatCount } from '../rule-helpers/prose/counts.js';
import { labelOf } from '../rule-helpers/tags/tag-parts.js';
import type { Span } from '../support/span.js';

const POLICIES = ['always', 'any', 'never'];

const countOrNull = shorthand<number | null>({ anyOf: [{ type: 'integer' }, { type: 'null' }] });

export default createRule({
  name: 'tag-lines',
  meta: {
    docs: {
      description: 'Require or forbid blank lines around tags.',
      presets: ['recommended', 'all', 'stylistic'],
    },
    fixable: 'code',
    schema: [
      oneOf(POLICIES, 'Whether blank lines follow each tag.', 'never'),
      objectOf({
        applyToEndTag: flag('Whether `"always"` holds for the last tag too.', true),
        count: integer('How many lines `"always"` asks for at least.', 1),
        endLines: countOrNull('The blank lines after the last tag, unless `"always"` decides. `null` allows any.', 0),
        maxBlockLines: countOrNull("The most blank lines in a row within the block's description."),
        startLines: countOrNull('The blank lines between the description and the first tag. `null` allows any.', 0),
        startLinesWithNoTags: { type: 'number', description: 'The blank lines that end a block without tags.' },
        tags: {
          description: 'For a tag name, its own `lines` and `count`.',
          type: 'object',
          patternProperties: {
            '.*': objectOf({ count: integer('As `count`.'), lines: oneOf(POLICIES, 'As the first option.') }),
          },
          [DEFAULT]: {},
        },
      }),
    ],
    messages: {
      afterTag: 'Expected {{expected}} after `{{label}}`, but found {{found}}.',
      afterDescription: 'Expected {{expected}} after the description, but found {{found}}.',
      inDescription: 'Expected {{expected}} between the paragraphs of the description, but found {{found}}.',
    },
  },
  create({ settings, report }, [policy, options]) {
    const { applyToEndTag, count, endLines, maxBlockLines, startLines, startLinesWithNoTags } = options;
    if (typeof maxBlockLines === 'number' && maxBlockLines < (startLines ?? 0))
      throw new OptionError('maxBlockLines', 'it is less than `startLines`.');
    const policies = new Map(Object.entries(options.tags));

    function wantedAfter(tag: Tag, found: number): number {
      const { lines = policy, count: least = count } = policies.get(tag.tagName) ?? {};
      const isLast = tag.index === tag.block.tags.length - 1;
      if (lines === 'always' && (applyToEndTag || !isLast)) return Math.max(found, least);
      // The peer counts the lines after the last tag only if there are any, and the tag has no exception.
      if (settings.matchesPeer && isLast && (found === 0 || (policy === 'never' && lines === 'any'))) return found;
      return (isLast ? endLines : undefined) ?? (lines === 'never' ? 0 : found);
    }

    /** For a forbidden gap, the peer reports the second line of the tag, however long the tag is. */
    function peerLineOf({ tagName, block, lineIndex }: Tag): Span | undefined {
      const isForbidden = (policies.get(tagName)?.lines ?? policy) === 'never';
      return isForbidden ? block.lines[lineIndex + 1]?.delimiter : undefined;
    }

    function reportFirst(messageId: 'afterTag' | 'inDescription', problems: WrongGap[], position: number): void {
      const [{ gap, wanted, tag }] = problems as [WrongGap];
      const expected = (tag || wanted === 0 ? '' : 'at most ') + formatCount(wanted, 'blank line');
      report({
        at: (settings.matchesPeer && tag && peerLineOf(tag)) || lineOfGap(gap, position),
        messageId,
        data: { expected, found: gap.lines.length, ...(tag && { label: labelOf(tag) }) },
        fix: () => problems.map((problem) => resizeGap(problem.gap, problem.wanted)),
      });
    }

    function checkDescription(block: Block): void {
      const problems = typeof maxBlockLines === 'number' ? longGapsIn(block, Math.max(maxBlockLines, 0)) : [];
      if (problems.length > 0) return reportFirst('inDescription', problems, 0);
      const wanted = block.tags.length > 0 ? startLines : startLinesWithNoTags;
      const gap = typeof wanted === 'number' && wanted >= 0 && gapBefore(block, block.tags[0]);
      if (!gap || gap.lines.length === wanted) return;
      const data = { expected: formatCount(wanted, 'blank line'), found: gap.lines.length };
      report({ at: lineOfGap(gap, wanted), messageId: 'afterDescription', data, fix: () => resizeGap(gap, wanted) });
    }

    return {
      block(block) {
        if (block.lines.length === 1) return;
        if (!block.description.isEmpty) checkDescription(block);
        const problems = wrongGapsAfter(block.tags, wantedAfter);
        if (problems[0]) reportFirst('afterTag', problems, problems[0].wanted + 1);
      },
    };
  },
});

function longGapsIn(block: Block, most: number): WrongGap[] {
  const end = block.tags[0]?.lineIndex ?? block.lines.length - 1;
  return block.lines
    .flatMap((line, index) => (index === end || (index < end && line.content.text !== '') ? [index] : []))
    .filter((index) => index > 0)
    .map((index) => ({ gap: gapAbove(block, index), wanted: most }))
    .filter(({ gap }) => gap.lines.length > most);
}
