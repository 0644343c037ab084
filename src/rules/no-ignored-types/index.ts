import { type CommentTarget, getCommentTarget } from '../../code/comment-targets.js';
import { isClass, isFunction } from '../../code/declarations.js';
import { trackExits } from '../../code/exits.js';
import type { Block, Section, Tag } from '../../comments/model.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { deferLineFixes } from '../../rule-factory/fix-coordination.js';
import { ASSIGNED_MEMBER_MESSAGES, checkAssignedMember } from './assigned-members.js';
import { BRACELESS_MESSAGES, checkBracelessTypes } from './braceless-types.js';
import { checkClassExpression, CLASS_EXPRESSION_MESSAGES } from './class-expressions.js';
import { checkEnum, ENUM_MESSAGES } from './enums.js';
import { checkAccess, checkTypeOnOtherTag, checkYields, FOREIGN_TAG_MESSAGES } from './foreign-tags.js';
import { checkHiddenTags, HIDDEN_TAG_MESSAGES } from './hidden-tags.js';
import { checkInlineType, INLINE_TYPE_MESSAGES } from './inline-types.js';
import { checkLineBreaks, LINE_BREAK_MESSAGES } from './line-breaks.js';
import { checkPlacement, MISPLACED_MESSAGES } from './misplaced-blocks.js';
import { checkSpelling, isMisspelled, MISSPELLING_MESSAGES } from './misspelled-tags.js';
import { checkModuleExports, MODULE_EXPORT_MESSAGES } from './module-exports.js';
import {
  checkBareMember,
  checkConstructorFunction,
  checkParamsOnClass,
  checkUncommentedConstructors,
  OLD_CLASS_MESSAGES,
} from './old-style-classes.js';
import { checkPlainComments, PLAIN_COMMENT_MESSAGES } from './plain-comments.js';
import { checkPrivateExport, PRIVATE_EXPORT_MESSAGES } from './private-exports.js';
import { checkProseTags, PROSE_TAG_MESSAGES } from './prose-tags.js';
import { checkRejectedTags, REJECTED_TAG_MESSAGES } from './rejected-tags.js';
import { checkTypeBesideSignature, TYPE_BESIDE_SIGNATURE_MESSAGES } from './type-beside-signature.js';
import { checkTypedFunction, TYPED_FUNCTION_MESSAGES } from './typed-functions.js';
import { checkUnreadSignature, UNREAD_SIGNATURE_MESSAGES } from './unread-signatures.js';
import { checkUnreadType, UNREAD_TYPE_MESSAGES } from './unread-types.js';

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
      ...LINE_BREAK_MESSAGES,
      ...HIDDEN_TAG_MESSAGES,
      ...UNREAD_TYPE_MESSAGES,
      ...UNREAD_SIGNATURE_MESSAGES,
      ...TYPE_BESIDE_SIGNATURE_MESSAGES,
      ...REJECTED_TAG_MESSAGES,
      ...TYPED_FUNCTION_MESSAGES,
      ...ASSIGNED_MEMBER_MESSAGES,
      ...MODULE_EXPORT_MESSAGES,
      ...PRIVATE_EXPORT_MESSAGES,
    },
  },
  peer: false,
  create(context) {
    const { file, settings } = context;
    if (file.isTypeScript) return {};
    deferLineFixes(file, (tag) => isMisspelled(context, tag));

    function checkAsCompiler(block: Block): void {
      checkProseTags(context, block);
      if (block.tags.length === 0) return checkInlineType(context, block);
      checkLineBreaks(context, block);
      checkHiddenTags(context, block);
      if (!checkPlacement(context, block)) return;
      const target = getCommentTarget(file, block);
      checkRejectedTags(context, block, target);
      if (block.mainSection) checkTarget(block.mainSection, target);
    }

    function checkTarget(section: Section, target: CommentTarget): void {
      const { node, value } = target;
      checkUnreadType(context, section, target, 'type');
      checkUnreadSignature(context, section, target);
      checkTypeBesideSignature(context, section, target);
      checkTypedFunction(context, section, target);
      const hasUncommonTag = section.tags.some(isUncommon);
      if (hasUncommonTag) {
        checkUnreadType(context, section, target, 'satisfies');
        checkTypeOnOtherTag(context, section, target);
        if (isClass(value)) checkClassExpression(context, section, target, value);
      }
      if (!node) return;
      if (hasUncommonTag) {
        checkBracelessTypes(context, section, node);
        checkEnum(context, section, node);
        checkAccess(context, section, node);
        checkYields(context, section, node);
        checkPrivateExport(context, section, node);
      }
      checkAssignedMember(context, section, node);
      if (isFunction(value)) checkConstructorFunction(context, section, value);
      else if (isClass(value)) checkParamsOnClass(context, section, value);
      else checkBareMember(context, section, node);
    }

    return {
      needsSignatureTypes: true,
      ...(settings.mode === 'typescript' && { block: checkAsCompiler }),
      ...(file.text.includes('@yield') && { nodes: trackExits(file) }),
      tag: (tag) => checkSpelling(context, tag),
      done() {
        checkPlainComments(context);
        if (settings.mode !== 'typescript') return;
        checkUncommentedConstructors(context);
        checkModuleExports(context);
      },
    };
  },
});
