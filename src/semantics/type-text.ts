// Helpers that build new type text from a type in a comment.
import type { TagType } from '../comments/tag-type.js';
import { applyEdits, type Edit, insertAt, type Span } from '../support/span.js';
import { parenthesizeIfNeeded, needsParentheses, expandPostfixNullable } from '../types/precedence.js';
import type { TypeNode } from '../types/tree.js';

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
export function canBeNested({ tree, parsed, text }: TagType): boolean {
  return (
    tree !== undefined &&
    withoutOptionalMark(tree).kind !== 'variadic' &&
    !(text.includes('\n') && text.includes('//')) &&
    !parsed.foreignSyntax.some(({ feature }) => feature === 'namepath')
  );
}

export function asUnionMember(type: TagType, node: TypeNode): string {
  return parenthesizeIfNeeded(oneLine(type, node), 'union');
}

export function arrayOf(type: TagType, node: TypeNode): string {
  return `${parenthesizeIfNeeded(oneLine(type, node), 'element')}[]`;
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
