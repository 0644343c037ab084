import type { TagType } from '../comments/tag-type.js';
import { createRule } from '../rule-factory/create-rule.js';
import { fromTagLine } from '../rule-factory/reporter.js';
import { flag, objectOf } from '../rule-factory/schema.js';
import { type Edit, insertAt, remove, replace } from '../support/span.js';
import { parenthesizeIfNeeded } from '../types/precedence.js';

export default createRule({
  name: 'check-syntax',
  meta: {
    docs: { description: "Forbid Closure's `T=` outside `closure` mode.", presets: ['all', 'logical'] },
    fixable: 'code',
    schema: [
      objectOf({ enableFixer: flag('Put the name in brackets or, without one, add `undefined` to the type.', false) }),
    ],
    messages: {
      optionalMark: 'The `=` in the type of `@{{tagName}}` is Closure syntax. Write `[name]` or `|undefined` instead.',
    },
  },
  create({ settings, report }, [{ enableFixer }]) {
    if (settings.mode === 'closure' || settings.mode === 'permissive') return {};
    return {
      block({ types }) {
        const marked = types.filter(({ text }) => text.endsWith('='));
        const [first] = marked;
        if (!first) return;
        const at = fromTagLine(first.tag, { start: first.end - 1, end: first.end });
        report({
          at,
          messageId: 'optionalMark',
          data: { tagName: first.tag.tagName },
          fix: enableFixer && (() => marked.flatMap(withoutMark)),
        });
      },
    };
  },
});

function withoutMark(type: TagType): Edit[] {
  const { tree, tag } = type;
  if (tree?.kind !== 'optional') return [];
  const inner = type.locate(tree.type);
  const mark = { start: inner.end, end: type.end };
  if (tag.name && (tag.kind === 'param' || tag.kind === 'property')) {
    const { start, end } = tag.name.written;
    return tag.name.isBracketed ? [remove(mark)] : [remove(mark), insertAt(start, '['), insertAt(end, ']')];
  }
  const text = type.textOf(tree.type);
  return parenthesizeIfNeeded(text, 'union') === text
    ? [replace(mark, '|undefined')]
    : [insertAt(inner.start, '('), replace(mark, ')|undefined')];
}
