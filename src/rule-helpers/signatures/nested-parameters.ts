// The compiler attaches `@param options.key` to its parent only if it directly follows a parent of the plain type
// `object`.
import { insertLinesAfter, insertLinesBefore, linesOf, removeTag, setType, startsLine } from '../../comments/edits.js';
import { type NamedTag, type NameNode, nameTreeOf } from '../../comments/name-paths.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { type Edit, replace } from '../../support/span.js';
import { foldIntoType, isEquivalentToObject, isPlainObject, hasNestedDescriptions } from './object-literal.js';
import type { DocumentedSignature } from './signature.js';
import { withoutOptionalMark } from './type-text.js';

export const NESTED_MESSAGES = {
  missingParent:
    '`{{name}}` has no tag of its own, so the tags nested in it are lost. Add `@{{tagName}} {object} {{name}}`.',
  parentNotObject:
    'TypeScript drops the tags nested in `{{name}}` unless its type is a plain `object`. Write `object`, or put the keys in its type.',
  parentIsArray:
    'With nested tags, TypeScript 5.9 and 6 declare `{{name}}` as one object, not as an array. Put the keys in its type.',
  scattered:
    'TypeScript drops `{{key}}` because it does not directly follow its parent in `{{name}}`. Move it up, below its parent.',
  fold: 'Move the keys into the type of `{{name}}`, and their descriptions into its description.',
};
type Context = RuleContext<keyof typeof NESTED_MESSAGES>;

const MAX_DEPTH = 32;

export function checkNestedParameters(context: Context, signature: DocumentedSignature): void {
  const { tags, roots, slots, section } = signature;
  if (tags.length === roots.length) return;
  const declared = new Set(slots.map(({ parameter }) => parameter?.name));
  for (const [index, [name, node]] of [...nameTreeOf(tags)].entries()) {
    const isPattern = slots[index]?.parameter !== undefined && slots[index].parameter.name === undefined;
    const isParameter = section.kind !== 'main' || declared.has(name) || isPattern;
    if (!isParameter || node.children.size === 0 || depthOf(node) > MAX_DEPTH) continue;
    if (checkParent(context, node, 1) && context.settings.mode === 'typescript') checkOrder(context, node);
  }
}

function depthOf({ tags }: NameNode): number {
  return tags.reduce((depth, { name }) => Math.max(depth, name.text.split('.').length), 0);
}

/** Returns whether the name and all names nested in it are valid. */
function checkParent(context: Context, node: NameNode, depth: number): boolean {
  const { tag, children } = node;
  if (children.size === 0) return true;
  if (!tag) {
    reportMissingParent(context, node, depth);
    return false;
  }
  if (context.settings.mode === 'typescript' && !isPlainObject(tag.type?.tree)) {
    reportParentType(context, tag, node, depth);
    return false;
  }
  return [...children.values()].filter((child) => !checkParent(context, child, depth + 1)).length === 0;
}

/** The name and the type that a nested tag implies for its parent. */
function parentOf({ name }: NamedTag, depth: number): { name: string; type: string } {
  const written = name.text.split('.').slice(0, depth).join('.');
  return written.endsWith('[]') ? { name: written.slice(0, -2), type: 'object[]' } : { name: written, type: 'object' };
}

function reportMissingParent({ report }: Context, node: NameNode, depth: number): void {
  const first = node.tags[0] as NamedTag;
  const data = { name: parentOf(first, depth).name, tagName: first.tagName };
  const fix = (): Edit[] => insertLinesBefore(first, missingParentsOf(first, node, depth));
  report({ at: first.name, messageId: 'missingParent', data, fix });
}

/** Writes the missing tags of all levels at once, because one level per pass could exceed ESLint's ten passes. */
function missingParentsOf(first: NamedTag, node: NameNode | undefined, depth: number): string[] {
  if (!node || node.tag) return [];
  const { name, type } = parentOf(first, depth);
  const [child] = node.children.values();
  return [`@${first.tagName} {${type}} ${name}`, ...missingParentsOf(first, child, depth + 1)];
}

function reportParentType({ report }: Context, tag: NamedTag, node: NameNode, depth: number): void {
  const { type, name } = tag;
  if (type && !type.tree) return;
  const problem = { at: type ?? name, messageId: 'parentNotObject', data: { name: name.text } } as const;
  if (!type?.tree || isEquivalentToObject(withoutOptionalMark(type.tree))) {
    const needsBrackets = type?.tree?.kind === 'optional' && !name.isBracketed;
    const plain = parentOf(node.tags.find((each) => each !== tag) ?? tag, depth).type;
    const fix = (): Edit[] => [setType(tag, plain), ...(needsBrackets ? [replace(name, `[${name.text}]`)] : [])];
    report({ ...problem, fix });
    return;
  }
  const isArray = type.tree.kind === 'array' && isPlainObject(type.tree.type);
  const fix = (): Edit[] | undefined => foldIntoType(node);
  const isCertain = !hasNestedDescriptions(node);
  const suggest = isCertain ? undefined : [{ messageId: 'fold', data: problem.data, fix } as const];
  report({ ...problem, ...(isArray && { messageId: 'parentIsArray' }), fix: isCertain && fix, suggest });
}

function checkOrder({ report }: Context, node: NameNode): void {
  const [root, ...nested] = inReadingOrder(node);
  if (!root || nested.length + 1 < node.tags.length) return;
  const misplaced = nested.find((tag, offset) => tag.index !== root.index + offset + 1);
  if (!misplaced) return;
  const fix = (): Edit[] => [
    ...insertLinesAfter(
      root,
      nested.flatMap((tag) => linesOf(tag.block, tag)),
    ),
    ...nested.map(removeTag),
  ];
  const isMovable = node.tags.every((tag) => startsLine(tag) && tag.lineIndex > 0);
  const data = { name: root.name.text, key: misplaced.name.text };
  report({ at: misplaced.name, messageId: 'scattered', data, fix: isMovable && fix });
}

function inReadingOrder({ tag, children }: NameNode): NamedTag[] {
  return [...(tag ? [tag] : []), ...[...children.values()].flatMap(inReadingOrder)];
}
