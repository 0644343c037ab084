import type { Tag } from '../comments/model.js';
import { createRule } from '../rule-factory/create-rule.js';
import { fromTagLine, openingDelimiterOf } from '../rule-factory/reporter.js';
import { tagNameUnlessBanned } from '../rule-helpers/tags/banned-tags.js';

const LEVELS = new Set(['package', 'private', 'protected', 'public']);

function isAccessTag({ kind }: Tag): boolean {
  return kind === 'access' || LEVELS.has(kind);
}

export default createRule({
  name: 'check-access',
  meta: {
    docs: {
      description: 'Allow one valid access level in a block.',
      presets: ['recommended', 'all', 'logical'],
    },
    messages: {
      unknownLevel: '`@{{tagName}}` has no valid access level. Write `package`, `private`, `protected` or `public`.',
      several: 'This block gives an access level with both `@{{first}}` and `@{{second}}`. Keep one.',
    },
  },
  tagKinds: ['access', 'package', 'private', 'protected', 'public'],
  peer: { skipsAliasesOf: ['access'] },
  create(context) {
    return {
      includesIgnored: true,
      block(block) {
        if (!block.tags.some(isAccessTag) || !tagNameUnlessBanned(context, block, 'access')) return;
        for (const tag of block.tags) {
          const { kind, tagName, description } = tag;
          if (kind !== 'access' || LEVELS.has(description.text)) continue;
          const at = description.isEmpty ? tag : fromTagLine(tag, description);
          context.report({ at, messageId: 'unknownLevel', data: { tagName } });
        }
        for (const section of block.sections) {
          const [first, second] = section.tags.filter(isAccessTag);
          if (!first || !second) continue;
          const data = { first: first.tagName, second: second.tagName };
          context.report({ at: openingDelimiterOf(block), messageId: 'several', data });
        }
      },
    };
  },
});
