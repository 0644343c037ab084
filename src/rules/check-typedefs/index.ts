import type { Block } from '../../comments/model.js';
import { type Typedef, typedefsOf } from '../../names/typedefs.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { bansSignatureTypes } from '../../rule-factory/fix-coordination.js';
import { NESTED_MESSAGES } from '../../rule-helpers/params/nested-parameters.js';
import { checkReadingOrder, ORDER_MESSAGES } from '../../rule-helpers/tags/reading-order.js';
import { CLASH_MESSAGES, createClashCheck } from './clashes.js';
import { checkMembers, MEMBER_MESSAGES } from './members.js';
import { checkStartTag, NAME_MESSAGES, reportNameless } from './names.js';
import { checkPlacement, PLACEMENT_MESSAGES } from './placement.js';
import { checkProperties, PROPERTY_MESSAGES } from './properties.js';
import { checkSharedTemplates, SHARED_TEMPLATE_MESSAGES } from './shared-templates.js';
import { checkTagKinds, WRONG_TAG_MESSAGES } from './wrong-tags.js';

export default createRule({
  name: 'check-typedefs',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require typedefs and callbacks that every compiler reads whole.',
      presets: ['recommended', 'declarations', 'all'],
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      ...NAME_MESSAGES,
      ...CLASH_MESSAGES,
      ...WRONG_TAG_MESSAGES,
      ...PROPERTY_MESSAGES,
      ...MEMBER_MESSAGES,
      ...NESTED_MESSAGES,
      ...ORDER_MESSAGES,
      ...SHARED_TEMPLATE_MESSAGES,
      ...PLACEMENT_MESSAGES,
    },
  },
  tagKinds: ['typedef', 'callback', 'import'],
  peer: false,
  create(context) {
    const { file, settings } = context;
    if (file.isTypeScript) return {};
    const isForCompiler = settings.mode === 'typescript';
    const checkClashes = createClashCheck(context);

    /** Stops at the first step that fails, because each step relies on the ones before it. */
    function check(typedef: Typedef): void {
      const { name, kind, section } = typedef;
      if (!name) return reportNameless(context, typedef);
      checkClashes(typedef, name);
      if (!isForCompiler) return;
      const isStartTagValid = checkStartTag(context, typedef, name);
      if (!checkTagKinds(context, typedef, name.text) || !isStartTagValid) return;
      if (kind === 'typedef' && !checkProperties(context, typedef, name.text)) return;
      checkReadingOrder(context, section);
      if (!bansSignatureTypes(file)) checkMembers(context, typedef);
    }

    return {
      done() {
        if (isForCompiler) checkPlacement(context);
        let block: Block | undefined;
        let isChecked = false;
        for (const typedef of typedefsOf(file)) {
          if (typedef.startTag.block !== block) {
            ({ block } = typedef.startTag);
            isChecked = !file.isIgnored(block) && (!isForCompiler || checkSharedTemplates(context, block));
          }
          if (isChecked) check(typedef);
        }
      },
    };
  },
});
