// Helpers that build new type text from a type in a comment.
import type { TagType } from '../comments/tag-type.js';
import { applyEdits, type Edit, insertAt, type Span } from '../support/span.js';
import { isIdentifierName } from '../types/keywords.js';
import { parseType } from '../types/parse-type.js';
import { expandPostfixNullable, needsParentheses, parenthesizeIfNeeded } from '../types/precedence.js';
import type { TypeNode } from '../types/tree.js';
import { referenceName, unionMembers } from '../types/walk.js';

/** A part of a type on one line, so that it can be written elsewhere. */
export function oneLine(type: TagType, part: Span = { start: 0, end: type.text.length }): string {
  const text = type.textOf(part);
  if (!text.includes('\n')) return text.trim();
  const separators = membersEndedByLineBreak(type)
    .filter(({ end }) => part.start < end && end < part.end)
    .map(({ end }) => insertAt(end - part.start, ';'));
  return applyEdits(text, separators)
    .split('\n')
    .map((line) => line.trim())
    .join(' ');
}

function membersEndedByLineBreak({ parsed, text }: TagType): Span[] {
  return parsed.nodes.flatMap((node) =>
    node.kind === 'object'
      ? node.members
          .slice(0, -1)
          .filter(({ end }, index) => !/[,;]/.test(text.slice(end, node.members[index + 1]?.start)))
      : [],
  );
}

/**
 * On its own, `...T` or a namepath breaks only its tag, but it would make a larger type a syntax error. So would a `//`
 * comment, once the type is on one line.
 */
export function canBeNested(type: TagType): boolean {
  const { tree, parsed } = type;
  return (
    tree !== undefined &&
    withoutOptionalMark(tree).kind !== 'variadic' &&
    !hasLineComment(type) &&
    !parsed.foreignSyntax.some(({ feature }) => feature === 'namepath')
  );
}

export function asUnionMember(type: TagType, node: TypeNode): string {
  return parenthesizeIfNeeded(oneLine(type, node), 'union');
}

export function hasLineComment({ text }: TagType): boolean {
  return text.includes('\n') && text.includes('//');
}

export function arrayOf(type: TagType, node: TypeNode): string {
  return arrayType(oneLine(type, node));
}

export function arrayType(element: string): string {
  return `${parenthesizeIfNeeded(element, 'element')}[]`;
}

/** `T` for `T[]`, and `List[number]` for any other list. */
export function elementType(list: string): string {
  const { tree } = parseType(list);
  if (tree?.kind !== 'array') return `${parenthesizeIfNeeded(list, 'element')}[number]`;
  const { start, end } = tree.type.kind === 'parenthesized' ? tree.type.type : tree.type;
  return list.slice(start, end);
}

export function orUndefined(type: string): string {
  return /^(?:any|unknown)$|\| undefined$/.test(type) ? type : `${parenthesizeIfNeeded(type, 'union')} | undefined`;
}

export function intersectionOf(types: readonly string[]): string {
  return types.map((type) => (types.length > 1 ? parenthesizeIfNeeded(type, 'intersection') : type)).join(' & ');
}

/** A union without repeats. It is `any` if there are no types, or if one cannot be a member. */
export function unionOf(types: readonly string[]): string {
  const members = new Map<string, string>();
  for (const text of types) {
    const { tree } = parseType(text);
    // In a union, `...T` and `module:a` are syntax errors.
    if (!tree || tree.kind === 'variadic' || referenceName(tree)?.includes(':')) return 'any';
    if (types.length === 1) return text;
    for (const member of unionMembers(tree)) {
      const written = text.slice(member.start, member.end);
      if (member.kind === 'star' || member.kind === 'unknown-mark' || written === 'any') return written;
      members.set(written.replaceAll(/(?<!\w) | (?!\w)/g, ''), written);
    }
  }
  return (
    [...members.values()].map((text) => (members.size > 1 ? parenthesizeIfNeeded(text, 'union') : text)).join(' | ') ||
    'any'
  );
}

export function withAnyArguments(name: string, count: number): string {
  return `${name}<${Array<string>(count).fill('any').join(', ')}>`;
}

export function surround(span: Span, before: string, after: string): Edit[] {
  return [insertAt(span.start, before), insertAt(span.end, after)];
}

/** Adds `| undefined` in place, so that a multiline type keeps its line breaks. */
export function addUndefined(type: TagType, node: TypeNode): Edit[] {
  const span = type.locate(node);
  const mark = expandPostfixNullable(node);
  if (mark) return [type.locate({ ...mark, text: `${mark.text} | undefined` })];
  return needsParentheses(node, 'union') ? surround(span, '(', ') | undefined') : [insertAt(span.end, ' | undefined')];
}

/** The type inside `T=`, or the type itself. */
export function withoutOptionalMark(node: TypeNode): TypeNode {
  return node.kind === 'optional' ? node.type : node;
}

/** The `T` of `T=`, `...T` and `...T=`. */
export function withoutMarks(node: TypeNode): TypeNode {
  return node.kind === 'optional' || node.kind === 'variadic' ? withoutMarks(node.type) : node;
}

/** A name as the key of an object type: `a`, `0` or `"a-b"`. */
export function propertyKey(name: string): string {
  return isIdentifierName(name) || /^(?:0|[1-9]\d*)$/.test(name) ? name : JSON.stringify(name);
}
