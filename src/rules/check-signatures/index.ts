import { type ClassNode, declaredSignature } from '../../code/declarations.js';
import type { Section } from '../../comments/model.js';
import { hasTag, isLastBlock } from '../../comments/sections.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { checkNestedParameters, NESTED_MESSAGES } from '../../rule-helpers/params/nested-parameters.js';
import { checkSwallowedTags, SWALLOWED_MESSAGES } from '../../rule-helpers/tags/swallowed-tags.js';
import { type DocumentedSignature, isPlainSignature, signatureOf } from '../../semantics/signatures/signature.js';
import { ASSERTION_MESSAGES } from './assertions.js';
import { checkBaseClass, checkFunctionType, DECLARED_KIND_MESSAGES } from './declared-kinds.js';
import { checkDefaultValue, DEFAULT_MESSAGES } from './default-values.js';
import { checkDestructuredKeys, checkKeylessPatterns, DESTRUCTURED_MESSAGES } from './destructured-keys.js';
import { checkGenericBase, GENERIC_BASE_MESSAGES } from './generic-bases.js';
import { checkImpliedRest, IMPLIED_REST_MESSAGES } from './implied-rest.js';
import { checkInapplicableTags, checkRepeats, INAPPLICABLE_MESSAGES } from './inapplicable-tags.js';
import { checkOptionalMarks, checkOptionalOrder, OPTIONAL_MESSAGES } from './optional-parameters.js';
import { checkParameterNames, PARAMETER_NAME_MESSAGES } from './parameter-names.js';
import { checkInlineRestType, checkRestParameters, REST_MESSAGES } from './rest-parameters.js';
import { checkReturnType, RETURN_MESSAGES } from './return-types.js';
import { checkTemplateList, TEMPLATE_LIST_MESSAGES } from './template-list.js';
import { checkTemplateModifiers, TEMPLATE_MODIFIER_MESSAGES } from './template-modifiers.js';
import { checkTemplateSyntax, TEMPLATE_MESSAGES } from './template-syntax.js';
import { checkVariadics, VARIADIC_MESSAGES } from './variadics.js';

export default createRule({
  name: 'check-signatures',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow comments that contradict the declaration below them.',
      presets: ['recommended', 'declarations', 'all'],
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      ...REST_MESSAGES,
      ...VARIADIC_MESSAGES,
      ...OPTIONAL_MESSAGES,
      ...NESTED_MESSAGES,
      ...DESTRUCTURED_MESSAGES,
      ...RETURN_MESSAGES,
      ...TEMPLATE_MESSAGES,
      ...TEMPLATE_LIST_MESSAGES,
      ...TEMPLATE_MODIFIER_MESSAGES,
      ...SWALLOWED_MESSAGES,
      ...INAPPLICABLE_MESSAGES,
      ...DECLARED_KIND_MESSAGES,
      ...GENERIC_BASE_MESSAGES,
      ...ASSERTION_MESSAGES,
      ...DEFAULT_MESSAGES,
      ...PARAMETER_NAME_MESSAGES,
      ...IMPLIED_REST_MESSAGES,
    },
  },
  peer: false,
  create(context) {
    const { file, settings } = context;
    if (file.isTypeScript || file.blocks.length === 0) return {};
    const isForCompiler = settings.mode === 'typescript';
    const maySwallowTags = file.tagKinds.has('template') || file.tagKinds.has('this');

    const readsArgumentsAnywhere = file.text.includes('arguments');
    const classes: ClassNode[] = [];
    const noteClass = (node: ClassNode): void => void classes.push(node);

    function checkSignature(signature: DocumentedSignature): void {
      checkRestParameters(context, signature);
      checkNestedParameters(context, signature);
      if (!isForCompiler) return;
      checkVariadics(context, signature);
      checkOptionalMarks(context, signature);
      checkOptionalOrder(context, signature);
      checkDestructuredKeys(context, signature);
      checkKeylessPatterns(context, signature);
      checkReturnType(context, signature);
      checkParameterNames(context, signature);
    }

    function checkDeclaration(section: Section): void {
      const node = file.nodeAfter(section.block);
      const signature = declaredSignature(node);
      // On a function, several `@type` tags are overloads, which check-overloads rewrites.
      if (!signature) checkRepeats(context, section, 'type');
      else if (readsArgumentsAnywhere) checkImpliedRest(context, section, signature);
      if (!node) return;
      checkInapplicableTags(context, section, node);
      if (hasTag(section, 'augments')) checkBaseClass(context, section, node);
      if (!hasTag(section, 'type')) return;
      checkFunctionType(context, section, node);
      checkInlineRestType(context, section.block);
    }

    return {
      needsSignatureTypes: true,
      nodes: isForCompiler ? { ClassDeclaration: noteClass, ClassExpression: noteClass } : undefined,
      done: () => classes.forEach((node) => checkGenericBase(context, node)),
      block(block) {
        if (block.tags.length === 0) return;
        for (const section of block.sections) {
          const signature = isPlainSignature(file, section) ? undefined : signatureOf(file, section);
          if (signature) checkSignature(signature);
          if (isForCompiler) checkRepeats(context, section, 'returns');
          if (isForCompiler && block.hasTemplates) checkTemplateList(context, section);
        }
        if (!isForCompiler) return;
        for (const tag of block.tags) {
          if (tag.kind === 'template') {
            checkTemplateSyntax(context, tag);
            checkTemplateModifiers(context, tag);
          } else if (tag.name?.defaultValue) checkDefaultValue(context, tag);
        }
        if (block.mainSection && maySwallowTags) checkSwallowedTags(context, block.mainSection);
        if (block.mainSection && isLastBlock(block)) checkDeclaration(block.mainSection);
      },
    };
  },
});
