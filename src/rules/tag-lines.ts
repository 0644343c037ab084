import { type Gap, gapAbove, gapAfter, gapBefore, lineOfGap, resizeGap } from '../comments/blank-lines.js';
import type { Block, Tag } from '../comments/model.js';
import { createRule } from '../rule-factory/create-rule.js';
import { OptionError } from '../rule-factory/options.js';
import type { Schema } from '../rule-factory/rule-definition.js';
import { flag, integer, objectOf, oneOf } from '../rule-factory/schema.js';
import { formatCount } from '../rule-helpers/prose/counts.js';
import { labelOf } from '../rule-helpers/tags/tag-parts.js';
import type { Span } from '../support/span.js';

const POLICIES = ['always', 'any', 'never'];

const countOrNull = (description: string): Schema => ({ description, anyOf: [{ type: 'integer' }, { type: 'null' }] });

interface Problem {
  readonly gap: Gap;
  readonly wanted: number;
  /** The tag above the gap, unless the gap is in the description. */
  readonly tag?: Tag;
}

export default createRule({
  name: 'tag-lines',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require or forbid blank lines around tags.',
      presets: ['recommended', 'all', 'stylistic'],
    },
    fixable: 'code',
    schema: [
      oneOf(POLICIES, 'Whether blank lines follow each tag.'),
      objectOf({
        applyToEndTag: flag('Whether `"always"` holds for the last tag too.'),
        count: integer('How many lines `"always"` asks for at least.'),
        endLines: countOrNull('The blank lines after the last tag, unless `"always"` decides. `null` allows any.'),
        maxBlockLines: countOrNull("The most blank lines in a row within the block's description."),
        startLines: countOrNull('The blank lines between the description and the first tag. `null` allows any.'),
        startLinesWithNoTags: { type: 'number', description: 'The blank lines that end a block without tags.' },
        tags: {
          description: 'For a tag name, its own `lines` and `count`.',
          type: 'object',
          patternProperties: {
            '.*': objectOf({ count: integer('As `count`.'), lines: oneOf(POLICIES, 'As the first option.') }),
          },
        },
      }),
    ],
    defaultOptions: ['never', { applyToEndTag: true, count: 1, endLines: 0, startLines: 0, tags: {} }],
    messages: {
      afterTag: 'Expected {{expected}} after `{{label}}`, but found {{found}}.',
      afterDescription: 'Expected {{expected}} after the description, but found {{found}}.',
      inDescription: 'Expected {{expected}} between the paragraphs of the description, but found {{found}}.',
    },
  },
  create({ settings, options: [policy, options], report }) {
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

    function reportFirst(messageId: 'afterTag' | 'inDescription', problems: Problem[], position: number): void {
      const [{ gap, wanted, tag }] = problems as [Problem];
      const expected = (tag || wanted === 0 ? '' : 'at most ') + formatCount(wanted, 'blank line');
      report({
        at: (settings.matchesPeer && tag && peerLineOf(tag)) || lineOfGap(gap, position),
        messageId,
        data: { expected, found: gap.lines.length, ...(tag && { label: labelOf(tag) }) },
        fix: () => problems.map((problem) => resizeGap(problem.gap, problem.wanted)),
      });
    }

    function checkTags(block: Block): void {
      const problems: Problem[] = [];
      for (const tag of block.tags) {
        const gap = gapAfter(tag);
        const wanted = gap ? Math.max(wantedAfter(tag, gap.lines.length), 0) : 0;
        if (gap && wanted !== gap.lines.length) problems.push({ gap, wanted, tag });
      }
      if (problems[0]) reportFirst('afterTag', problems, problems[0].wanted + 1);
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
        checkTags(block);
      },
    };
  },
});

function longGapsIn(block: Block, most: number): Problem[] {
  const end = block.tags[0]?.lineIndex ?? block.lines.length - 1;
  return block.lines
    .flatMap((line, index) => (index === end || (index < end && line.content.text !== '') ? [index] : []))
    .filter((index) => index > 0)
    .map((index) => ({ gap: gapAbove(block, index), wanted: most }))
    .filter(({ gap }) => gap.lines.length > most);
}
