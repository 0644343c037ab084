import { createRule } from '../rule-factory/create-rule.js';
import { FIXER_OPTION, inOtherForm, visitTypeNodes } from '../rule-helpers/type-style/type-rewrites.js';

export default createRule({
  name: 'ts-prefer-function-type',
  meta: {
    docs: {
      description: 'Require a function type in place of an object with one call signature.',
      presets: ['all-typescript', 'all-typescript-flavor'],
    },
    fixable: 'code',
    schema: [FIXER_OPTION],
    messages: {
      callSignature: 'The object type `{{text}}` has only a call signature. Write it as a function type: `(…) => R`.',
    },
  },
  peer: { parsesTypes: true },
  create: (context, [{ enableFixer }]) =>
    visitTypeNodes(context, enableFixer, (node, type) => {
      const [member, another] = node.kind === 'object' ? node.members : [];
      if (another || member?.kind !== 'method' || member.form !== 'call') return undefined;
      const around =
        type.textOf({ start: node.start, end: member.start }) + type.textOf({ start: member.end, end: node.end });
      const hasComment = around.includes('/');
      return {
        messageId: 'callSignature',
        at: [node],
        write: (printer) => (hasComment ? undefined : inOtherForm(member, printer)),
      };
    }),
});
