// Reports uses of `...T` that JSDoc and Closure allow but TypeScript does not.
import { isFunction } from '../../code/declarations.js';
import { readsArguments } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Tag } from '../../comments/model.js';
import type { NamedTag } from '../../comments/name-paths.js';
import { findTag } from '../../comments/sections.js';
import type { TagType } from '../../comments/tag-type.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { type Edit, replace, spanBetween } from '../../support/span.js';
import type { TypeNode } from '../../types/tree.js';
import type { TypePart } from '../../rule-helpers/results/alternatives.js';
import { makeRequired } from './optional-parameters.js';
import { bareName, type DocumentedSignature, isOptional, isVariadic } from '../../rule-helpers/signatures/signature.js';
import { isOnly, categoriesOf } from '../../rule-helpers/signatures/type-category.js';
import { arrayOf, oneLine, withoutOptionalMark } from '../../rule-helpers/signatures/type-text.js';

export const VARIADIC_MESSAGES = {
  optionalRest:
    'TypeScript does not allow the rest parameter `{{name}}` to be optional, and it already accepts zero arguments. Write `{{name}}` without brackets or `=`.',
  variadicWithoutRest:
    '`{{name}}` is not a rest parameter, so TypeScript reads its `...` type as a single array argument. Declare `...{{name}}`, or write `{{meant}}`.',
  variadicThroughArguments:
    'TypeScript 7 does not infer a rest parameter from `arguments`, so callers cannot pass the arguments for `{{name}}`. Declare `...{{name}}` in the function.',
  variadicInTags:
    'In `@{{tagName}}`, TypeScript 7 reads `...{{type}}` as a rest parameter whose type is not an array. Write the signature as a function type: `(...{{name}}: {{array}}) => …`.',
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
    if (section.startTag) reportVariadicInTags(context, signature, tag, { type: tag.type, node: variadic.type });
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
    report({ at, messageId: 'variadicThroughArguments', data });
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
  report({ at: type, messageId: 'variadicInTags', data, fix: () => callbackAsTypedef(file, signature) });
}

/** Returns `undefined` if the tags hold something that a function type cannot, such as descriptions. */
function callbackAsTypedef({ settings }: DocumentedFile, { section, roots }: DocumentedSignature): Edit | undefined {
  const { startTag } = section;
  if (startTag?.kind !== 'callback' || !startTag.name || !startTag.description.isEmpty) return undefined;
  const returns = findTag(section, 'returns');
  const parts: Tag[] = returns ? [...roots, returns] : [...roots];
  const isPlain = (tag: Tag, offset: number): boolean =>
    tag.index === startTag.index + offset + 1 && tag.description.isEmpty && !tag.name?.defaultValue && !!tag.type?.tree;
  const hasOthers = section.tags.filter(({ kind }) => kind === 'param' || kind === 'this').length > roots.length;
  if (hasOthers || !parts.every(isPlain) || roots.slice(0, -1).some(isVariadic)) return undefined;
  const type = `(${roots.map(parameterText).join(', ')}) => ${returns?.type ? oneLine(returns.type) : 'any'}`;
  const tagName = settings.tags.nameToWrite('typedef');
  return tagName
    ? replace(spanBetween(startTag, parts.at(-1) ?? startTag), `@${tagName} {${type}} ${startTag.name.text}`)
    : undefined;
}

function parameterText(tag: NamedTag): string {
  const type = tag.type as TagType;
  const node = withoutOptionalMark(type.tree as TypeNode);
  if (node.kind === 'variadic') return `...${bareName(tag)}: ${arrayOf(type, node.type)}`;
  return `${bareName(tag)}${isOptional(tag) ? '?' : ''}: ${oneLine(type, node)}`;
}
