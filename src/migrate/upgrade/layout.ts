// Moves and removes statements with their comments, and writes new ones in the style of the file.
import type { TSESTree } from '@typescript-eslint/utils';
import { memberNameOf } from '../../code/names.js';
import { nodesIn } from '../../code/nodes.js';
import { isFileDirective } from '../../comments/directives.js';
import { type DocumentedFile, oncePerFile } from '../../comments/documented-file.js';
import type { Block } from '../../comments/model.js';
import { hasListedTag, isLastBlock } from '../../comments/sections.js';
import { isAlias } from '../../comments/templates.js';
import { indentAt } from '../../support/indentation.js';
import type { Node } from '../../support/node.js';
import {
  applyEdits,
  countLineBreaks,
  type Edit,
  indexAt,
  remove,
  replace,
  type Span,
  spanBetween,
  spanOfNode,
} from '../../support/span.js';
import { isIdentifierName } from '../../types/keywords.js';
import { endOfMatch } from '../../types/scanner.js';

type Comment = TSESTree.Comment;

const BLANK_LINE = /[ \t]*\r?\n[ \t]*\r?\n/y;

export interface Style {
  /** One level of indentation. */
  readonly step: string;
  readonly semicolon: string;
}

export const styleOfFile = oncePerFile(({ text, sourceCode }): Style => {
  const [, outer = '', inner = '  '] = /^([ \t]*)[^\s*/].*\{\r?\n(?:\r?\n)*([ \t]+)[^\s*]/m.exec(text) ?? [];
  const sample = nodesIn(sourceCode, sourceCode.ast).find(({ type }) => /^(?:Expression|Return)Statement$/.test(type));
  return {
    step: inner.slice(outer.length) || '  ',
    semicolon: !sample || text[endOf({ sourceCode }, sample) - 1] === ';' ? ';' : '',
  };
});

/** The `;` that starts the next line, as in `;[a, b] = c`, belongs to that line. */
function endOf({ sourceCode }: Pick<DocumentedFile, 'sourceCode'>, node: Node): number {
  const [previous, last] = sourceCode.getLastTokens(node, 2);
  return last?.value === ';' && previous && previous.loc.end.line < last.loc.start.line
    ? previous.range[1]
    : node.range[1];
}

/**
 * A statement with the comments above it and the one that ends its line. It leaves out a comment about the whole file,
 * one that defines a type, and all above those. With `isAttached`, it also stops at a blank line.
 */
export function extentOf(file: DocumentedFile, statement: Node, isAttached = false): Span {
  const { sourceCode, text } = file;
  const previous = sourceCode.getTokenBefore(statement);
  let [start] = statement.range;
  for (const comment of sourceCode.getCommentsBefore(statement).toReversed()) {
    const block = file.runAt(comment.range[0])?.blocks.find((each) => each.start === comment.range[0]);
    const isApart = countLineBreaks(text, comment.range[1], start) > 1 && !(block && isLastBlock(block) && previous);
    const isTrailing =
      comment.loc.start.line === previous?.loc.end.line && comment.loc.end.line < statement.loc.start.line;
    if (
      isTrailing ||
      ((isAttached || !previous) && isApart && !hasCodeTags(block)) ||
      staysInPlace(file, comment, block)
    )
      break;
    [start] = comment.range;
  }
  const end = endOf(file, statement);
  const after = end === statement.range[1] ? sourceCode.getCommentsAfter(statement) : [];
  const isLineOver = (sourceCode.getTokenAfter(statement)?.loc.start.line ?? Infinity) > statement.loc.end.line;
  const trailing = isLineOver ? after.findLast(({ loc }) => loc.end.line === statement.loc.end.line) : undefined;
  return { start, end: trailing?.range[1] ?? end };
}

function hasCodeTags(block: Block | undefined): boolean {
  return block !== undefined && hasListedTag(block, ['class', 'param', 'returns', 'type']);
}

function staysInPlace({ text }: DocumentedFile, comment: Comment, block: Block | undefined): boolean {
  if (block)
    return (
      !hasCodeTags(block) &&
      (hasListedTag(block, ['file', 'license', 'module', 'import']) || block.sections.some(isAlias))
    );
  return isFileDirective(comment) || /^\s*eslint-enable/.test(comment.value) || text.startsWith('#!', comment.range[0]);
}

/** Removes spans with the white space before them. Neighbours go as one, and leave the larger of the gaps around them. */
export function removeSpans({ text }: DocumentedFile, spans: readonly Span[]): Edit[] {
  const runs: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    if (last && text.slice(last.end, span.start).trim() === '') runs[runs.length - 1] = spanBetween(last, span);
    else runs.push(span);
  }
  return runs.map(({ start, end }) => {
    let [from, to] = [start, end];
    while (/\s/.test(text.charAt(from - 1))) from--;
    while (/\s/.test(text.charAt(to))) to++;
    const isLast = to === text.length || text[to] === '}';
    const keepsGapBefore =
      from === 0 || text[from - 1] === '{'
        ? !isLast
        : !isLast && countLineBreaks(text, from, start) > countLineBreaks(text, end, to);
    return remove(keepsGapBefore ? { start, end: to } : { start: from, end });
  });
}

