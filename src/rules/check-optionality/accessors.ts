// A method that gets without an argument and sets with one, as in `name()` and `name('a').version('1')`.
import { pathsWithout } from '../../code/absence/paths.js';
import { parameterSubject } from '../../code/absence/subjects.js';
import { prototypeMemberOf } from '../../code/constructors.js';
import { type FunctionNode, memberKindOf, owningClass } from '../../code/declarations.js';
import { exitsOf } from '../../code/exits.js';
import { holderOf, keysInCode, nameOfValue } from '../../code/names.js';
import { parametersOf } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { formatBlock, linesOf } from '../../comments/edits.js';
import type { Tag } from '../../comments/model.js';
import type { NamedTag } from '../../comments/name-paths.js';
import { findTag, hasOverload, tagsOfKind } from '../../comments/sections.js';
import { ignoresBodies } from '../../rule-factory/fix-coordination.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { isOptional } from '../../semantics/signatures/entries.js';
import { IN_COMMENT } from '../../semantics/signatures/object-literal.js';
import type { DocumentedSignature } from '../../semantics/signatures/signature.js';
import { canBeNested, oneLine, unionOf } from '../../semantics/type-text.js';
import type { Node } from '../../support/node.js';
import { type Edit, insertAt } from '../../support/span.js';
import { referenceName, unionMembers } from '../../types/walk.js';

export const ACCESSOR_MESSAGES = {
  getterAndSetter:
    'This method returns `{{chain}}` only if it is given `{{name}}`, but its union makes every chained call an error. Write an `@overload` for each use.',
  writeOverloads: 'Write one overload that gets, and one that sets.',
};

export function checkAccessor(
  { file, report }: RuleContext<keyof typeof ACCESSOR_MESSAGES>,
  signature: DocumentedSignature,
  node: FunctionNode,
): void {
  const { section, slots } = signature;
  const type = findTag(section, 'returns')?.type;
  const members = type?.tree && canBeNested(type) ? unionMembers(type.tree) : [];
  const index = slots.findIndex(({ tag }) => tag && isOptional(tag));
  const owner = members.length > 1 && index >= 0 ? ownerNameOf(node) : undefined;
  const chain = members.find((member) =>
    ['this', owner, owner?.split('.').at(-1)].includes(referenceName(member) ?? ''),
  );
  const tag = slots[index]?.tag;
  if (!type || !owner || !chain || !tag || section.block.sections.length > 1 || !getsOrSets(file, node, index)) return;
  const got = unionOf(members.filter((member) => member !== chain).map((member) => oneLine(type, member)));
  report({
    at: type,
    messageId: 'getterAndSetter',
    data: { name: tag.name.text, chain: oneLine(type, chain) },
    fix: () => writeOverloads(file, signature, tag, [got, oneLine(type, chain)]),
    // A caller may pass on a value that is possibly `undefined`, which neither overload takes.
    isCertain: ignoresBodies(file),
    suggestion: 'writeOverloads',
  });
}

/** The name of the class of a method, also if it is assigned to a prototype. */
function ownerNameOf(node: FunctionNode): string | undefined {
  const owner = memberKindOf(node) === 'method' ? owningClass(node) : undefined;
  const holder = holderOf(node);
  return owner ? nameOfValue(owner) : prototypeMemberOf(holder && keysInCode(holder))?.owner;
}

/** Whether the method returns something else without the argument at `index`, and `this` on all its other paths. */
function getsOrSets(file: DocumentedFile, node: FunctionNode, index: number): boolean {
  const parameters = parametersOf(node);
  if (node.async || node.generator || parameters[index]?.defaultValue) return false;
  const { returns } = pathsWithout(file, node, parameterSubject(file, node, index));
  const got = new Set<Node | null>(returns.map(({ argument }) => argument));
  const isRight = (value: Node): boolean => (value.type === 'ThisExpression') !== got.has(value);
  const returned = exitsOf(file, node)?.returned ?? [];
  return got.size > 0 && returned.length > got.size && returned.every(isRight);
}

/** Each overload gets the descriptions, because a declaration file omits the implementation's comment. */
function writeOverloads(
  { settings }: DocumentedFile,
  { section, tags }: DocumentedSignature,
  value: NamedTag,
  [got, chain]: readonly [string, string],
): Edit | undefined {
  const { block } = section;
  const overload = settings.tags.nameToWrite('overload');
  const result = findTag(section, 'returns') as Tag;
  if (!overload || block.leadingBlocks.some(hasOverload) || !value.type || tags.some(({ type }) => !type))
    return undefined;
  const linesOfAll = (each: readonly Tag[]): string[] => each.flatMap((tag) => linesOf(block, tag));
  const head = [
    ...(block.description.isEmpty ? [] : linesOf(block, block.description)),
    ...linesOfAll(section.tags.filter(({ kind }) => !/^(?:param|returns|template)$/.test(kind))),
    ...linesOfAll(tagsOfKind(section, 'template')),
    `@${overload}`,
    ...linesOfAll(tags.filter(({ index }) => index < value.index)),
  ];
  const required = `@${value.tagName} {${IN_COMMENT.type(value.type)}} ${value.name.text}`;
  const [first, ...more] = value.description.isEmpty ? [] : linesOf(block, value.description);
  const given = [
    first ? `${required} ${first}` : required,
    ...more,
    ...linesOfAll(tags.filter(({ index }) => index > value.index)),
  ];
  const blocks = [
    [...head, `@${result.tagName} {${got}}`],
    [...head, ...given, `@${result.tagName} {${chain}}`],
  ];
  return insertAt(block.start, blocks.map((lines) => `${formatBlock(lines, block.indent)}\n${block.indent}`).join(''));
}
