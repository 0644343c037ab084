// Builds an implementation signature that accepts the arguments of every overload.
import { type Parameter, parametersOf } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { appendLines, formatBlock, setType } from '../../comments/edits.js';
import type { Block, Section, Tag } from '../../comments/model.js';
import { isNamed, isNested, nameTreeOf } from '../../comments/name-paths.js';
import { findTag, hasTag, tagsOfKind } from '../../comments/sections.js';
import { type Edit, insertAt, replace } from '../../support/span.js';
import { parseType } from '../../types/parse-type.js';
import { parenthesizeIfNeeded } from '../../types/precedence.js';
import type { TypeNode } from '../../types/tree.js';
import { referenceName, unionMembers, unwrap } from '../../types/walk.js';
import { foldedType } from '../../semantics/signatures/object-literal.js';
import { oneLine, withoutOptionalMark } from '../../semantics/type-text.js';
import { type Overloaded, voidReturnType } from './overloaded.js';

interface Argument {
  /** For a rest parameter, this is the type of one element. */
  readonly type: string;
  readonly isOptional: boolean;
  readonly isRest: boolean;
}

/** The compiler reads these modifiers only from the implementation signature. */
const MODIFIER_KINDS = new Set(['private', 'protected', 'override']);

export function argumentsOf(section: Section): Argument[] {
  const tags = tagsOfKind(section, 'param');
  const names = nameTreeOf(tags);
  return tags
    .filter((tag) => !isNested(tag) && tag.name?.text !== 'this')
    .map((tag) => {
      const tree = tag.type?.tree && withoutOptionalMark(tag.type.tree);
      const nested = isNamed(tag) ? names.get(tag.name.text) : undefined;
      const folded = nested?.tag === tag && nested.children.size > 0 ? foldedType(nested) : undefined;
      const isRest = tree?.kind === 'variadic';
      const type = tag.type && tree ? oneLine(tag.type, isRest ? tree.type : tree) : 'any';
      const isOptional = tag.name?.isBracketed === true || tag.type?.tree?.kind === 'optional';
      return { type: isRest ? type : (folded ?? type), isOptional, isRest };
    });
}

/** Adds the missing tags to the implementation's block, or creates that block. */
export function addImplementation({ settings }: DocumentedFile, overloaded: Overloaded): Edit[] | undefined {
  const { leadingBlocks, overloads, node } = overloaded;
  // Tags added after an `@overload` would belong to that overload.
  const implementation = leadingBlocks.at(-1)?.tags.at(-1)?.section.startTag ? undefined : overloaded.implementation;
  const [param, returns] = [settings.tags.nameToWrite('param'), settings.tags.nameToWrite('returns')];
  if (!param || !returns) return undefined;
  const present = implementation?.tags ?? [];
  const lacks = (kind: string): boolean => !present.some((tag) => tag.kind === kind);
  const calls = overloads.map(argumentsOf);
  const edits: Edit[] = [];
  const lines = [
    ...modifierLines(overloads, lacks),
    ...(lacks('template') && !overloaded.isConstructor ? templateLines(overloads) : []),
  ];
  for (const [index, parameter] of parametersOf(node).entries()) {
    const { name, type, isOptional } = mergeArguments(calls, parameter, index);
    const tag = present.find((each) => each.kind === 'param' && each.name?.text === name);
    if (!tag?.name) lines.push(`@${param} {${type}} ${isOptional ? `[${name}]` : name}`);
    else
      edits.push(setType(tag, type), ...(isOptional && !tag.name.isBracketed ? [replace(tag.name, `[${name}]`)] : []));
  }
  const result = lacks('returns') ? mergeResults(overloaded) : undefined;
  if (result !== undefined) lines.push(`@${returns} {${result}}`);
  if (lines.length === 0) return edits;
  if (implementation) return [...edits, ...appendLines(implementation.block, lines)];
  const indent = indentOf(leadingBlocks);
  return [insertAt((leadingBlocks.at(-1) as Block).end, `\n${indent}${formatBlock(lines, indent)}`)];
}

