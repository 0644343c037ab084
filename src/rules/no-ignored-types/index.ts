import { trackExits } from '../../code/exits.js';
import { declaredValue, isClass, isFunction } from '../../code/declarations.js';
import type { Block, Tag } from '../../comments/model.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { deferLineFixes } from '../../rule-factory/fix-coordination.js';
import { BRACELESS_MESSAGES, checkBracelessTypes } from './braceless-types.js';
import { checkClassExpression, CLASS_EXPRESSION_MESSAGES } from './class-expressions.js';
import { checkEnum, ENUM_MESSAGES } from './enums.js';
import { checkAccess, checkTypeOnOtherTag, checkYields, FOREIGN_TAG_MESSAGES } from './foreign-tags.js';
import { checkInlineType, INLINE_TYPE_MESSAGES } from './inline-types.js';
import { checkPlacement, MISPLACED_MESSAGES } from './misplaced-blocks.js';
import { checkSpelling, isMisspelled, MISSPELLING_MESSAGES } from './misspelled-tags.js';
import {
  checkBareMember,
  checkConstructorFunction,
  checkParamsOnClass,
  OLD_CLASS_MESSAGES,
} from './old-style-classes.js';
import { checkPlainComments, PLAIN_COMMENT_MESSAGES } from './plain-comments.js';
import { checkProseTags, PROSE_TAG_MESSAGES } from './prose-tags.js';

/** Most blocks hold only typed `@param`, `@returns` and `@type` tags, which the compiler always reads. */
function isUncommon({ kind, type }: Tag): boolean {
  return !type || (kind !== 'param' && kind !== 'returns' && kind !== 'type');
}

export default createRule({
  name: 'no-ignored-types',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow types that are written where a compiler does not read them.',
      presets: ['recommended', 'declarations', 'all'],
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      ...PLAIN_COMMENT_MESSAGES,
      ...MISSPELLING_MESSAGES,
      ...INLINE_TYPE_MESSAGES,
      ...FOREIGN_TAG_MESSAGES,
      ...ENUM_MESSAGES,
      ...BRACELESS_MESSAGES,
      ...MISPLACED_MESSAGES,
      ...OLD_CLASS_MESSAGES,
      ...CLASS_EXPRESSION_MESSAGES,
      ...PROSE_TAG_MESSAGES,
    },
  },
  create(context) {
    const { file, settings } = context;
    if (file.isTypeScript) return {};
    deferLineFixes(file, (tag) => isMisspelled(context, tag));

    function checkAsCompiler(block: Block): void {
      if (block.tags.length === 0) checkInlineType(context, block);
      else checkPlacement(context, block);
      checkProseTags(context, block);
      const { mainSection } = block;
      const node = mainSection && file.getCompilerTarget(block);
      if (!node) return;
      if (mainSection.tags.some(isUncommon)) {
        checkTypeOnOtherTag(context, mainSection, node);
        checkBracelessTypes(context, mainSection, node);
        checkEnum(context, mainSection, node);
        checkAccess(context, mainSection, node);
        checkYields(context, mainSection, node);
      }
      const value = declaredValue(node);
      if (isFunction(value)) checkConstructorFunction(context, mainSection, value);
      else if (isClass(value)) {
        checkParamsOnClass(context, mainSection, value);
        if (value !== node) checkClassExpression(context, mainSection, value);
      } else checkBareMember(context, mainSection, node);
    }

    return {
      needsSignatureTypes: true,
      ...(settings.mode === 'typescript' && { block: checkAsCompiler }),
      ...(file.text.includes('@yield') && { nodes: trackExits(file) }),
      tag: (tag) => checkSpelling(context, tag),
      done: () => checkPlainComments(context),
    };
  },
});
