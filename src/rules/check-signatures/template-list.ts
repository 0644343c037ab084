import { declaredSignature } from '../../code/declarations.js';
import type { Section } from '../../comments/model.js';
import { isAlias } from '../../comments/templates.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { type Edit, replace } from '../../support/span.js';

export const TEMPLATE_LIST_MESSAGES = {
  repeatedTemplate: 'The type parameter `{{name}}` is already declared. Rename or remove one of the two.',
  requiredAfterDefault:
    '`{{name}}` follows a type parameter with a default, so it needs one too. Add it, or move `{{name}}` up.',
  bracketsWithoutDefault:
    'The type parameter `{{name}}` is in brackets, but has no default. Write `{{name}}` or `[{{name}}=Type]`.',
  removeBrackets: 'Make `{{name}}` required.',
};

/** Checks all `@template` tags of a section together, because they become one type parameter list. */
export function checkTemplateList(
  { file, report }: RuleContext<keyof typeof TEMPLATE_LIST_MESSAGES>,
  section: Section,
): void {
  const seen = new Set<string>();
  let hasDefault = false;
  for (const parameter of section.tags.flatMap(({ templateParameters }) => templateParameters)) {
    const { name, defaultType, modifiers } = parameter;
    const data = { name: name.text };
    if (seen.has(name.text)) report({ at: name, messageId: 'repeatedTemplate', data });
    else if (!defaultType && file.text[parameter.start] === '[') {
      const isPlain = modifiers.length === 0 && file.text.slice(name.end, parameter.end) === ']';
      const fix = (): Edit => replace(parameter, name.text);
      // The brackets make it optional to TypeScript 5.9 and 6, and the uses of a type may rely on that.
      const isCertain =
        !hasDefault && !isAlias(section) && declaredSignature(file.nodeAfter(section.block)) !== undefined;
      const messageId = 'bracketsWithoutDefault';
      report({ at: parameter, messageId, data, fix: isPlain && fix, isCertain, suggestion: 'removeBrackets' });
    } else if (!defaultType && hasDefault) report({ at: name, messageId: 'requiredAfterDefault', data });
    seen.add(name.text);
    hasDefault ||= defaultType !== undefined;
  }
}
