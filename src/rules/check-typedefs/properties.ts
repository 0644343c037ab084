// The compiler reads `@property` only below the plain type `object`, and only if the key is a single word.
import { declaredValue, isClass } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { linesOf, removeTag, setType } from '../../comments/edits.js';
import type { Tag } from '../../comments/model.js';
import { isNamed, isNested, type NamedTag, pathOf, repeatedNames } from '../../comments/name-paths.js';
import { hasTag, tagsOfKind } from '../../comments/sections.js';
import type { TagType } from '../../comments/tag-type.js';
import type { Typedef } from '../../names/typedefs.js';
import { bansSignatureTypes } from '../../rule-factory/fix-coordination.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { checkNestedParameters, type NESTED_MESSAGES } from '../../rule-helpers/params/nested-parameters.js';
import { entriesOf } from '../../semantics/signatures/entries.js';
import { areKeysCertain, moveDescriptionsTo, objectType } from '../../semantics/signatures/fold-tags.js';
import {
  IN_COMMENT,
  isEquivalentToObject,
  isPlainObject,
  membersOf,
  placeKeys,
} from '../../semantics/signatures/object-literal.js';
import { categoriesOf } from '../../semantics/type-category.js';
import { canBeNested, oneLine, surround } from '../../semantics/type-text.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import { type Edit, insertAt, replace } from '../../support/span.js';
import { needsParentheses, parenthesizeIfNeeded } from '../../types/precedence.js';
import type { TypeNode } from '../../types/tree.js';
import { unwrap } from '../../types/walk.js';

export const PROPERTY_MESSAGES = {
  empty:
    'The typedef `{{name}}` has neither a type nor properties, so it is `any` or is not defined. Add a type in braces, or `@property` tags.',
  baseWithProperties:
    'Compilers read `@property` only below the plain type `object`, so `{{name}}` loses its properties. Write `object`, or `Base & {…}`.',
  heritage: 'Compilers ignore `@{{tagName}}` in a typedef, so `{{name}}` loses its base type. Write `Base & {…}`.',
  bracelessObject:
    'After a type without braces, compilers lose the first property of `{{name}}`. Put `{{type}}` in braces.',
  unreadableKey: 'Compilers cannot read `{{key}}` as the name in a `@property`. Write `{{name}}` as an object type.',
  repeatedKey:
    'The typedef `{{name}}` already has a property `{{key}}`, and a second one is an error in TypeScript {{versions}}. Remove one of the two.',
  markOnKey: 'Compilers ignore the `?` after `{{key}}`, so this property is required. Write `[{{key}}]`.',
};
type Context = RuleContext<keyof typeof PROPERTY_MESSAGES | keyof typeof NESTED_MESSAGES>;

/** The compiler reads whatever follows a key, such as a comma, as the description. */
const READABLE_KEY = /^[\p{ID_Start}$_][\p{ID_Continue}$-]*(?:\[\])?[,:;?]?$/u;

/** Returns whether the tags are valid as written, apart from their order. */
export function checkProperties(context: Context, typedef: Typedef, name: string): boolean {
  const { file, report } = context;
  const { startTag, section, body } = typedef;
  if (startTag.unclosed || (body && !body.tree)) return false;
  const properties = tagsOfKind(section, 'property').filter(isNamed);
  const bases = basesOf(file, typedef);
  const fix = (): Edit[] | undefined => asOneType(file, typedef, properties, bases);
  const unreadableKey = properties.find(({ name: { text } }) => !keysOf(text).every((key) => READABLE_KEY.test(key)));
  if (body?.tree && !body.hasBraces && isPlainObject(body.tree) && properties.length > 0) {
    const fix = (): Edit[] => surround(body, '{', '}');
    report({
      at: body,
      messageId: 'bracelessObject',
      data: { name, type: body.text },
      fix,
      exposes: properties.slice(0, 1),
    });
  } else if (bases[0]) {
    report({
      at: bases[0].keyword,
      messageId: 'heritage',
      data: { name, tagName: bases[0].tagName },
      fix,
      exposes: [...bases, ...properties],
    });
  } else if (body?.tree && !isPlainObject(body.tree)) {
    if (onlyDescribe(properties, body.tree)) return true;
    const plain = (): Edit => setType(body.tag, /\bObject\b/.test(body.text) ? 'Object' : 'object');
    report({
      at: body,
      messageId: 'baseWithProperties',
      data: { name },
      fix: isEquivalentToObject(body.tree) ? plain : fix,
      exposes: properties,
    });
  } else if (unreadableKey) {
    report({ at: unreadableKey.name, messageId: 'unreadableKey', data: { name, key: unreadableKey.name.text }, fix });
  } else if (!body && !hasTag(section, 'property')) {
    report({ at: startTag.name ?? startTag.keyword, messageId: 'empty', data: { name } });
  } else {
    checkKeys(context, typedef, properties, name);
    return true;
  }
  return false;
}

