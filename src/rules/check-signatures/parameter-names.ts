import { pathOf } from '../../comments/name-paths.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import type { DocumentedSignature } from '../../semantics/signatures/signature.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import { type Edit, replace } from '../../support/span.js';
import { RESERVED_WORDS } from '../../types/keywords.js';

export const PARAMETER_NAME_MESSAGES = {
  invalidParameterName:
    '`{{name}}` cannot be the name of a parameter, so it is an error in the declaration file of TypeScript {{versions}}. Rename it.',
  renameParameter: 'Rename it to `{{meant}}`.',
};

const HYPHENATED = /^[\w$]+(?:-[\w$]+)+$/;

/** The names in a callback or an overload are copied into the declaration file, and no code has checked them. */
export function checkParameterNames(
  { report }: RuleContext<keyof typeof PARAMETER_NAME_MESSAGES>,
  { section, roots, tags }: DocumentedSignature,
): void {
  if (!section.startTag) return;
  for (const { name: at } of roots) {
    const name = at.text;
    const isReserved = RESERVED_WORDS.has(name) || name === 'arguments' || name === 'eval';
    if (!isReserved && !HYPHENATED.test(name)) continue;
    const meant = isReserved ? `${name}_` : name.replaceAll(/-(.)/g, (_, first: string) => first.toUpperCase());
    const fix = (): Edit[] =>
      tags
        .filter((tag) => pathOf(tag.name.text)[0] === name)
        .map(({ name: { start } }) => replace({ start, end: start + name.length }, meant));
    report({
      at,
      messageId: 'invalidParameterName',
      data: { name },
      versions: isReserved ? undefined : versionsWith('copiesHyphenatedName'),
      suggest: [{ messageId: 'renameParameter', data: { meant }, fix }],
    });
  }
}
