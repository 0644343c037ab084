import type { TSESTree } from '@typescript-eslint/utils';
import { declaredSignature, memberKindOf } from '../code/declarations.js';
import { parametersOf } from '../code/parameters.js';
import { removePart } from '../comments/edits.js';
import type { Tag } from '../comments/model.js';
import { isNamed, type NamedTag } from '../comments/name-paths.js';
import { contextsSchema } from '../rule-factory/contexts.js';
import { createRule } from '../rule-factory/create-rule.js';
import { fromTagLine } from '../rule-factory/reporter.js';
import { flag, objectOf } from '../rule-factory/schema.js';
import { isTypeChecked, isTyped } from '../semantics/compiled-files.js';
import { replace } from '../support/span.js';

export default createRule({
  name: 'no-defaults',
  meta: {
    docs: {
      description: 'Disallow default values in comments, since the code has them.',
      presets: ['recommended', 'all', 'logical'],
    },
    fixable: 'code',
    schema: [
      objectOf({
        contexts: contextsSchema(),
        noOptionalParamNames: flag('Whether to disallow the brackets of `[name]` too.', false),
      }),
    ],
    messages: {
      bracketed: 'The code already says whether `{{name}}` is optional. Write the name without brackets.',
      paramDefault: 'The default of `{{name}}` can get out of step with the code. Write `[{{name}}]`.',
      tagValue: 'The value of `@{{tagName}}` can get out of step with the code. Write the tag without a value.',
    },
  },
  create({ file, report }, [{ noOptionalParamNames }]) {
    const isMarked = ({ name }: Tag): boolean => !!name && (name.isBracketed || name.defaultValue !== undefined);
    if (!file.tagKinds.has('default') && !file.tagsOf('param').some(isMarked)) return {};

    /** Without its brackets, a parameter is required unless the code gives it a default. */
    function needsBrackets({ name, section }: NamedTag, node: TSESTree.Node | undefined): boolean {
      const signature = section.kind === 'main' ? declaredSignature(node) : undefined;
      const parameter = signature && parametersOf(signature).find((each) => each.name === name.text);
      return name.isBracketed && !parameter?.defaultValue && isTypeChecked(file);
    }

    function checkParam(tag: NamedTag, node: TSESTree.Node | undefined): void {
      const { text: name, written, isBracketed, defaultValue } = tag.name;
      if (noOptionalParamNames && isBracketed) {
        report({
          at: fromTagLine(tag, written),
          messageId: 'bracketed',
          data: { name },
          fix: !needsBrackets(tag, node) && (() => replace(written, name)),
        });
      } else if (defaultValue?.text && !defaultValue.text.startsWith('=')) {
        // The compiler takes `a=1` for a required parameter, and not every parameter can be optional.
        const staysRequired = !isBracketed && isTyped(file);
        const fix = () => replace(written, noOptionalParamNames || staysRequired ? name : `[${name}]`);
        report({ at: fromTagLine(tag, defaultValue), messageId: 'paramDefault', data: { name }, fix });
      }
    }

    function checkDefault(tag: Tag): void {
      const { description: value, tagName } = tag;
      if (value.isEmpty) return;
      // Later lines are prose, unless they continue an object or an array.
      const isOnlyValue =
        !value.text.includes('\n') || (/^[[{]/.test(value.text) && /[\]}]/.test(value.text.slice(-1)));
      report({
        at: fromTagLine(tag, value),
        messageId: 'tagValue',
        data: { tagName },
        fix: isOnlyValue && (() => removePart(tag, value)),
      });
    }

    return {
      documented(block, node) {
        for (const tag of block.tags) {
          if (tag.kind === 'param' && isNamed(tag)) checkParam(tag, node);
          else if (tag.kind === 'default' && !isAccessor(node)) checkDefault(tag);
        }
      },
    };
  },
});

/** An accessor's code does not show the value with which its property starts. */
function isAccessor(node: TSESTree.Node | undefined): boolean {
  const kind = node && memberKindOf(node);
  return kind === 'get' || kind === 'set';
}
