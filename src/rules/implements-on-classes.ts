import { declaredValue, isClass, isSignature, memberKindOf } from '../code/declarations.js';
import { hasTag, tagsOfKind } from '../comments/sections.js';
import { contextsSchema } from '../rule-factory/contexts.js';
import { createRule } from '../rule-factory/create-rule.js';
import { objectOf } from '../rule-factory/schema.js';
import { tagNameUnlessBanned } from '../rule-families/banned-tags.js';

export default createRule({
  name: 'implements-on-classes',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Allow `@implements` only on classes and constructors.',
      presets: ['recommended', 'all', 'logical'],
    },
    schema: [objectOf({ contexts: contextsSchema() })],
    defaultOptions: [{}],
    messages: {
      notAClass: '`@{{tagName}}` has no effect on a plain function. Remove it, or mark the function with `@class`.',
    },
  },
  create(context) {
    return {
      documented(block, node) {
        const value = node && declaredValue(node);
        const isFunction = isSignature(value) || hasTag(block, 'function') || hasTag(block, 'callback');
        if (!isFunction || isClass(value) || hasTag(block, 'class') || (value && memberKindOf(value) === 'constructor'))
          return;
        if (!tagNameUnlessBanned(context, block, 'implements')) return;
        for (const { keyword, tagName } of tagsOfKind(block, 'implements')) {
          context.report({ at: keyword, messageId: 'notAClass', data: { tagName } });
        }
      },
    };
  },
});
