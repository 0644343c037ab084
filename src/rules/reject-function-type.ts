import { createRule } from '../rule-factory/create-rule.js';
import { rejectTypes } from '../rule-helpers/type-style/rejected-types.js';

export default createRule({
  name: 'reject-function-type',
  meta: {
    docs: { description: 'Forbid the type `Function`.', presets: ['recommended', 'all'] },
    messages: {
      rejected:
        '`Function` in `@{{tagName}}` accepts any call and returns `any`. Write the signature, such as `() => void`.',
    },
  },
  peer: { parsesTypes: true },
  create: (context) =>
    rejectTypes(context, /Function/, (node) => node.kind === 'reference' && node.name.text === 'Function'),
});
