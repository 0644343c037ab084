// Reports a line break at which the compilers stop reading a tag.
import { fatalGapsOf, type Gap } from '../../comments/line-breaks.js';
import type { Block, Tag } from '../../comments/model.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { compilerKindOf } from '../../settings/tag-tables.js';
import { type Edit, insertAt, remove, replace } from '../../support/span.js';

export const LINE_BREAK_MESSAGES = {
  breakInTag:
    'TypeScript cannot read `@{{tagName}}` past the line break after `{{before}}`, so its type is lost. Continue on the same line.',
  blankLineInTag:
    'TypeScript reads the asterisk after a blank line in `@{{tagName}}` as part of the tag, so its type is lost. Remove the blank line.',
};
type Context = RuleContext<keyof typeof LINE_BREAK_MESSAGES>;

export function checkLineBreaks({ report }: Context, { tags, source }: Block): void {
  for (const tag of tags) {
    const gaps = tag.type || tag.name || tag.kind === 'import' ? fatalGapsOf(tag) : undefined;
    const first = gaps?.[0];
    // In a tag that only other tools read, a type that is cut in two would not parse for them either.
    if (!first || tag.kind === 'see' || !(compilerKindOf(tag.tagName) || first.point === 'beforeSuffix')) continue;
    // A type that does not parse for another reason would only get other errors.
    const isMended = !tag.type || tag.type.tree !== undefined || gaps.some(({ point }) => point === 'beforeSuffix');
    report({
      at: { start: first.start - 1, end: first.end },
      messageId: first.point === 'inType' ? 'blankLineInTag' : 'breakInTag',
      data: { tagName: tag.tagName, before: /(?:[\w$]+|\S)$/.exec(source.slice(tag.start, first.start))?.[0] ?? '' },
      fix: isMended && (() => gaps.flatMap((gap) => closeGap(tag, gap))),
    });
  }
}

function closeGap({ block, type }: Tag, gap: Gap): Edit[] {
  const written = block.source.slice(gap.start, gap.end);
  const hasComment = written.includes('//');
  if (gap.point === 'inType') return hasComment ? withoutBlankLines(gap, written) : [keepLastBreak(gap, written)];
  if (gap.point === 'afterOpeningBrace' && type && isList(type.text)) {
    // In parentheses, a union keeps its line for each member.
    if (!hasComment)
      return [insertAt(gap.start, '('), keepLastBreak(gap, written), insertAt(type.written.end - 1, ')')];
  }
  if (hasComment) return [];
  const [before = '', after = ''] = [block.source[gap.start - 1], block.source[gap.end]];
  const isTight = /[{[=]/.test(before) || (/[}\]=<[]/.test(after) && !/[},]/.test(before));
  return [replace(gap, isTight ? '' : ' ')];
}

/** Whether the type has several lines, of which one starts or ends with `|` or `&`. */
function isList(text: string): boolean {
  return /^[ \t]*[|&]|[|&][ \t\r]*$/m.test(text) && !/^\.\.\.|=$|^(?:asserts|\w+ is) /.test(text);
}

function keepLastBreak({ start }: Gap, written: string): Edit {
  return remove({ start, end: start + written.search(/\r?\n[^\n]*$/) });
}

/** A line that holds only a comment cannot stay either, but has no place to go. */
function withoutBlankLines({ start }: Gap, written: string): Edit[] {
  return [...written.matchAll(/\r?\n[ \t*]*(?=\r?\n)/g)].map(({ 0: line, index }) =>
    remove({ start: start + index, end: start + index + line.length }),
  );
}
