// Types built from a written one.
import type { TagType } from '../../comments/tag-type.js';
import { type Edit, insertAt, type Span } from '../../span.js';
import type { TypeNode } from '../../types/tree.js';

const FUNCTION_LIKE = new Set(['function', 'closure-function', 'conditional']);
const LOOSER_THAN_BRACKETS = new Set([...FUNCTION_LIKE, 'union', 'intersection', 'operator', 'nullable', 'query']);

/** A part of a type on one line, so that it can be written elsewhere. */
export function oneLine(type: TagType, part: Span = { start: 0, end: type.text.length }): string {
  return type
    .textOf(part)
    .split('\n')
    .map((line) => line.trim())
    .join(' ');
}

export function asUnionMember(type: TagType, node: TypeNode): string {
  return FUNCTION_LIKE.has(node.kind) ? `(${oneLine(type, node)})` : oneLine(type, node);
}

export function arrayOf(type: TagType, node: TypeNode): string {
  return LOOSER_THAN_BRACKETS.has(node.kind) ? `(${oneLine(type, node)})[]` : `${oneLine(type, node)}[]`;
}

export function surround(span: Span, before: string, after: string): Edit[] {
  return [insertAt(span.start, before), insertAt(span.end, after)];
}

/** Adds `| undefined` in place, so that a type of several lines keeps them. */
export function addUndefined(type: TagType, node: TypeNode): Edit[] {
  const span = type.locate(node);
  return FUNCTION_LIKE.has(node.kind) ? surround(span, '(', ') | undefined') : [insertAt(span.end, ' | undefined')];
}

/** The type inside `T=`, or the type itself. */
export function withoutOptionalMark(node: TypeNode): TypeNode {
  return node.kind === 'optional' ? node.type : node;
}
