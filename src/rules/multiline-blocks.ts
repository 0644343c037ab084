import { expandToMultiline, linePrefix } from '../comments/edits.js';
import { codeIn } from '../comments/markdown.js';
import type { Block, Line } from '../comments/model.js';
import { endsInNameForPeer } from '../comments/peer-reading.js';
import { createRule } from '../rule-factory/create-rule.js';
import { openingDelimiterOf } from '../rule-factory/reporter.js';
import { DEFAULT, flag, integer, objectOf, textList } from '../rule-factory/schema.js';
import { type Edit, replace } from '../support/span.js';

export default createRule({
  name: 'multiline-blocks',
  meta: {
    docs: {
      description: 'Say when a block takes one line or several, and keep text off the lines of its delimiters.',
      presets: ['recommended', 'all', 'stylistic'],
    },
    fixable: 'code',
    schema: [
      objectOf({
        allowMultipleTags: flag('With `noMultilineBlocks`, accept several tags, or a description and a tag.', true),
        minimumLengthForMultiline: integer('With `noMultilineBlocks`, accept a description of at least this length.'),
        multilineTags: {
          description: 'With `noMultilineBlocks`, accept a block with one of these tags. `*` is any tag.',
          anyOf: [
            { type: 'string', enum: ['*'] },
            { type: 'array', items: { type: 'string' } },
          ],
          [DEFAULT]: ['*'],
        },
        noFinalLineText: flag('Report a description on the line that closes a block of several lines.', true),
        noMultilineBlocks: flag('Report blocks of several lines.', false),
        noSingleLineBlocks: flag('Report blocks of one line.', false),
        noZeroLineText: flag('Report text on the line that opens a block of several lines.', true),
        requireSingleLineUnderCount: {
          type: 'number',
          description: 'Report a block whose only line of text would fit on one line narrower than this.',
        },
        singleLineTags: textList('With `noSingleLineBlocks`, accept a block with one of these tags. `*` is any tag.', [
          'lends',
          'type',
        ]),
      }),
    ],
    messages: {
      singleLine: 'This block is on one line. Spread it over several lines.',
      multiline: 'This block takes several lines. Write it on one line.',
      zeroLineText: 'This block has text on the line of its `/**`. Move the text to the next line.',
      finalLineText: 'This block has text on the line of its `*/`. Move the `*/` to a line of its own.',
    },
  },
  create({ settings, report }, [options]) {
    const { minimumLengthForMultiline = Infinity, requireSingleLineUnderCount = 0 } = options;
    const mayBeSingleLine = (block: Block): boolean =>
      !options.noSingleLineBlocks || hasOneOf(block, options.singleLineTags);
    const mayBeMultiline = (block: Block): boolean =>
      !options.noMultilineBlocks ||
      hasOneOf(block, [options.multilineTags].flat()) ||
      block.description.trimmed.length >= minimumLengthForMultiline ||
      (options.allowMultipleTags && countParts(block) > 1);
    const fitsOneLine = (block: Block): boolean =>
      requireSingleLineUnderCount > 0 &&
      countParts(block) === 1 &&
      linesWithText(block).length === 1 &&
      block.indent.length + onOneLine(block).length < requireSingleLineUnderCount;

    return {
      block(block) {
        const at = openingDelimiterOf(block);
        if (block.lines.length === 1) {
          if (!mayBeSingleLine(block))
            report({
              at,
              messageId: 'singleLine',
              fix: () => (mayBeMultiline(block) ? expandToMultiline(block) : undefined),
            });
        } else if (!mayBeMultiline(block) || (fitsOneLine(block) && mayBeSingleLine(block))) {
          const isFixable = mayBeSingleLine(block) && canJoinLines(block);
          report({ at, messageId: 'multiline', fix: isFixable && (() => replace(block, onOneLine(block))) });
        } else {
          const opening = options.noZeroLineText ? breakAfterOpening(block) : undefined;
          const checksEnd = options.noFinalLineText && !(settings.matchesPeer && endsInNameForPeer(block));
          const closing = checksEnd ? breakBeforeClosing(block) : undefined;
          const fix = (): Edit[] => [opening ?? [], closing ?? []].flat();
          if (opening) report({ at: (block.lines[0] as Line).content, messageId: 'zeroLineText', fix });
          else if (closing) report({ at, messageId: 'finalLineText', fix });
        }
      },
    };
  },
});

function hasOneOf({ tags }: Block, names: readonly string[]): boolean {
  return tags.some(({ tagName }) => names.includes('*') || names.includes(tagName));
}

function countParts({ tags, description }: Block): number {
  return tags.length + Number(!description.isEmpty);
}

function linesWithText({ lines }: Block): string[] {
  return lines.map(({ content }) => content.text).filter((text) => text !== '');
}

function onOneLine(block: Block): string {
  return ['/**', ...linesWithText(block), '*/'].join(' ');
}

/** Line breaks carry meaning in code, in lists, and in types with members or line comments. */
function canJoinLines(block: Block): boolean {
  const lines = linesWithText(block);
  if (countParts(block) > 1) return false;
  if (lines.length <= 1) return true;
  const [tag] = block.tags;
  if (tag?.kind === 'example' || (tag?.type?.text.includes('\n') && /\{|\/\//.test(tag.type.text))) return false;
  return !codeIn(block.blanked).some(({ isFence }) => isFence) && !lines.some((line) => /^[-*+] |^\d+\. /.test(line));
}

function breakAfterOpening(block: Block): Edit | undefined {
  const { delimiter, content } = block.lines[0] as Line;
  if (content.text === '') return undefined;
  return replace({ start: delimiter.end, end: content.start }, `\n${linePrefix(block)}`);
}

function breakBeforeClosing(block: Block): Edit | undefined {
  const { content } = block.lines.at(-1) as Line;
  const { description } = block.tags.at(-1) ?? block;
  if (description.isEmpty || /^[\s*]*$/.test(content.text)) return undefined;
  return replace({ start: content.end, end: block.end - 2 }, `\n${block.indent} `);
}
