import { memberKindOf } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { NamedTag } from '../../comments/name-paths.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { admitsUndefined } from '../../semantics/alternatives.js';
import { bareName, isOptional, isVariadic } from '../../semantics/signatures/entries.js';
import type { DocumentedSignature, Slot } from '../../semantics/signatures/signature.js';
import { addUndefined } from '../../semantics/type-text.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import { type Edit, remove, replace } from '../../support/span.js';
import { noteDefault } from './default-values.js';

export const OPTIONAL_MESSAGES = {
  optionalMark: 'TypeScript reads `{{written}}` as a required parameter. Write `{{meant}}`.',
  optionalBeforeRequired:
    'TypeScript rejects the optional parameter `{{name}}` before the required `{{required}}`. Make `{{name}}` required and add `| undefined` to its type, or make both optional.',
  optionalInSetter:
    'In TypeScript {{versions}}, the setter parameter `{{name}}` cannot be optional. Make it required, and add `| undefined` to its type.',
  makeRequired: 'Make `{{name}}` required, and allow `undefined` in its type.',
};
type Context = RuleContext<keyof typeof OPTIONAL_MESSAGES>;

/** Reports `name?` and `name=1`, where the compiler reads the `?` or `=` as the start of the description. */
export function checkOptionalMarks({ file, report }: Context, { tags, slots }: DocumentedSignature): void {
  for (const tag of tags) {
    const { name } = tag;
    if (name.isBracketed || !(name.text.endsWith('?') || name.defaultValue?.text) || isOptional(tag)) continue;
    if (slots.some((slot) => slot.tag === tag && slot.parameter?.defaultValue)) continue;
    const written = file.text.slice(name.written.start, name.written.end);
    const meant = `[${bareName(tag)}${name.defaultValue ? `=${name.defaultValue.text}` : ''}]`;
    // A default that contains white space continues in the description, so its end is unknown.
    const isWhole = !name.defaultValue || /^(?:[\w$.+-]*[\w$]|'[^']*'|"[^"]*"|\[\]|\{\})$/.test(name.defaultValue.text);
    const fix = isWhole && ((): Edit => replace(name.written, meant));
    report({ at: name.written, messageId: 'optionalMark', data: { written, meant }, fix });
  }
}

export function checkOptionalOrder({ file, report }: Context, signature: DocumentedSignature): void {
  const { slots, node, tags } = signature;
  const isSetter = node !== undefined && memberKindOf(node) === 'set';
  const lastRequired = isSetter ? slots.length : slots.findLastIndex(isRequired);
  const lastDeclaredRequired = isSetter
    ? slots.length
    : slots.findLastIndex((slot) => isRequired(slot) && slot.tag?.type);
  const required = slots[lastRequired];
  for (const [index, { tag, parameter }] of slots.entries()) {
    if (index >= lastRequired || !tag || !isOptional(tag)) continue;
    const data = { name: tag.name.text, required: required?.parameter?.name ?? required?.tag?.name.text ?? '{…}' };
    const hasDefault = parameter?.defaultValue !== undefined;
    // Nested tags need the plain type `object` above them.
    const hasNested =
      tags.length > signature.roots.length && tags[tags.indexOf(tag) + 1]?.name.text.startsWith(`${data.name}.`);
    const isFixable = hasDefault || (tag.type?.tree !== undefined && !hasNested && !isVariadic(tag));
    const fix = (): Edit[] => [...makeRequired(tag), ...(hasDefault ? [] : allowUndefined(file, tag))];
    report({
      at: tag.name.isBracketed ? tag.name.written : (tag.type ?? tag.name),
      messageId: isSetter ? 'optionalInSetter' : 'optionalBeforeRequired',
      data,
      versions: isSetter ? versionsWith('rejectsOptionalInSetter') : undefined,
      fix: isFixable && fix,
      // A later parameter without a type may look required only because its tag is missing.
      isCertain: index < lastDeclaredRequired,
      suggestion: 'makeRequired',
    });
  }
}

function isRequired({ parameter, tag }: Slot): boolean {
  if (parameter?.isRest || parameter?.defaultValue) return false;
  if (!tag) return true;
  const hasMark = tag.name.text !== bareName(tag) || tag.name.defaultValue !== undefined;
  return !isOptional(tag) && !hasMark && (parameter !== undefined || !isVariadic(tag));
}

/** Removes the brackets and the `=`, and moves a default to the description. */
export function makeRequired(tag: NamedTag): Edit[] {
  const { name, type } = tag;
  const edits: Edit[] = [];
  if (type?.tree?.kind === 'optional') edits.push(remove({ start: type.locate(type.tree.type).end, end: type.end }));
  if (name.isBracketed) edits.push(replace(name.written, name.text));
  if (name.isBracketed && name.defaultValue) edits.push(noteDefault(tag, name.defaultValue.text));
  return edits;
}

function allowUndefined(file: DocumentedFile, { type }: NamedTag): Edit[] {
  if (!type?.tree) return [];
  if (type.tree.kind === 'optional') return addUndefined(type, type.tree.type);
  return admitsUndefined(file, type) ? [] : addUndefined(type, type.tree);
}
