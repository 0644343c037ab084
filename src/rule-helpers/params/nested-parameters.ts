// The compiler attaches `@param options.key` to its parent only if it directly follows a parent of the plain type
// `object`.
import type { Parameter } from '../../code/parameters.js';
import { insertLinesAfter, insertLinesBefore, linesOf, removeTag, setType, startsLine } from '../../comments/edits.js';
import type { Tag } from '../../comments/model.js';
import {
  isNested,
  type NamedTag,
  type NameNode,
  nameTreeOf,
  pathOf,
  repeatedNames,
} from '../../comments/name-paths.js';
import type { Fix, Report, RuleContext } from '../../rule-factory/rule-definition.js';
import { allowsImplicitAny } from '../../semantics/portability/comment-names.js';
import { isOptional, pairWithParameters } from '../../semantics/signatures/entries.js';
import { canFold, foldIntoType } from '../../semantics/signatures/fold-tags.js';
import { hasOtherKeys, isOmittableKey, makeOptional } from '../../semantics/signatures/keys-in-code.js';
import { isEquivalentToObject, isPlainObject } from '../../semantics/signatures/object-literal.js';
import type { DocumentedSignature } from '../../semantics/signatures/signature.js';
import { withoutOptionalMark } from '../../semantics/type-text.js';
import { affects, versionsWith } from '../../settings/compiler-behaviours.js';
import { applyEdits, type Edit, insertAt, remove, replace } from '../../support/span.js';
import type { TypeNode } from '../../types/tree.js';

export const NESTED_MESSAGES = {
  missingParent:
    '`{{name}}` has no tag of its own, so the tags nested in it are lost. Add `@{{tagName}} {object} {{name}}`.',
  flattenedKey:
    '`{{name}}` has no tag of its own, so TypeScript puts its keys right into the typedef. Add `@{{tagName}} {object} {{name}}`, or remove `{{name}}.` from the keys.',
  unnest: 'Remove `{{name}}.` from the keys.',
  parentNotObject:
    'TypeScript drops the tags nested in `{{name}}` unless its type is a plain `object`. Write `object`, or put the keys in its type.',
  parentIsArray:
    'With nested tags, `{{name}}` is declared as one object by TypeScript {{versions}}, not as an array. Put the keys in its type.',
  scattered:
    'TypeScript drops `{{key}}` because it does not directly follow its parent in `{{name}}`. Move it up, below its parent.',
  unreadableNestedKey:
    'Compilers cannot read `{{key}}`, because a nested key must be an identifier. Put the keys in the type of `{{name}}`.',
  repeatedNestedKey:
    '`{{key}}` already has a tag, so TypeScript declares the key twice and rejects it. Remove one of the two.',
  untypedKey:
    'The key `{{key}}` has no type, so it is an implicit `any`, which is an error in strict mode. Write its type.',
  fold: 'Move the keys into the type of `{{name}}`, and their descriptions into its description.',
  attach: 'Make TypeScript read the keys of `{{name}}`.',
};
type Context = RuleContext<keyof typeof NESTED_MESSAGES>;

/** The tags of one parameter are checked together. */
interface Owner extends Context {
  readonly parameter: Parameter | undefined;
  readonly isOmittable: (tag: Tag) => boolean;
  /** Whether the tag above the keys names no parameter, and so may be their parent under a wrong name. */
  readonly mayBeMisnamed: boolean;
  /** Whether the code gives the parameter a key that has no tag. */
  readonly lacksKeys: boolean;
}

const MAX_DEPTH = 32;
/** `a-b`, `0` and `"a b"`. In `a-The name`, the hyphen starts the description. */
const UNREADABLE_KEY = /\.(?:(?!\p{Ll}\w*-\p{Lu}\p{Ll}*$)[\w$]+(?:-[\w$]+)+|\d+|"[^"]*"|'[^']*')$/u;