/** Splits a name into its keys, but keeps the quotes that `pathOf` would remove. */
function keysOf(name: string): string[] {
  return /["']/.test(name) ? [name] : pathOf(name);
}

/** Above a class, `@extends` and `@implements` belong to the class and not to the typedef. */
function basesOf(file: DocumentedFile, { section }: Typedef): Tag[] {
  const bases = section.tags.filter(
    (tag) => (tag.kind === 'augments' || tag.kind === 'implements') && (tag.type?.tree ?? tag.name),
  );
  const node = bases.length > 0 ? file.getCompilerTarget(section.block) : undefined;
  return node && isClass(declaredValue(node)) ? [] : bases;
}

/** Whether the tags only describe keys, without adding any to the type. */
function onlyDescribe(properties: readonly NamedTag[], tree: TypeNode): boolean {
  const inner = unwrap(tree);
  const parts = inner.kind === 'intersection' || inner.kind === 'union' ? inner.types.map(unwrap) : [inner];
  const keys = new Set(
    parts.flatMap((part) => {
      if (part.kind === 'tuple') return part.elements.flatMap(({ name }, index) => [`${index}`, name?.text]);
      return part.kind === 'object'
        ? part.members.map((member) => ('key' in member ? member.key?.text : undefined))
        : [];
    }),
  );
  return properties.every(({ type, name }) => !type || keys.has(pathOf(name.text)[0]));
}

function checkKeys(context: Context, { section }: Typedef, properties: readonly NamedTag[], name: string): void {
  for (const { name: at } of repeatedNames(properties).keys())
    context.report({
      at,
      messageId: 'repeatedKey',
      data: { name, key: at.text },
      versions: versionsWith('rejectsRepeatedProperty'),
    });
  for (const { name: written } of properties) {
    if (!written.text.endsWith('?')) continue;
    const key = written.text.slice(0, -1);
    const fix = (): Edit => replace(written, written.isBracketed ? key : `[${key}]`);
    context.report({ at: written, messageId: 'markOnKey', data: { key }, fix: !written.defaultValue && fix });
  }
  if (bansSignatureTypes(context.file)) return;
  // `@property Point.x` in the typedef `Point` is read as `x`, which is what it means.
  const tags = properties.filter((tag) => !tag.name.text.startsWith(`${name}.`));
  const roots = tags.filter((tag) => !isNested(tag));
  checkNestedParameters(context, { section, node: undefined, tags, roots, slots: [] });
}

/** Moves bases and properties into the typedef's braces, and their descriptions into its own. */
function asOneType(
  file: DocumentedFile,
  { startTag, body }: Typedef,
  properties: readonly NamedTag[],
  bases: readonly Tag[],
): Edit[] | undefined {
  const entries = entriesOf(properties);
  const areBasesSound = [body, ...bases.map(({ type }) => type)].every((type) => !type?.tree || canBeNested(type));
  if (!areKeysCertain(entries) || !areBasesSound) return undefined;
  const members = membersOf(entries, IN_COMMENT);
  const rest = [
    ...moveDescriptionsTo(startTag, properties, bases.flatMap(descriptionLinesOf)),
    ...bases.map(removeTag),
  ];
  const baseTexts = bases.map(({ type, name }) =>
    parenthesizeIfNeeded(type ? oneLine(type) : (name?.text ?? ''), 'intersection'),
  );
  const added = [...baseTexts, ...(members.length > 0 ? [objectType(startTag, members)] : [])].join(' & ');
  if (!body?.tree || isEquivalentToObject(body.tree)) return [setType(body?.tag ?? startTag, added), ...rest];
  const { text, place } = placeKeys(body, entries, IN_COMMENT);
  if (bases.length === 0 && place && isPlainObject(place)) return [body.locate(replace(place, text)), ...rest];
  return mayHaveKeys(file, body, body.tree) ? [...intersect(body, body.tree, added), ...rest] : undefined;
}

/** The lines of description after the base's name or type. */
function descriptionLinesOf({ block, type, name, keyword, end }: Tag): string[] {
  const { end: start } = type?.written ?? name ?? keyword;
  return start < end ? linesOf(block, { start, end }).map((line) => line.trim()) : [];
}

/** Below a primitive such as `string`, `@property` tags list its values and not its keys. */
function mayHaveKeys(file: DocumentedFile, type: TagType, node: TypeNode): boolean {
  return (
    !categoriesOf(file, { type, node }).some((category) => category === 'primitive' || category === 'any') &&
    node.kind !== 'nullable'
  );
}

function intersect(body: TagType, tree: TypeNode, added: string): Edit[] {
  const { start, end } = body.locate(tree);
  if (!body.hasBraces) return [setType(body.tag, `${parenthesizeIfNeeded(body.text, 'intersection')} & ${added}`)];
  return needsParentheses(tree, 'intersection')
    ? [insertAt(start, '('), insertAt(end, `) & ${added}`)]
    : [insertAt(end, ` & ${added}`)];
}
