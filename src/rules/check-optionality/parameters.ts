import { parameterSubject } from '../../code/absence/subjects.js';
import type { FunctionNode } from '../../code/declarations.js';
import { insertLinesAfter } from '../../comments/edits.js';
import type { NamedTag } from '../../comments/name-paths.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { wholeOf } from '../../semantics/alternatives.js';
import { isOptional, isVariadic } from '../../semantics/signatures/entries.js';
import { makeOptional } from '../../semantics/signatures/keys-in-code.js';
import type { DocumentedSignature, Slot } from '../../semantics/signatures/signature.js';
import type { Edit } from '../../support/span.js';
import { documentedKeysOf } from './documented-keys.js';
import { absenceOf, isFixed, quote, weigh } from './evidence.js';

export const PARAMETER_MESSAGES = {
  requiredParameter:
    '`{{name}}` is documented as required, but `{{code}}` on line {{line}} shows that it can be left out. Write `[{{name}}]`.',
  untaggedParameter:
    '`{{name}}` has no tag and is therefore required, but `{{code}}` on line {{line}} shows that it can be left out. Add `@{{tagName}} [{{name}}]`.',
  makeOptional: 'Make `{{name}}` optional.',
};
type Context = RuleContext<keyof typeof PARAMETER_MESSAGES>;

/** No function with more parameters than this is written by hand. */
const MAX_PARAMETERS = 32;

/** Goes from the last parameter to the first, because only those after the last required one can be optional. */
export function checkParameters({ file, report }: Context, signature: DocumentedSignature, node: FunctionNode): void {
  const { slots, roots, tags } = signature;
  const last = tags.at(-1);
  // A tag that matches no parameter may be meant for one that seems to have none.
  const isPaired = slots.filter(({ tag }) => tag).length === roots.length;
  if (!last || !isPaired || slots.length > MAX_PARAMETERS) return;
  const pending: Slot[] = [];
  let isCertain = true;
  for (const [index, slot] of [...slots.entries()].reverse()) {
    const { parameter, tag } = slot;
    if (parameter?.isRest || parameter?.defaultValue || (tag && isOptional(tag))) continue;
    const name = parameter?.name;
    const isPlain =
      name !== undefined && (!tag || (tag.name.text === name && !isVariadic(tag) && !tag.name.defaultValue));
    const absence = isPlain && absenceOf(file, node, parameterSubject(file, node, index));
    const documented = { name: name ?? '', type: wholeOf(tag?.type), description: tag?.description.text ?? '' };
    const evidence = absence && weigh(file, documented, absence);
    if (!evidence || !parameter) return;
    const isMerged = absence.uses.some(({ kind }) => kind === 'merge');
    // `{ ...defaults, ...options }` does not supply the keys that the defaults lack.
    const keys = isMerged && tag ? documentedKeysOf(file, signature, tag) : [];
    if (keys?.some(({ isOptional }) => !isOptional)) return;
    pending.unshift(slot);
    const mayLackKeys = keys === undefined && absence.uses.some(({ node }) => node.type === 'SpreadElement');
    isCertain &&= isFixed(file, { ...evidence, isContained: evidence.isContained && !mayLackKeys });
    const changed = [...pending];
    report({
      at: tag?.name ?? parameter.binding,
      messageId: tag ? 'requiredParameter' : 'untaggedParameter',
      data: { ...quote(file, evidence), name: documented.name, tagName: last.tagName },
      fix: () => makeAllOptional(changed, last),
      isCertain,
      suggestion: 'makeOptional',
    });
  }
}

function makeAllOptional(slots: readonly Slot[], last: NamedTag): Edit[] {
  const added = slots.flatMap(({ parameter, tag }) => (tag ? [] : `@${last.tagName} [${parameter?.name}]`));
  return [
    ...slots.flatMap(({ tag }) => (tag ? makeOptional(tag) : [])),
    ...(added.length > 0 ? insertLinesAfter(last, added) : []),
  ];
}
