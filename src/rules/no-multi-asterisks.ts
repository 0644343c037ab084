import { lineRolesOf, paddingOf } from '../comments/line-roles.js';
import type { Block, Line } from '../comments/model.js';
import { endsInNameForPeer } from '../comments/peer-reading.js';
import { createRule } from '../rule-factory/create-rule.js';
import { flag, objectOf } from '../rule-factory/schema.js';
import { type Edit, remove, replace, type Span } from '../support/span.js';

const EMPHASIS = /^\*[^\s*_](?:[^*_]*[^\s*_])?\*(?![\p{L}\p{N}*])/u;

interface Stray {
  readonly at: Span;
  readonly edits: readonly Edit[];
}

export default createRule({
  name: 'no-multi-asterisks',
  meta: {
    docs: {
      description: 'Forbid further asterisks at the start of a line and at the end of a block.',
      presets: ['recommended', 'all', 'stylistic'],
    },
    fixable: 'code',
    schema: [
      objectOf({
        allowWhitespace: flag('Accept an asterisk that white space sets apart, as in a Markdown list.', false),
        preventAtEnd: flag('Check the end of the block.', true),
        preventAtMiddleLines: flag('Check the start of each line.', true),
      }),
    ],
    messages: {
      leading: 'This line starts with a second asterisk. For a list write `-`, and for emphasis `_`.',
      trailing: 'This block ends with extra asterisks. Close it with `*/`.',
    },
  },
  create({ settings, report }, [{ allowWhitespace, preventAtEnd, preventAtMiddleLines }]) {
    return {
      block(block) {
        const leading = preventAtMiddleLines ? leadingStrays(block, allowWhitespace) : [];
        const stray = preventAtEnd ? trailingStray(block, allowWhitespace) : undefined;
        const trailing = stray && settings.matchesPeer && endsInNameForPeer(block) ? undefined : stray;
        const first = leading[0] ?? trailing;
        if (!first) return;
        const fix = (): Edit[] => [...leading, ...(trailing ? [trailing] : [])].flatMap(({ edits }) => edits);
        report({ at: first.at, messageId: first === trailing ? 'trailing' : 'leading', fix });
      },
    };
  },
});

function leadingStrays(block: Block, allowWhitespace: boolean): Stray[] {
  if (!block.lines.some(({ content }) => content.text[0] === '*')) return [];
  return lineRolesOf(block).flatMap(({ line, index, tag, isFenced, isInTypeOrName }) => {
    const { text } = line.content;
    if (text[0] !== '*' || index === block.lines.length - 1) return [];
    if (isFenced || isInTypeOrName || tag?.kind === 'example') return [];
    const isBold = /^\*{2,3}[^\s*]/.test(text);
    if (isBold || (allowWhitespace && paddingOf(line) > 0)) return [];
    return [{ at: { start: line.content.start, end: line.content.start + 1 }, edits: fixLineStart(line) }];
  });
}

/** An asterisk that is Markdown syntax is replaced with `-` or `_` rather than removed. */
function fixLineStart(line: Line): Edit[] {
  const { start, end, text } = line.content;
  const character = (offset: number): Span => ({ start: offset, end: offset + 1 });
  const length = text.search(/[^\s*]|$/);
  if (length === text.length) return [remove({ start: line.delimiter.end, end })];
  if (paddingOf(line) === 0) return [remove({ start, end: start + text.search(/[^*]/) })];
  if (text[length] === '@') return [remove({ start, end: start + length })];
  if (/^\*\s/.test(text)) return [replace(character(start), '-')];
  const [emphasis] = EMPHASIS.exec(text) ?? [];
  return emphasis ? [start, start + emphasis.length - 1].map((offset) => replace(character(offset), '_')) : [];
}

function trailingStray(block: Block, allowWhitespace: boolean): Stray | undefined {
  const { source, lines } = block;
  const closer = block.end - 2;
  const line = lines.at(-1) as Line;
  const floor = Math.max(lines.length === 1 ? line.delimiter.end : line.start, block.tags.at(-1)?.type?.end ?? 0);
  let start = closer;
  for (let at = closer; at > floor && /[*\s]/.test(source.charAt(at - 1)); at--)
    if (source[at - 1] === '*') start = at - 1;
  if (start === closer) return undefined;
  const isSetApart = source[closer - 1] !== '*';
  const endsEmphasis = start > floor && /\S/.test(source.charAt(start - 1));
  if (isSetApart && (allowWhitespace || endsEmphasis)) return undefined;
  const at = { start, end: closer };
  return { at, edits: [remove(at)] };
}
