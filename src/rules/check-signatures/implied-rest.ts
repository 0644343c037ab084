import { isFunction, type SignatureNode } from '../../code/declarations.js';
import { mayReadBeyond, readsArguments, usesOfArguments } from '../../code/parameters.js';
import type { Section } from '../../comments/model.js';
import { hasOverload, hasTag, tagsOfKind } from '../../comments/sections.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { isDeclared } from '../../semantics/compiled-files.js';
import { isVariadic } from '../../semantics/signatures/entries.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';

export const IMPLIED_REST_MESSAGES = {
  impliedRest:
    'In TypeScript {{versions}}, reading `arguments` declares no rest parameter, so callers cannot pass more than the {{count}} named here. Declare `...rest`, with its `@param`.',
};

/** The older compilers add `...args: any[]` to a function that reads `arguments`. */
export function checkImpliedRest(
  { file, report }: RuleContext<keyof typeof IMPLIED_REST_MESSAGES>,
  section: Section,
  node: SignatureNode | undefined,
): void {
  if (!isFunction(node) || !readsArguments(file.sourceCode, node)) return;
  const count = node.params.length;
  const tags = tagsOfKind(section, 'param');
  const isOtherwiseDeclared =
    node.params.at(-1)?.type === 'RestElement' ||
    hasTag(section, 'type') ||
    section.block.leadingBlocks.some(hasOverload) ||
    tags.some(isVariadic);
  if (isOtherwiseDeclared || !section.tags.some(({ type }) => type) || !isDeclared(file, section, node)) return;

  const at = usesOfArguments(file, node).find((use) => mayReadBeyond(use, count));
  if (at) report({ at, messageId: 'impliedRest', data: { count }, versions: versionsWith('ignoresArguments') });
}
