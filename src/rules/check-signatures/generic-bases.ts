import type { ClassNode } from '../../code/declarations.js';
import { insertLinesAt } from '../../comments/edits.js';
import { findTag } from '../../comments/sections.js';
import { getSymbolInfoOfExpression } from '../../names/resolve.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { blockOfClass } from '../../semantics/portability/class-values.js';
import { allowsImplicitAny } from '../../semantics/portability/comment-names.js';
import { withAnyArguments } from '../../semantics/type-text.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import { type Edit, replace } from '../../support/span.js';

export const GENERIC_BASE_MESSAGES = {
  baseNeedsArguments:
    'The base class `{{name}}` is generic, so without type arguments it is an error in TypeScript {{versions}} or its declaration files. Give them in an `@extends` tag.',
  extendWithAny: 'Extend `{{meant}}`.',
};

/** JavaScript has no syntax for the type arguments of a base class, so only `@extends` can give them. */
export function checkGenericBase(
  { file, settings, report }: RuleContext<keyof typeof GENERIC_BASE_MESSAGES>,
  node: ClassNode,
): void {
  const { superClass } = node;
  if (!superClass) return;
  const block = blockOfClass(file, node);
  const tag = block && findTag(block, 'augments');
  // portable-types checks a type in braces.
  if (tag?.type || tag?.name?.text.includes('<') || (block && file.isIgnored(block))) return;
  const symbol = getSymbolInfoOfExpression(file, superClass);
  const name = file.sourceCode.getText(superClass);
  // The constructors of `Map`, `Set` and `Array` have defaults for their type arguments, but that of `Promise` has none.
  const count = symbol?.isClass || name === 'Promise' ? (symbol?.arity?.min ?? 0) : 0;
  if (count === 0) return;
  const meant = withAnyArguments(name, count);
  const fix = (): Edit | Edit[] | undefined => {
    if (tag) return tag.name && replace(tag.name.written, `{${meant}}`);
    const last = block?.mainSection && (block.tags.at(-1) ?? block.description);
    return (
      last && insertLinesAt(block, last.end, [`@${settings.tags.nameToWrite('augments') ?? 'extends'} {${meant}}`])
    );
  };
  report({
    at: tag?.name ?? superClass,
    messageId: 'baseNeedsArguments',
    data: { name },
    versions: (symbol?.isClass || tag) && !allowsImplicitAny(file) ? undefined : versionsWith('copiesMissingArguments'),
    suggest: [{ messageId: 'extendWithAny', data: { meant }, fix }],
  });
}