export function checkNestedParameters(context: Context, signature: DocumentedSignature): void {
  const { tags, roots, slots, section } = signature;
  if (tags.length === roots.length) return;
  const isForCompiler = context.settings.mode === 'typescript';
  const names = [...nameTreeOf(tags)];
  const parameters = slots.flatMap(({ parameter }) => parameter ?? []);
  const parameterOf = pairWithParameters(parameters, names, ([name]) => name);
  for (const item of names) {
    const [node, parameter] = [item[1], parameterOf.get(item)];
    if ((section.kind === 'main' && !parameter) || node.children.size === 0 || depthOf(node) > MAX_DEPTH) continue;
    const isOmittable = ({ name }: Tag): boolean =>
      isForCompiler && isOmittableKey(parameter, pathOf(name?.text ?? '').slice(1));
    const previous = tags[tags.indexOf(node.tags[0] as NamedTag) - 1];
    const mayBeMisnamed =
      section.kind === 'main' &&
      !node.tag &&
      roots.some((root) => root === previous) &&
      slots.every(({ tag }) => tag !== previous);
    const owner = {
      ...context,
      parameter,
      isOmittable,
      mayBeMisnamed,
      lacksKeys: hasOtherKeys(parameter, node.children),
    };
    // check-typedefs reports a repeated `@property`.
    if (isForCompiler && section.kind !== 'typedef') checkRepeatedKeys(context, node);
    if (!checkParent(owner, node, 1) || !isForCompiler) continue;
    checkOrder(owner, node);
    if (section.kind !== 'typedef') checkKeyTypes(context, node);
  }
}

function checkKeyTypes({ file, report }: Context, { tags }: NameNode): void {
  for (const tag of tags) {
    if (tag.type || tag.unclosed || !isNested(tag) || allowsImplicitAny(file)) continue;
    report({ at: tag.name, messageId: 'untypedKey', data: { key: tag.name.text } });
  }
}

function checkRepeatedKeys({ report }: Context, { tags }: NameNode): void {
  for (const [tag, first] of repeatedNames(tags.filter(isNested))) {
    const isCopy =
      tag.type?.text === first.type?.text && isOptional(tag) === isOptional(first) && !tag.name.defaultValue;
    const fix = isCopy && ['', first.description.text].includes(tag.description.text) && ((): Edit => removeTag(tag));
    report({ at: tag.name, messageId: 'repeatedNestedKey', data: { key: tag.name.text }, fix });
  }
}

/** Reading the keys must not make an error of an undefined name in their types, nor of a key without a tag or a type. */
function offer(
  { settings, lacksKeys }: Owner,
  { tag, tags }: NameNode,
  suggestion: 'attach' | 'fold',
  fix: Fix,
): Pick<Report<'attach' | 'fold'>, 'fix' | 'isCertain' | 'exposes' | 'suggestion'> {
  const exposes = tags.filter((each) => each !== tag);
  const isCertain = settings.mode !== 'typescript' || (!lacksKeys && exposes.every(({ type }) => type));
  return { fix, isCertain, exposes, suggestion };
}

function makeKeysOptional({ isOmittable }: Owner, { tag, tags }: NameNode): Edit[] {
  return tags.filter((each) => each !== tag && isOmittable(each)).flatMap(makeOptional);
}

function depthOf({ tags }: NameNode): number {
  return tags.reduce((depth, { name }) => Math.max(depth, name.text.split('.').length), 0);
}

/** Returns whether the name and all names nested in it are valid. */
function checkParent(context: Owner, node: NameNode, depth: number): boolean {
  const { tag, children } = node;
  if (children.size === 0) return true;
  if (!tag) {
    reportMissingParent(context, node, depth);
    return false;
  }
  const isReadAsArray =
    isObjectArray(tag.type?.tree) && !affects(context.settings, versionsWith('dropsArrayOfNestedTags'));
  if (context.settings.mode === 'typescript' && !isPlainObject(tag.type?.tree) && !isReadAsArray) {
    reportParentType(context, tag, node, depth);
    return false;
  }
  const unreadable = [...children.values()].find((child) => UNREADABLE_KEY.test(child.tag?.name.text ?? ''))?.tag;
  if (unreadable && context.settings.mode === 'typescript') {
    const data = { name: tag.name.text, key: unreadable.name.text };
    context.report({ at: unreadable.name, messageId: 'unreadableNestedKey', data, ...offerFold(context, tag, node) });
    return false;
  }
  return [...children.values()].filter((child) => !checkParent(context, child, depth + 1)).length === 0;
}

/** The name and the type that a nested tag implies for its parent. */
function parentOf({ name }: NamedTag, depth: number): { name: string; type: string } {
  const written = name.text.split('.').slice(0, depth).join('.');
  return written.endsWith('[]') ? { name: written.slice(0, -2), type: 'object[]' } : { name: written, type: 'object' };
}

