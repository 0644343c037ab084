import { isFunction, memberKindOf } from '../../code/declarations.js';
import { trackExits } from '../../code/exits.js';
import { hasOverload, hasTag } from '../../comments/sections.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { takesTypesFromComments } from '../../semantics/compiled-files.js';
import { signatureOf } from '../../semantics/signatures/signature.js';
import { ACCESSOR_MESSAGES, checkAccessor } from './accessors.js';
import { checkKeys, KEY_MESSAGES } from './keys.js';
import { checkParameters, PARAMETER_MESSAGES } from './parameters.js';

export default createRule({
  name: 'check-optionality',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require that what the code can do without is documented as optional.',
      presets: ['declarations-strict', 'all'],
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: { ...PARAMETER_MESSAGES, ...KEY_MESSAGES, ...ACCESSOR_MESSAGES },
  },
  tagKinds: ['param'],
  peer: false,
  create(context) {
    const { file } = context;
    if (!takesTypesFromComments(file)) return {};
    return {
      needsSignatureTypes: true,
      nodes: trackExits(file),
      block({ mainSection: section, leadingBlocks }) {
        if (!section || !hasTag(section, 'param') || hasTag(section, 'type') || leadingBlocks.some(hasOverload)) return;
        const signature = signatureOf(file, section);
        const node = signature?.node;
        // A setter is always given its value, and a callback whatever its caller passes.
        if (!signature || !isFunction(node) || memberKindOf(node) === 'set' || 'callee' in node.parent) return;
        checkParameters(context, signature, node);
        checkKeys(context, signature, node);
        checkAccessor(context, signature, node);
      },
    };
  },
});
