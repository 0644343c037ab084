import type { TSESTree } from '@typescript-eslint/utils';
import { staticKeyName } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { hasOverload, hasTag } from '../../comments/sections.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import type { TypePart } from '../../semantics/alternatives.js';
import { foldIntoFunctionType } from '../../semantics/signatures/fold-tags.js';
import type { DocumentedSignature } from '../../semantics/signatures/signature.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import { type Edit, replace, spanBetween } from '../../support/span.js';

export const ASSERTION_MESSAGES = {
  assertionOnVariable:
    'In TypeScript {{versions}}, each call of `{{name}}` as an assertion is an error, because `{{name}}` has no type of its own. Write the signature in `@type`, or declare a function.',
};

export function checkAssertion(
  { file, settings, report }: RuleContext<keyof typeof ASSERTION_MESSAGES>,
  signature: DocumentedSignature,
  { type, node: predicate }: TypePart,
): void {
  const { section, node } = signature;
  const name =
    node && section.kind === 'main' && !hasTag(section, 'type') ? nameOfDeclaration(file, node.parent) : undefined;
  if (name === undefined) return;
  const fix = (): Edit | undefined => {
    const tagName = settings.tags.nameToWrite('type');
    const { text, parts = [] } = foldIntoFunctionType(signature.section) ?? {};
    const [first, last] = [parts[0], parts.at(-1)];
    // A `@type` has no place for descriptions, and a `@template` does not reach it.
    const isPlain = parts.every(({ description, name }) => description.isEmpty && !name?.defaultValue);
    const isWhole =
      signature.slots.length === signature.roots.length &&
      signature.slots.every(({ tag }, index) => tag === signature.roots[index]);
    if (section.block.leadingBlocks.some(hasOverload) || !namesParameter(signature, predicate)) return undefined;
    if (!first || !last || !tagName || !isPlain || !isWhole || hasTag(section, 'template')) return undefined;
    return last.index - first.index < parts.length
      ? replace(spanBetween(first, last), `@${tagName} {${text}}`)
      : undefined;
  };
  report({
    at: type,
    messageId: 'assertionOnVariable',
    data: { name },
    versions: versionsWith('rejectsAssertionOnVariable'),
    fix,
  });
}

/** The older compilers check the name in a predicate only once it is part of a function type. */
function namesParameter({ roots }: DocumentedSignature, predicate: TypePart['node']): boolean {
  const subject = predicate.kind === 'predicate' ? predicate.name.text : undefined;
  return subject === 'this' || roots.some(({ name }) => name.text === subject);
}

/** The name of the field or the variable that holds a function, unless nothing can call it. */
function nameOfDeclaration({ sourceCode }: DocumentedFile, declaration: TSESTree.Node): string | undefined {
  if (declaration.type === 'PropertyDefinition') return staticKeyName(declaration.key, declaration.computed);
  if (declaration.type !== 'VariableDeclarator') return undefined;
  const [variable] = sourceCode.scopeManager?.getDeclaredVariables(declaration) ?? [];
  const isExported = declaration.parent.parent.type === 'ExportNamedDeclaration';
  return isExported || variable?.references.some((reference) => reference.isRead()) ? variable?.name : undefined;
}