function reportMissingParent(owner: Owner, node: NameNode, depth: number): void {
  const first = node.tags[0] as NamedTag;
  const data = { name: parentOf(first, depth).name, tagName: first.tagName };
  const fix = (): Edit[] | undefined =>
    owner.mayBeMisnamed
      ? undefined
      : [...insertLinesBefore(first, missingParentsOf(first, node, depth)), ...makeKeysOptional(owner, node)];
  if (depth > 1 || first.section.kind !== 'typedef' || owner.settings.mode !== 'typescript')
    return owner.report({ at: first.name, messageId: 'missingParent', data, ...offer(owner, node, 'attach', fix) });
  // Code may rest on the properties as the compilers read them.
  const unnest = (): Edit[] =>
    node.tags.map(({ name }) => remove({ start: name.start, end: name.start + name.text.indexOf('.') + 1 }));
  const suggest = [
    { messageId: 'attach', data, fix },
    { messageId: 'unnest', data, fix: unnest },
  ] as const;
  owner.report({ at: first.name, messageId: 'flattenedKey', data, suggest });
}

/** Writes the missing tags of all levels at once, because one level per pass could exceed ESLint's ten passes. */
function missingParentsOf(first: NamedTag, node: NameNode | undefined, depth: number): string[] {
  if (!node || node.tag) return [];
  const { name, type } = parentOf(first, depth);
  const [child] = node.children.values();
  return [`@${first.tagName} {${type}} ${name}`, ...missingParentsOf(first, child, depth + 1)];
}

function reportParentType(owner: Owner, tag: NamedTag, node: NameNode, depth: number): void {
  const { type, name } = tag;
  if (type && !type.tree) return;
  const problem = { at: type ?? name, messageId: 'parentNotObject', data: { name: name.text } } as const;
  if (!type?.tree || isEquivalentToObject(withoutOptionalMark(type.tree))) {
    const needsBrackets = type?.tree?.kind === 'optional' && !name.isBracketed;
    const plain = parentOf(node.tags.find((each) => each !== tag) ?? tag, depth).type;
    const fix = (): Edit[] => [
      setType(tag, plain),
      ...(needsBrackets ? [replace(name, `[${name.text}]`)] : []),
      ...makeKeysOptional(owner, node),
    ];
    owner.report({ ...problem, ...offer(owner, node, 'attach', fix) });
    return;
  }
  owner.report({
    ...problem,
    ...(isObjectArray(type.tree) && { messageId: 'parentIsArray', versions: versionsWith('dropsArrayOfNestedTags') }),
    ...offerFold(owner, tag, node),
  });
}

function isObjectArray(tree: TypeNode | undefined): boolean {
  return tree?.kind === 'array' && isPlainObject(tree.type);
}

function offerFold(owner: Owner, tag: NamedTag, node: NameNode): ReturnType<typeof offer> {
  // The positions in an array are not keys of its elements, and a tuple would also fix the length.
  const mayBeArray =
    !isPlainObject(tag.type?.tree) || (owner.parameter !== undefined && owner.parameter.name === undefined);
  if (mayBeArray && [...node.children.keys()].some((key) => /^\d+$/.test(key))) return {};
  return offer(owner, node, 'fold', () => (canFold(node) ? foldIntoType(tag, node, owner.isOmittable) : undefined));
}

function checkOrder(owner: Owner, node: NameNode): void {
  const [root, ...nested] = inReadingOrder(node);
  if (!root || nested.length + 1 < node.tags.length) return;
  const misplaced = nested.find((tag, offset) => tag.index !== root.index + offset + 1);
  if (!misplaced) return;
  const movedLines = (tag: NamedTag): string[] => {
    const [first = '', ...more] = linesOf(tag.block, tag);
    const brackets = owner.isOmittable(tag) && tag.name.end <= tag.start + first.length ? makeOptional(tag) : [];
    const shifted = brackets.map(({ start, text }) => insertAt(start - tag.start, text));
    return [applyEdits(first, shifted), ...more];
  };
  const fix = (): Edit[] => [...insertLinesAfter(root, nested.flatMap(movedLines)), ...nested.map(removeTag)];
  const isMovable = node.tags.every((tag) => startsLine(tag) && tag.lineIndex > 0);
  const data = { name: root.name.text, key: misplaced.name.text };
  const offered = isMovable && offer(owner, node, 'attach', fix);
  owner.report({ at: misplaced.name, messageId: 'scattered', data, ...offered });
}

function inReadingOrder({ tag, children }: NameNode): NamedTag[] {
  return [...(tag ? [tag] : []), ...[...children.values()].flatMap(inReadingOrder)];
}
