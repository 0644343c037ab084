import type { TSESTree } from '@typescript-eslint/utils';
import { declaredSignature, isFunction } from '../code/declarations.js';
import { trackExits } from '../code/exits.js';
import { readsNextValue, yieldsValue } from '../code/results.js';
import type { Block } from '../comments/model.js';
import { hasListedTag, hasTag } from '../comments/sections.js';
import { contextsSchema } from '../rule-factory/contexts.js';
import { createRule } from '../rule-factory/create-rule.js';
import { openingDelimiterOf } from '../rule-factory/reporter.js';
import { flag, objectOf } from '../rule-factory/schema.js';
import { tagNameUnlessBanned } from '../rule-helpers/tags/banned-tags.js';
import {
  duplicateMessage,
  implementationOf,
  reportDuplicates,
  tagsForCallers,
} from '../rule-helpers/tags/result-tags.js';
import { exemptedBySchema, isExempt } from '../rule-helpers/targets/exemptions.js';
import { subjectOf } from '../rule-helpers/targets/subjects.js';

const GENERATOR_KINDS = ['generator', 'next', 'yields'];
const EXEMPT_KINDS = ['abstract', 'class', 'interface', 'type'];

export default createRule({
  name: 'require-yields',
  meta: {
    docs: {
      description: 'Require `@yields` on a generator that yields a value.',
      presets: ['recommended', 'all', 'requirements'],
    },
    schema: [
      objectOf({
        contexts: contextsSchema(),
        exemptedBy: exemptedBySchema,
        forceRequireNext: flag('Whether to require `@next` on every generator.', false),
        forceRequireYields: flag('Whether to require `@yields` on every generator.', false),
        next: flag('Whether to require `@next` on a generator that uses the result of a `yield`.', false),
        nextWithGeneratorTag: flag('Whether to require `@next` in a block with `@generator`.', false),
        withGeneratorTag: flag('Whether to require `@yields` in a block with `@generator`.', true),
      }),
    ],
    messages: {
      ...duplicateMessage,
      yields: '{{subject}} has no `@{{tagName}}`. Add one that says what the generator yields.',
      next: '{{subject}} has no `@{{tagName}}`. Add one that says what the generator receives from `next()`.',
    },
  },
  peer: { skipsAliasesOf: ['yields'] },
  create(context, [options]) {
    const { file } = context;
    const isForced = options.forceRequireYields || options.forceRequireNext;
    if (!isForced && !file.text.includes('yield') && !GENERATOR_KINDS.some((kind) => file.tagKinds.has(kind)))
      return {};

    function check(block: Block, node: TSESTree.Node | undefined, kind: 'yields' | 'next', isNeeded: boolean): void {
      const tagName = tagNameUnlessBanned(context, block, kind);
      if (!tagName || reportDuplicates(context, block, kind) || !isNeeded) return;
      if (implementationOf(block) ? tagsForCallers(block, kind).length > 0 : hasTag(block, kind)) return;
      context.report({
        at: openingDelimiterOf(block),
        messageId: kind,
        data: { subject: subjectOf(implementationOf(block) && node), tagName },
      });
    }

    return {
      nodes: trackExits(file),
      documented(block, node) {
        if (hasListedTag(block, EXEMPT_KINDS) || isExempt(file, block, node, options)) return;
        const signature = implementationOf(block) && declaredSignature(node);
        const generator = isFunction(signature) && signature.generator ? signature : undefined;
        const isTagged = hasTag(block, 'generator');
        const isGenerator = isTagged || generator !== undefined;
        const needsYields =
          (isTagged && options.withGeneratorTag) ||
          (isGenerator && options.forceRequireYields) ||
          (generator !== undefined && yieldsValue(file, generator));
        check(block, node, 'yields', needsYields);
        if (!options.next && !options.nextWithGeneratorTag && !options.forceRequireNext) return;
        const needsNext =
          (isTagged && options.nextWithGeneratorTag) ||
          (isGenerator && options.forceRequireNext) ||
          (generator !== undefined && options.next && readsNextValue(file, generator));
        check(block, node, 'next', needsNext);
      },
    };
  },
});
