import { declaredSignature, type FunctionNode, isFunction, type SignatureNode } from '../../code/declarations.js';
import { exitsOf, trackExits } from '../../code/exits.js';
import { isEmptyPromise, returnsAnything } from '../../code/results.js';
import type { Tag } from '../../comments/model.js';
import { findTag } from '../../comments/sections.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { openingDelimiterOf } from '../../rule-factory/reporter.js';
import { flag, objectOf } from '../../rule-factory/schema.js';
import { tagNameUnlessBanned } from '../../rule-helpers/tags/banned-tags.js';
import {
  duplicateMessage,
  implementationOf,
  isBodyExcused,
  isNever,
  reportDuplicates,
} from '../../rule-helpers/tags/result-tags.js';
import { subjectOf } from '../../rule-helpers/targets/subjects.js';
import { admitsUndefined } from '../../semantics/alternatives.js';
import { NATIVE_TYPES } from '../../types/keywords.js';
import { mayBeExhaustive } from './exhaustive-switch.js';
import { exitsForPeer, neverReturns } from './path-ends.js';

const messages = {
  ...duplicateMessage,
  noValue: '{{subject}} has `@{{tagName}}`, but never returns a value. Return one, or remove the tag.',
  somePaths:
    '{{subject}} returns nothing on some paths, which `@{{tagName}}` does not allow. Return a value on each, or add `| undefined` to the type.',
  notNever: '{{subject}} returns a value, so `@{{tagName}} {never}` is wrong. Write the type of the value.',
  notPromise: '{{subject}} is async, so it returns a promise. Write `Promise<{{type}}>`.',
};

type Problem = keyof typeof messages | undefined;

export default createRule({
  name: 'require-returns-check',
  meta: {
    docs: {
      description: 'Require a function to return what its `@returns` promises.',
      presets: ['recommended', 'all', 'logical'],
    },
    schema: [
      objectOf({
        exemptAsync: flag('Whether to skip async functions, and to take any `new Promise` as a value.', true),
        exemptGenerators: flag('Whether a generator may lack a `return`; unless set, it may in `typescript` mode.'),
        noNativeTypes: flag('Whether to report a type such as `number` on an async function that is not exempt.', true),
        reportMissingReturnForUndefinedTypes: flag(
          'Whether a type that allows `undefined` needs a returned value too.',
          false,
        ),
      }),
    ],
    messages,
  },
  tagKinds: ['returns'],
  peer: { skipsAliasesOf: ['returns'] },
  create(context, [options]) {
    const { file, settings } = context;
    const { exemptGenerators = settings.mode === 'typescript' } = options;

    function findProblem(tag: Tag, node: SignatureNode): Problem {
      const tree = tag.type?.tree;
      if (tree?.kind === 'predicate' && tree.asserts) return undefined;
      if (isNever(tag)) return contradictsNever(node) ? 'notNever' : undefined;
      if (options.noNativeTypes && isAsync(node) && NATIVE_TYPES.has(tag.type?.text ?? '')) return 'notPromise';
      if (exemptGenerators && isFunction(node) && node.generator) return undefined;
      const problem = isFunction(node)
        ? findMissingReturn(node, tag)
        : returnsAnything(file, node)
          ? undefined
          : 'noValue';
      return problem && (options.reportMissingReturnForUndefinedTypes || !admitsUndefined(file, tag.type))
        ? problem
        : undefined;
    }

    /** `return fail()` does not return either, if `fail` does not. */
    function contradictsNever(node: SignatureNode): boolean {
      return (
        exitsOf(file, node)?.returned.some(
          (value) => value.type !== 'CallExpression' && !(settings.matchesPeer && isEmptyPromise(file, value)),
        ) ?? returnsAnything(file, node)
      );
    }

    function findMissingReturn(node: FunctionNode, { type, section }: Tag): Problem {
      const exits = exitsOf(file, node);
      if (!exits) return undefined;
      const values = exits.returned.filter((value) => options.exemptAsync || !isEmptyPromise(file, value));
      if (values.length === 0) return 'noValue';
      if (!type?.text) return undefined;
      const hasEmptyReturn = exits.bareReturns.length > 0 || values.length < exits.returned.length;
      if (hasEmptyReturn) return 'somePaths';
      const isOpen = exits.reachesEnd(
        (statement) => settings.matchesPeer || mayBeExhaustive({ file, section, node }, statement),
        (call) => neverReturns(file, call),
      );
      return isOpen && !(settings.matchesPeer && exitsForPeer(node.body)) ? 'somePaths' : undefined;
    }

    return {
      nodes: trackExits(file),
      documented(block, node) {
        const signature = declaredSignature(node);
        if (!signature || (options.exemptAsync && isAsync(signature)) || isBodyExcused(file, block, signature)) return;
        if (!tagNameUnlessBanned(context, block, 'returns') || reportDuplicates(context, block, 'returns')) return;
        const implementation = implementationOf(block);
        const tag = implementation && findTag(implementation, 'returns');
        const messageId = tag && findProblem(tag, signature);
        if (!messageId) return;
        context.report({
          at: openingDelimiterOf(block),
          messageId,
          data: { subject: subjectOf(signature), tagName: tag.tagName, type: tag.type?.text ?? '' },
        });
      },
    };
  },
});

function isAsync(node: SignatureNode): boolean {
  return 'async' in node && node.async;
}
