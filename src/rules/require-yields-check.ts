import { declaredSignature, type FunctionNode, isFunction } from '../code/declarations.js';
import { trackExits } from '../code/exits.js';
import { readsNextValue, yieldsValue } from '../code/results.js';
import type { Block } from '../comments/model.js';
import { findTag } from '../comments/sections.js';
import { contextsSchema } from '../rule-factory/contexts.js';
import { createRule } from '../rule-factory/create-rule.js';
import { openingDelimiterOf } from '../rule-factory/reporter.js';
import { flag, objectOf } from '../rule-factory/schema.js';
import { tagNameUnlessBanned } from '../rule-helpers/tags/banned-tags.js';
import {
  duplicateMessage,
  implementationOf,
  isBodyExcused,
  isNever,
  reportDuplicates,
} from '../rule-helpers/tags/result-tags.js';
import { subjectOf } from '../rule-helpers/targets/subjects.js';
import { admitsUndefined } from '../semantics/alternatives.js';

/** For each tag, what the body has to do, and how a message says it. */
const CLAIMS = {
  yields: { isTrueOf: yieldsValue, action: 'yields a value' },
  next: { isTrueOf: readsNextValue, action: 'uses the result of a `yield`' },
};

export default createRule({
  name: 'require-yields-check',
  meta: {
    docs: {
      description: 'Require a generator to yield what its `@yields` promises.',
      presets: ['recommended', 'all', 'logical'],
    },
    schema: [
      objectOf({
        checkGeneratorsOnly: flag(
          'Whether to check only that the function is a generator, whatever its body does.',
          false,
        ),
        contexts: contextsSchema(),
        next: flag('Whether `@next` needs a `yield` whose result is used.', false),
      }),
    ],
    messages: {
      ...duplicateMessage,
      notGenerator: '{{subject}} has `@{{tagName}}`, but is not a generator. Remove the tag.',
      unfulfilled: '{{subject}} never {{action}}, so `@{{tagName}}` describes nothing. Remove the tag.',
      notNever: '{{subject}} {{action}}, so `@{{tagName}} {never}` is wrong. Write the type of the value.',
    },
  },
  tagKinds: ['yields', 'next'],
  peer: { skipsAliasesOf: ['yields'] },
  create(context, [options]) {
    const { file, report } = context;

    function check(block: Block, node: FunctionNode, kind: keyof typeof CLAIMS): void {
      if (!tagNameUnlessBanned(context, block, kind) || reportDuplicates(context, block, kind)) return;
      const implementation = implementationOf(block);
      const tag = implementation && findTag(implementation, kind);
      if (!tag) return;
      const { isTrueOf, action } = CLAIMS[kind];
      const details = {
        at: openingDelimiterOf(block),
        data: { subject: subjectOf(node), tagName: tag.tagName, action },
      };
      if (options.checkGeneratorsOnly) {
        if (!node.generator) report({ ...details, messageId: 'notGenerator' });
      } else if (isNever(tag)) {
        if (isTrueOf(file, node)) report({ ...details, messageId: 'notNever' });
      } else if (!isTrueOf(file, node) && !admitsUndefined(file, tag.type)) {
        report({ ...details, messageId: 'unfulfilled' });
      }
    }

    return {
      nodes: trackExits(file),
      documented(block, node) {
        const signature = declaredSignature(node);
        if (!isFunction(signature) || isBodyExcused(file, block, signature)) return;
        check(block, signature, 'yields');
        if (options.next) check(block, signature, 'next');
      },
    };
  },
});