/** Skips blocks that start on the line where another ends, because they have no indentation of their own. */
export function indentOf(leadingBlocks: readonly Block[]): string {
  const startsLine = ({ source, start, indent }: Block): boolean =>
    source[start - indent.length - 1] === '\n' && source.startsWith(indent, start - indent.length);
  return (leadingBlocks.findLast(startsLine) ?? leadingBlocks[0])?.indent ?? '';
}

function modifierLines(overloads: readonly Section[], lacks: (kind: string) => boolean): string[] {
  return [...MODIFIER_KINDS]
    .filter((kind) => lacks(kind) && overloads.every((section) => hasTag(section, kind)))
    .map((kind) => `@${kind}`);
}

function templateLines(overloads: readonly Section[]): string[] {
  const lines = new Map<string, string>();
  for (const { tagName, type, templateParameters } of overloads.flatMap((section) => tagsOfKind(section, 'template'))) {
    for (const [index, { name }] of templateParameters.entries()) {
      const constraint = type && index === 0 ? ` {${oneLine(type)}}` : '';
      if (!lines.has(name.text)) lines.set(name.text, `@${tagName}${constraint} ${name.text}`);
    }
  }
  return [...lines.values()];
}

function mergeArguments(
  calls: readonly Argument[][],
  parameter: Parameter,
  index: number,
): { name: string; type: string; isOptional: boolean } {
  const passed = calls.map((call) => {
    const from = call.at(-1)?.isRest ? Math.min(index, call.length - 1) : index;
    return call.slice(from, parameter.isRest ? undefined : from + 1);
  });
  const type = unionOf(
    passed
      .flat()
      .flatMap((argument) => [argument.type, ...(argument.isOptional && parameter.isRest ? ['undefined'] : [])]),
  );
  const name = parameter.name ?? `root${index}`;
  if (parameter.isRest) return { name, type: `...${parenthesizeIfNeeded(type, 'element')}`, isOptional: false };
  return { name, type, isOptional: passed.some(([argument]) => !argument || argument.isOptional || argument.isRest) };
}

function mergeResults({ overloads, node, isConstructor }: Overloaded): string | undefined {
  if (isConstructor) return undefined;
  const results = overloads.map((section) => resultOf(findTag(section, 'returns')) ?? voidReturnType(node) ?? 'any');
  const union = unionOf(results);
  if (union === 'void') return undefined;
  if (!node.async && !node.generator) return union;
  if (new Set(results).size === 1) return union;
  // An async function must return a single `Promise`, and `yield` fails to check against a union of generators.
  const values = results.map(promisedBy);
  return !node.generator && values.every((value) => value !== undefined) ? `Promise<${unionOf(values)}>` : undefined;
}

function resultOf(tag: Tag | undefined): string | undefined {
  if (!tag) return undefined;
  const tree = tag.type?.tree;
  if (!tag.type || !tree) return 'any';
  if (tree.kind === 'predicate') return tree.asserts ? 'void' : 'boolean';
  return oneLine(tag.type);
}

function promisedBy(text: string): string | undefined {
  const { tree } = parseType(text);
  const inner = tree && unwrap(tree);
  const value =
    inner?.kind === 'reference' && inner.name.text === 'Promise' ? inner.typeArguments?.types[0] : undefined;
  return value && text.slice(value.start, value.end);
}

function unionOf(texts: readonly string[]): string {
  const members = new Map<string, string>();
  const isAny = (member: TypeNode): boolean =>
    member.kind === 'star' || member.kind === 'unknown-mark' || referenceName(member) === 'any';
  for (const text of texts) {
    const { tree } = parseType(text);
    // In a union, `...T` and `module:a` are syntax errors.
    if (!tree || tree.kind === 'variadic' || referenceName(tree)?.includes(':')) return 'any';
    for (const member of unionMembers(tree)) {
      const written = text.slice(member.start, member.end);
      if (isAny(member)) return written;
      members.set(written.replaceAll(/(?<!\w) | (?!\w)/g, ''), written);
    }
  }
  const [only = 'any'] = members.values();
  return members.size > 1
    ? [...members.values()].map((member) => parenthesizeIfNeeded(member, 'union')).join(' | ')
    : only;
}
