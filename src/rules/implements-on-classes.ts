import { declaredValue, isClass, isSignature, memberKindOf } from '../code/declarations.js';
import { removeTag, renameTag } from '../comments/edits.js';
import type { Tag } from '../comments/model.js';
import { hasTag, tagsOfKind } from '../comments/sections.js';
import { contextsSchema } from '../rule-factory/contexts.js';
import { createRule } from '../rule-factory/create-rule.js';
import { objectOf, oneOf } from '../rule-factory/schema.js';
import { tagNameUnlessBanned } from '../rule-helpers/tags/banned-tags.js';
import type { Edit } from '../support/span.js';

export default createRule({
  name: 'implements-on-classes',
  meta: {
    docs: {
      description: 'Allow `@implements` only on classes and constructors.',
      presets: ['recommended', 'all', 'logical'],
    },
    fixable: 'code',
    schema: [
      objectOf({
        contexts: contextsSchema(),
        fix: oneOf(['remove', 'type'], 'Remove the tag, or make it the `@type` of the function.'),
      }),
    ],
    messages: {
      notAClass: '`@{{tagName}}` has no effect on a plain function. Remove it, or mark the function with `@class`.',
    },
  },
  tagKinds: ['implements'],
  create(context, [{ fix: policy }]) {
    function fixTag(tag: Tag, isFirst: boolean): Edit | undefined {
      if (policy === 'remove') return removeTag(tag);
      const tagName = context.settings.tags.nameToWrite('type');
      return tagName && isFirst && tag.type && !hasTag(tag.block, 'type') ? renameTag(tag, tagName) : undefined;
    }

    return {
      documented(block, node) {
        const value = node && declaredValue(node);
        const isFunction = isSignature(value) || hasTag(block, 'function') || hasTag(block, 'callback');
        if (!isFunction || isClass(value) || hasTag(block, 'class') || (value && memberKindOf(value) === 'constructor'))
          return;
        if (!tagNameUnlessBanned(context, block, 'implements')) return;
        for (const [index, tag] of tagsOfKind(block, 'implements').entries()) {
          const fix = policy && ((): Edit | undefined => fixTag(tag, index === 0));
          context.report({ at: tag.keyword, messageId: 'notAClass', data: { tagName: tag.tagName }, fix });
        }
      },
    };
  },
});
