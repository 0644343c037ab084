import { createRule } from '../rule-factory/create-rule.js';
import { rejectTypes } from '../rule-helpers/type-style/rejected-types.js';

export default createRule({
  name: 'ts-no-empty-object-type',
  meta: {
    docs: { description: 'Forbid the type `{}`.', presets: ['recommended', 'all'] },
    messages: {
      rejected:
        '`{}` in `@{{tagName}}` accepts every value but `null` and `undefined`. Write `object` or `unknown`, or list the members.',
    },
  },
  peer: { parsesTypes: true },
  create: (context) =>
    context.settings.mode === 'typescript'
      ? // `T & {}` is the idiom for taking `null` out of `T`.
        rejectTypes(
          context,
          /\{/,
          (node, parent) => node.kind === 'object' && node.members.length === 0 && parent?.kind !== 'intersection',
        )
      : {},
});
