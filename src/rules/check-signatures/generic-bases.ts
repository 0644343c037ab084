import type { ClassNode } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { insertLinesAt } from '../../comments/edits.js';
import type { Block } from '../../comments/model.js';
import { findTag } from '../../comments/sections.js';
import { getSymbolInfoOfExpression } from '../../names/resolve.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { withAnyArguments } from '../../rule-helpers/signatures/type-text.js';
import { type Edit, replace } from '../../support/span.js';

export const GENERIC_BASE_MESSAGES = {
  baseNeedsArguments:
    'The base class `{{name}}` is generic, so TypeScript rejects it in strict mode without type arguments. Give them in an `@extends` tag.',
  extendWithAny: 'Extend `{{meant}}`.',
};

/** JavaScript has no syntax for the type arguments of a base class, so only `@extends` can give them. */
export function checkGenericBase(
  { file, settings, report }: RuleContext<keyof typeof GENERIC_BASE_MESSAGES>,
  node: ClassNode,
): void {
  const { superClass } = node;
  if (!superClass) return;
  const block = blockOf(file, node);
  const tag = block && findTag(block, 'augments');
  // portable-types checks a type in braces.
  if (tag?.type || tag?.name?.text.includes('<') || (block && file.isIgnored(block))) return;
  const symbol = getSymbolInfoOfExpression(file, superClass);
  const count = symbol?.isClass ? (symbol.arity?.min ?? 0) : 0;
  if (count === 0) return;
  const name = file.sourceCode.getText(superClass);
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
    suggest: [{ messageId: 'extendWithAny', data: { meant }, fix }],
  });
}

/** The comment of a class expression may stand right before it, or above its statement. */
function blockOf(file: DocumentedFile, node: ClassNode): Block | undefined {
  return file.runBefore(node.range[0])?.blocks.at(-1) ?? file.getLeadingBlocks(node).at(-1);
}
