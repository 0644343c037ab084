// Reports uses of `...T` that JSDoc and Closure allow but TypeScript does not.
import { isFunction } from '../../code/declarations.js';
import { readsArguments } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { renameTag, setType } from '../../comments/edits.js';
import type { NamedTag } from '../../comments/name-paths.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import type { TypePart } from '../../semantics/alternatives.js';
import { bareName, isOptional, isVariadic } from '../../semantics/signatures/entries.js';
import { foldIntoFunctionType, moveDescriptionsTo } from '../../semantics/signatures/fold-tags.js';
import { type DocumentedSignature, isEarlyRest } from '../../semantics/signatures/signature.js';
import { categoriesOf, isOnly } from '../../semantics/type-category.js';
import { arrayOf, oneLine, withoutOptionalMark } from '../../semantics/type-text.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import { type Edit, replace } from '../../support/span.js';
import { makeRequired } from './optional-parameters.js';

export const VARIADIC_MESSAGES = {
  optionalRest:
    'TypeScript does not allow the rest parameter `{{name}}` to be optional, and it already accepts zero arguments. Write `{{name}}` without brackets or `=`.',
  variadicWithoutRest:
    '`{{name}}` is not a rest parameter, so TypeScript reads its `...` type as a single array argument. Declare `...{{name}}`, or write `{{meant}}`.',
  variadicThroughArguments:
    'In TypeScript {{versions}}, reading `arguments` declares no rest parameter, so callers cannot pass the arguments for `{{name}}`. Declare `...{{name}}` in the function.',
  variadicInTags:
    'In `@{{tagName}}`, `...{{type}}` is read by TypeScript {{versions}} as a rest parameter whose type is not an array. Write the signature as a function type: `(...{{name}}: {{array}}) => …`.',
  earlyRest:
    'TypeScript allows the rest parameter `{{name}}` only as the last one. Write a function type whose rest parameter is a tuple, such as `(...args: [...A[], B]) => R`.',
  asArray: 'Write `{{meant}}`.',
};
type Context = RuleContext<keyof typeof VARIADIC_MESSAGES>;

export function checkVariadics(context: Context, signature: DocumentedSignature): void {
  const { slots, roots, section } = signature;
  const restTag = slots.find(({ parameter, tag }) => (parameter ? parameter.isRest : tag && isVariadic(tag)))?.tag;
  if (restTag && isOptional(restTag)) {
    const at = restTag.name.isBracketed ? restTag.name.written : (restTag.type ?? restTag.name);
    context.report({
      at,
      messageId: 'optionalRest',
      data: { name: bareName(restTag) },
      fix: () => makeRequired(restTag),
    });
  }
  for (const tag of roots.filter(isVariadic)) {
    const variadic = tag.type?.tree && withoutOptionalMark(tag.type.tree);
    if (!tag.type || variadic?.kind !== 'variadic') continue;
    if (isEarlyRest(tag)) context.report({ at: tag.type, messageId: 'earlyRest', data: { name: bareName(tag) } });
    else if (section.startTag) reportVariadicInTags(context, signature, tag, { type: tag.type, node: variadic.type });
    else if (tag !== restTag) reportMissingRest(context, signature, tag, { type: tag.type, node: variadic.type });
  }
}

function reportMissingRest(
  context: Context,
  { node, slots }: DocumentedSignature,
  tag: NamedTag,
  element: TypePart,
): void {
  const { file, report } = context;
  const at = element.type;
  const data = { name: bareName(tag), meant: arrayOf(element.type, element.node) };
  if (isFunction(node) && !slots.at(-1)?.parameter?.isRest && readsArguments(file.sourceCode, node)) {
    report({ at, messageId: 'variadicThroughArguments', data, versions: versionsWith('ignoresArguments') });
  } else if (slots.some((slot) => slot.tag === tag)) {
    const fix = (): Edit => replace(at, data.meant + (at.tree?.kind === 'optional' ? '=' : ''));
    report({ at, messageId: 'variadicWithoutRest', data, suggest: [{ messageId: 'asArray', data, fix }] });
  }
}

function reportVariadicInTags(
  { file, report }: Context,
  signature: DocumentedSignature,
  tag: NamedTag,
  element: TypePart,
): void {
  // `...args: any` accepts the same arguments as `...args: any[]`.
  if (isOnly(categoriesOf(file, element), 'any')) return;
  const { type, node } = element;
  const data = {
    tagName: signature.section.kind,
    name: bareName(tag),
    type: oneLine(type, node),
    array: arrayOf(type, node),
  };
  report({
    at: type,
    messageId: 'variadicInTags',
    data,
    versions: versionsWith('misreadsRestInTags'),
    fix: () => callbackAsTypedef(file, signature),
  });
}

function callbackAsTypedef({ settings }: DocumentedFile, signature: DocumentedSignature): Edit[] | undefined {
  const { startTag } = signature.section;
  const tagName = settings.tags.nameToWrite('typedef');
  if (startTag?.kind !== 'callback' || !startTag.name || startTag.type || !tagName) return undefined;
  const type = foldIntoFunctionType(signature.section);
  return (
    type && [renameTag(startTag, tagName), setType(startTag, type.text), ...moveDescriptionsTo(startTag, type.parts)]
  );
}
