import type { TSESTree } from '@typescript-eslint/utils';
import { isSignature } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Block, Tag } from '../../comments/model.js';
import { isLastBlock } from '../../comments/sections.js';
import { type Edit, insertAt, remove } from '../../support/span.js';
import type { Conversion } from './conversion.js';
import { suffixAt } from './findings.js';

type Token = TSESTree.Token;

interface Cast {
  readonly opening: Token;
  readonly closing: Token;
  readonly expression: TSESTree.Node;
}

const TIGHTER_THAN_AS = new Set(['+', '-', '*', '/', '%', '**', '<<', '>>', '>>>']);
const LOOSER_THAN_AS = new Set([
  'ArrowFunctionExpression',
  'AssignmentExpression',
  'ConditionalExpression',
  'LogicalExpression',
  'SequenceExpression',
  'YieldExpression',
]);
/** An expression needs no parentheses if the tokens on both sides of it are in these sets. */
const DELIMITERS_BEFORE = new Set(['=', '(', '[', ',', ':', '?', 'return', '=>', '...']);
const DELIMITERS_AFTER = new Set([';', ')', ']', '}', ',', ':']);

function bindsLooserThanAs(node: TSESTree.Node): boolean {
  return LOOSER_THAN_AS.has(node.type) || (node.type === 'BinaryExpression' && !TIGHTER_THAN_AS.has(node.operator));
}

function keywordFor({ kind }: Tag): string {
  return kind === 'satisfies' ? 'satisfies' : 'as';
}

/** Finds the parentheses of a JSDoc cast and the expression in them, if the block is such a cast. */
export function findCast(file: DocumentedFile, block: Block): Cast | undefined {
  const { sourceCode } = file;
  if (!isLastBlock(block) || file.text[block.codeStart] !== '(') return undefined;
  const opening = sourceCode.getTokenByRangeStart(block.codeStart);
  const next = file.nodeAfter(block);
  if (!opening || next?.type === 'ArrowFunctionExpression') return undefined;
  const opensParameters =
    !next && isSignature(file.containerOf(block)) && sourceCode.getTokenBefore(opening)?.value !== '=>';
  if (opensParameters) return undefined;
  let closing: Token | null = opening;
  for (let depth = 1; closing && depth > 0; depth += closing?.value === '(' ? 1 : closing?.value === ')' ? -1 : 0)
    closing = sourceCode.getTokenAfter(closing);
  let [first, last] = [sourceCode.getTokenAfter(opening), closing && sourceCode.getTokenBefore(closing)];
  while (closing && first && last && first.range[0] <= last.range[0]) {
    const expression = file.nodeAt(first.range[0]);
    if (expression?.range[1] === last.range[1]) return { opening, closing, expression };
    [first, last] = [sourceCode.getTokenAfter(first), sourceCode.getTokenBefore(last)];
  }
  return undefined;
}

/** Turns `(value)` into `value as T`, with the parentheses that operator precedence requires. */
export function convertCast(
  conversion: Conversion,
  tag: Tag,
  type: string,
  { opening, closing, expression }: Cast,
): void {
  const { sourceCode } = conversion.file;
  const [before, after] = [sourceCode.getTokenBefore(opening), sourceCode.getTokenAfter(closing)];
  const last = sourceCode.getTokenBefore(closing) as Token;
  const isBare = last.range[1] === expression.range[1];
  const needsOuter = !DELIMITERS_BEFORE.has(before?.value ?? '') || !DELIMITERS_AFTER.has(after?.value ?? '');
  // The compiler emits `(-a as T) ** 2` as `-a ** 2`, which is a syntax error.
  const isUnaryBase = after?.value === '**' && /^(?:Unary|Await)Expression$/.test(expression.type);
  const needsInner = isBare && (isUnaryBase || bindsLooserThanAs(expression));
  const suffix = ` ${keywordFor(tag)} ${type}`;
  if (needsOuter) {
    if (needsInner) conversion.insert(expression.range[0], '(');
    return conversion.append(last.range[1], (needsInner ? ')' : '') + suffix);
  }
  const isTight = opening.range[1] === expression.range[0] && closing.range[0] === expression.range[1];
  const touchesKeyword = before?.range[1] === conversion.block.start && before.value === 'return';
  if (
    needsInner ||
    !isTight ||
    touchesKeyword ||
    (before?.value === '=>' && conversion.file.text[expression.range[0]] === '{')
  ) {
    return conversion.append(closing.range[1], suffix);
  }
  conversion.codeEdits.push(remove({ start: opening.range[0], end: opening.range[1] }), {
    start: closing.range[0],
    end: closing.range[1],
    text: suffix,
  });
}

/** Asserts the type of a value that has no place for an annotation, such as a property's. */
export function addTypeAssertion(conversion: Conversion, tag: Tag, type: string, value: TSESTree.Node): void {
  const { sourceCode } = conversion.file;
  if (value.type === 'TSAsExpression' || value.type === 'TSSatisfiesExpression') {
    if ((value.type === 'TSSatisfiesExpression') === (tag.kind === 'satisfies'))
      return conversion.annotate(tag, value.typeAnnotation, type, 0, '');
  }
  const closing = sourceCode.getTokenAfter(value);
  if (closing?.value === ')' && sourceCode.getTokenBefore(value)?.value === '(')
    return conversion.append(closing.range[1], ` ${keywordFor(tag)} ${type}`);
  conversion.codeEdits.push(...assertionOf(value, type, keywordFor(tag), conversion.block.start));
}

/** The edits that make `value as type`. `opensAt` is where the value starts, with any comment that is about it. */
export function assertionOf(value: TSESTree.Node, type: string, keyword = 'as', opensAt = value.range[0]): Edit[] {
  const [start, end] = value.range;
  if (!bindsLooserThanAs(value)) return [suffixAt(end, ` ${keyword} ${type}`, opensAt)];
  return [insertAt(start, '('), suffixAt(end, `) ${keyword} ${type}`, opensAt)];
}
