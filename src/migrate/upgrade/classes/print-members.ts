// Writes the parts of a class as its members, each with the comments that stood before and behind it.
import type { TSESTree } from '@typescript-eslint/utils';
import { memberNameOf } from '../../../code/names.js';
import type { DocumentedFile } from '../../../comments/documented-file.js';
import { indentAt, indentBefore } from '../../../support/indentation.js';
import type { Node } from '../../../support/node.js';
import { type Edit, replace, type Span, spanOfNode } from '../../../support/span.js';
import { startOfParameters } from '../code-forms.js';
import { accessOf, commentsIn, copyCode, copyComments, copyTrailing, extentOf, styleOfFile } from '../layout.js';
import type { Member, Part } from './parts.js';

type Comment = TSESTree.Comment;

export interface PrintedParts {
  readonly members: string[];
  /** The comments of statements that have no counterpart in a class, such as `inherits(A, B)`. */
  readonly comments: Comment[];
  /** What replaces a part that also has other values than methods. */
  readonly edits: Edit[];
  readonly removed: Span[];
}

export interface MemberLayout {
  readonly indent: string;
  /** What stands between a name and its parameters. */
  readonly gap: string;
  /** The edits inside the functions. */
  readonly edits: readonly Edit[];
}

export function printParts(
  file: DocumentedFile,
  name: string,
  parts: readonly Part[],
  layout: MemberLayout,
): PrintedParts {
  const printed: PrintedParts = { members: [], comments: [], edits: [], removed: [] };
  for (const { statement, members, values = [] } of parts) {
    const extent = extentOf(file, statement);
    const items = [...members, ...values].sort((a, b) => a.value.range[0] - b.value.range[0]);
    const bodies = items.map((item) => codeOf(file, item));
    const comments = commentsIn(file, extent).filter(
      ({ range }) => !bodies.some(({ start, end }) => start <= range[0] && range[0] < end),
    );
    // The comment above `A.prototype = {…}` is about no single member.
    const isList =
      items.length === 0 ||
      items.some(
        ({ value }) =>
          value.parent.type === 'Property' && !/^(?:get|set|value)$/.test(memberNameOf(value.parent) ?? ''),
      );
    if (isList)
      printed.comments.push(...takeWhile(comments, ({ range }) => items.length === 0 || range[0] < statement.range[0]));
    const assignments: string[] = [];
    for (const [index, item] of items.entries()) {
      const { value } = item;
      const before = takeWhile(comments, ({ range }) => range[0] < value.range[1]);
      const next = items[index + 1]?.value;
      const behind = takeWhile(
        comments,
        ({ loc }) => !next || (loc.start.line === value.loc.end.line && loc.end.line < next.loc.start.line),
      );
      const indent = 'written' in item ? layout.indent : indentAt(file.text, statement.range[0]);
      const code = 'written' in item ? printMethod(file, item, layout) : printAssignment(file, name, item, indent);
      ('written' in item ? printed.members : assignments).push(
        copyComments(file, before, indent) + code + copyTrailing(file, behind, value, indent),
      );
    }
    if (assignments.length === 0) printed.removed.push(extent);
    else printed.edits.push(replace(extent, assignments.join(`\n${indentAt(file.text, statement.range[0])}`)));
  }
  return printed;
}

/** Removes the first items that pass the test, and returns them. */
function takeWhile<Item>(items: Item[], test: (item: Item) => boolean): Item[] {
  const index = items.findIndex((item) => !test(item));
  return items.splice(0, index < 0 ? items.length : index);
}

/** The code that is copied as it is: a method's parameters and body, or another value. */
function codeOf(file: DocumentedFile, item: Member | TSESTree.Property): Span {
  return 'written' in item
    ? { start: startOfParameters(file, item.value), end: item.value.range[1] }
    : spanOfNode(item.value);
}

function printMethod(file: DocumentedFile, member: Member, { indent, gap, edits }: MemberLayout): string {
  const { written, kind, isStatic, value } = member;
  const modifiers = [
    isStatic && 'static ',
    value.async && 'async ',
    kind !== 'method' && `${kind} `,
    value.generator && '*',
  ];
  return (
    modifiers.filter(Boolean).join('') +
    written +
    gap +
    copyCode(file, codeOf(file, member), indent, edits, anchorOf(file, value))
  );
}

/** An offset on the line whose indentation the body rests on: that of its closing brace, if it starts a line. */
export function anchorOf({ text }: DocumentedFile, { range }: Node): number {
  return indentBefore(text, range[1] - 1) === undefined ? range[0] : range[1] - 1;
}

function printAssignment(file: DocumentedFile, name: string, property: TSESTree.Property, indent: string): string {
  const code = copyCode(file, codeOf(file, property), indent);
  return `${name}.prototype${accessOf(file, property)} = ${property.value.type === 'SequenceExpression' ? `(${code})` : code}${styleOfFile(file).semicolon}`;
}
