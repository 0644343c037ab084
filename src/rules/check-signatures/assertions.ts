import type { TSESTree } from '@typescript-eslint/utils';
import { hasTag } from '../../comments/sections.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import type { TypePart } from '../../rule-helpers/results/alternatives.js';
import type { DocumentedSignature } from '../../rule-helpers/signatures/signature.js';
import { ONLY_7 } from '../../settings/typescript-versions.js';
import { type Edit, replace, spanBetween } from '../../support/span.js';
import { asFunctionType } from './function-type.js';

export const ASSERTION_MESSAGES = {
  assertionOnVariable:
    'TypeScript 7 rejects each call of `{{name}}` as an assertion, because the variable has no type of its own. Write the signature in `@type`, or declare a function.',
};

export function checkAssertion(
  { file, settings, report }: RuleContext<keyof typeof ASSERTION_MESSAGES>,
  signature: DocumentedSignature,
  { type }: TypePart,
): void {
  const { section, node } = signature;
  const declarator = node?.parent;
  if (section.kind !== 'main' || declarator?.type !== 'VariableDeclarator' || hasTag(section, 'type')) return;
  const [variable] = file.sourceCode.scopeManager?.getDeclaredVariables(declarator) ?? [];
  const isUsed = isExported(declarator) || variable?.references.some((reference) => reference.isRead());
  if (!variable || !isUsed) return;
  const fix = (): Edit | undefined => {
    const tagName = settings.tags.nameToWrite('type');
    const { text, parts = [] } = asFunctionType(signature) ?? {};
    const [first, last] = [parts[0], parts.at(-1)];
    // A `@type` has no place for descriptions, and a `@template` does not reach it.
    const isPlain = parts.every(({ description, name }) => description.isEmpty && !name?.defaultValue);
    const isWhole =
      signature.slots.length === signature.roots.length &&
      signature.slots.every(({ tag }, index) => tag === signature.roots[index]);
    if (!first || !last || !tagName || !isPlain || !isWhole || hasTag(section, 'template')) return undefined;
    return last.index - first.index < parts.length
      ? replace(spanBetween(first, last), `@${tagName} {${text}}`)
      : undefined;
  };
  report({ at: type, messageId: 'assertionOnVariable', data: { name: variable.name }, versions: ONLY_7, fix });
}

function isExported({ parent }: TSESTree.VariableDeclarator): boolean {
  return parent.parent.type === 'ExportNamedDeclaration';
}
