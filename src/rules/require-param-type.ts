import { keysOf, someKey } from '../code/parameter-keys.js';
import type { Parameter } from '../code/parameters.js';
import type { DocumentedFile } from '../comments/documented-file.js';
import { setType } from '../comments/edits.js';
import { hasTag } from '../comments/sections.js';
import { contextsSchema } from '../rule-factory/contexts.js';
import { flag, objectOf, text } from '../rule-factory/schema.js';
import { destructuredTags, isDestructuredRoot } from '../rule-helpers/params/destructured-roots.js';
import { createPartRule, reportLacking } from '../rule-helpers/tags/tag-parts.js';
import { isTypeChecked, takesTypesFromComments } from '../semantics/compiled-files.js';
import { mayBeTypedByContext } from '../semantics/signatures/inferred-types.js';
import { hasInlineType, type Pairing, pairParams } from '../semantics/signatures/pairing.js';

export default createPartRule('param', 'type', {
  presets: ['recommended', 'all', 'requirements-typescript-flavor'],
  exceptPresets: ['recommended-typescript', 'recommended-tsdoc', 'all-typescript'],
  fixable: 'code',
  schema: [
    objectOf({
      contexts: contextsSchema(),
      defaultDestructuredRootType: text('The type that the fix gives a destructured parameter.', 'object'),
      setDefaultDestructuredRootType: flag('Whether to fix the tag of a destructured parameter.', false),
    }),
  ],
  create(context, [options]) {
    const { file, settings } = context;
    const type = options.setDefaultDestructuredRootType ? options.defaultDestructuredRootType.trim() : '';
    return (tags, block, node) => {
      const pairing = pairParams(file, block, node);
      const exempt = settings.exemptDestructuredRootsFromChecks ? destructuredTags(pairing) : undefined;
      const isTypedAsWhole = block.mainSection !== undefined && hasTag(block.mainSection, 'type');
      for (const tag of tags) {
        const parameter = pairing?.parameterOf.get(tag);
        const isTypedElsewhere = parameter !== undefined && (isTypedAsWhole || hasInlineType(file, parameter.node));
        if (isTypedElsewhere || exempt?.has(tag)) continue;
        const isRoot = type !== '' && parameter !== undefined && isDestructuredRoot(pairing, tag);
        reportLacking(context, tag, isRoot && !wouldLoseType(file, pairing, parameter) && (() => setType(tag, type)));
      }
    };
  },
});

/** Whether the compiler knows more about a destructured parameter than a type for its tag, and the nested tags, say. */
function wouldLoseType(file: DocumentedFile, pairing: Pairing | undefined, parameter: Parameter): boolean {
  if (!pairing || !takesTypesFromComments(file)) return false;
  const nested = pairing.names.get(pairing.tagOf.get(parameter)?.name?.text ?? '')?.tags.slice(1) ?? [];
  if (nested.length > 0 && nested.every((tag) => tag.type)) return false;
  const hasDefaults = someKey(keysOf(parameter, false), (key) => key.hasDefault);
  return hasDefaults || isTypeChecked(file) || mayBeTypedByContext(file, pairing.signature);
}
