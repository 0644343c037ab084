import { isFunction, type SignatureNode } from '../../code/declarations.js';
import { memberNameOf } from '../../code/names.js';
import { readsArguments } from '../../code/parameters.js';
import type { Section } from '../../comments/model.js';
import { hasOverload, hasTag, tagsOfKind } from '../../comments/sections.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { isDeclared } from '../../semantics/compiled-files.js';
import { isVariadic } from '../../semantics/signatures/entries.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import type { Node } from '../../support/node.js';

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

  const references = file.sourceCode.scopeManager?.acquire(node, true)?.set.get('arguments')?.references ?? [];
  const at = references.find(({ identifier }) => mayReadBeyond(identifier, count))?.identifier;
  if (at) report({ at, messageId: 'impliedRest', data: { count }, versions: versionsWith('ignoresArguments') });
}

/** `arguments.length` and `arguments[0]` only look at the parameters that have a name. */
function mayReadBeyond({ parent }: Node, count: number): boolean {
  const key = parent?.type === 'MemberExpression' ? memberNameOf(parent) : undefined;
  return key !== 'length' && !(Number(key) < count);
}