/** The span to remove for one variable of a declaration, or for one name of an import. A comment in it prevents that. */
export function spanOfBinding(
  file: DocumentedFile,
  node: TSESTree.VariableDeclarator | TSESTree.ImportClause,
): Span | undefined {
  const { parent } = node;
  const list: readonly Node[] =
    parent.type === 'VariableDeclaration' ? parent.declarations : (parent as TSESTree.ImportDeclaration).specifiers;
  const [before, after] = [list[list.indexOf(node) - 1], list[list.indexOf(node) + 1]];
  const hasComments = file.sourceCode.getCommentsInside(parent).length > 0 || parent.parent.type.startsWith('Export');
  if (hasComments || (parent.type === 'ImportDeclaration' && list.length > 1) || parent.parent.type.startsWith('For'))
    return undefined;
  if (list.length === 1)
    return extentOf(file, parent, true).start < parent.range[0]
      ? undefined
      : { start: parent.range[0], end: endOf(file, parent) };
  return before
    ? { start: before.range[1], end: node.range[1] }
    : { start: node.range[0], end: (after as Node).range[0] };
}

/** Removes a variable that is no longer read. Returns no edit if a comment would be lost. */
export function removeBinding(file: DocumentedFile, node: TSESTree.VariableDeclarator | TSESTree.ImportClause): Edit[] {
  const span = spanOfBinding(file, node);
  return !span ? [] : span.start === node.parent.range[0] ? removeSpans(file, [span]) : [remove(span)];
}

/** The text of a span after the edits in it, with `indent` in place of the indentation of the line at `anchor`. */
export function copyCode(
  file: DocumentedFile,
  span: Span,
  indent: string,
  edits: readonly Edit[] = [],
  anchor = span.start,
): string {
  const { text } = file;
  const old = indentAt(text, anchor);
  const inside = edits.filter(({ start, end }) => span.start <= start && end <= span.end);
  const strings = multilineStringsOf(file);
  const shifts = [...text.slice(span.start, span.end).matchAll(/\n([ \t]*)(?![\r\n \t])/g)].flatMap(
    ({ index, 1: own = '' }) => {
      const start = span.start + index + 1;
      const isInString = start < (strings[indexAt(strings, start - 1, (each) => each.start)]?.end ?? 0);
      if (isInString || inside.some((edit) => edit.start < start && start <= edit.end)) return [];
      return replace({ start, end: start + Math.min(own.length, old.length) }, indent);
    },
  );
  const moved = [...shifts, ...inside].map((edit) => ({
    ...edit,
    start: edit.start - span.start,
    end: edit.end - span.start,
  }));
  return applyEdits(text.slice(span.start, span.end), moved);
}

/** Indentation inside these is part of their value. */
const multilineStringsOf = oncePerFile(({ sourceCode }): readonly Span[] =>
  sourceCode.ast.tokens
    .filter(({ type, loc }) => /^(?:String|Template)$/.test(type) && loc.start.line < loc.end.line)
    .map(spanOfNode),
);

export function commentsIn({ sourceCode }: DocumentedFile, { start, end }: Span): Comment[] {
  const comments = sourceCode.getAllComments();
  const indexOf = (offset: number): number => indexAt(comments, offset - 1, ({ range }) => range[0]) + 1;
  return comments.slice(indexOf(start), indexOf(end));
}

/** The comments on lines of their own, each with the blank line that followed it. The result ends in the next line's indentation. */
export function copyComments(file: DocumentedFile, comments: readonly Comment[], indent: string): string {
  const gapAfter = ({ range }: Comment): string => (endOfMatch(BLANK_LINE, file.text, range[1]) > 0 ? '\n\n' : '\n');
  return comments.map((comment) => copyCode(file, spanOfNode(comment), indent) + gapAfter(comment) + indent).join('');
}

/** The comments that followed a node: on its line if they stood there, and otherwise on lines of their own. */
export function copyTrailing(file: DocumentedFile, comments: readonly Comment[], node: Node, indent: string): string {
  const gapBefore = ({ loc }: Comment): string => (loc.start.line === node.loc.end.line ? ' ' : `\n${indent}`);
  return comments.map((comment) => gapBefore(comment) + copyCode(file, spanOfNode(comment), indent)).join('');
}

/** `.a` or `['a-b']`, for the key of a property. */
export function accessOf({ sourceCode }: DocumentedFile, property: TSESTree.Property): string {
  const key = memberNameOf(property) ?? '';
  return isIdentifierName(key) ? `.${key}` : `[${sourceCode.getText(property.key)}]`;
}
