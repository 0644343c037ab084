import { createRule } from '../rule-factory/create-rule.js';
import { rejectTypes } from '../rule-helpers/type-style/rejected-types.js';

export default createRule({
  name: 'reject-any-type',
  meta: {
    docs: { description: 'Forbid `any` and `*`.', presets: ['recommended', 'all'] },
    messages: {
      rejected: '`{{type}}` in `@{{tagName}}` turns type checking off. Write a more specific type, or `unknown`.',
    },
  },
  peer: { parsesTypes: true },
  create: (context) =>
    rejectTypes(
      context,
      /any|\*/,
      (node) => node.kind === 'star' || (node.kind === 'reference' && node.name.text === 'any'),
    ),
});
