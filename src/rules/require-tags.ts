import type { Block } from '../comments/model.js';
import { hasListedTag } from '../comments/sections.js';
import { matchContexts } from '../rule-factory/contexts.js';
import { createRule } from '../rule-factory/create-rule.js';
import { OptionError, selectorOption } from '../rule-factory/options.js';
import { openingDelimiterOf } from '../rule-factory/reporter.js';
import { entryList, objectOf, text } from '../rule-factory/schema.js';
import { missingOptionMessage, reportMissingOption } from '../rule-helpers/targets/syntax-contexts.js';

export default createRule({
  name: 'require-tags',
  meta: {
    docs: { description: 'Require the tags that you list.', presets: [] },
    schema: [
      objectOf({
        tags: entryList(
          'The tags to require: a name for every block, or `{ tag, context }` for the blocks of a selector.',
          { context: text('A selector, or `any`.'), tag: text('The name, without the `@`.') },
        ),
      }),
    ],
    messages: { ...missingOptionMessage, missing: 'Your config requires `@{{tagName}}` in this comment. Add it.' },
  },
  create(context, [{ tags }]) {
    if (!tags) return reportMissingOption(context, 'tags');
    const matcher = matchContexts(context.file, tags.map(toEntry));
    return {
      nodes: matcher.listeners,
      done() {
        const checked = new Map<Block, Set<string>>();
        for (const { block, entry } of matcher.matches()) {
          const { tagName } = entry;
          const names = checked.get(block) ?? new Set();
          if (!names.has(tagName) && !hasListedTag(block, [tagName])) {
            context.report({ at: openingDelimiterOf(block), messageId: 'missing', data: { tagName } });
          }
          checked.set(block, names.add(tagName));
        }
      },
    };
  },
});

function toEntry(item: string | { context?: string; tag?: string }): { context: string; tagName: string } {
  const { context = 'any', tag } = typeof item === 'string' ? { tag: item } : item;
  if (!tag) throw new OptionError('tags', 'An entry has no `tag`.');
  return { context: selectorOption('tags', context), tagName: tag };
}
