// Reports blocks whose tags are valid, but which are placed where the compiler does not look.
import type { TSESTree } from '@typescript-eslint/utils';
import { declaredSignature, isFunction } from '../../code/declarations.js';
import { removeBlock } from '../../comments/edits.js';
import type { Block } from '../../comments/model.js';
import { findTag, hasListedTag, hasOverload, hasTag, isLastBlock } from '../../comments/sections.js';
import { openingDelimiterOf } from '../../rule-factory/reporter.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { type Edit, insertAt, replace } from '../../support/span.js';
import { surround } from '../../rule-helpers/signatures/type-text.js';
import { hasTypes, indentBefore, namesParametersOf, targetOf } from './targets.js';

type Node = TSESTree.Node;

export const MISPLACED_MESSAGES = {
  behindCode:
    'TypeScript ignores a JSDoc comment that starts on the same line as the code before it. Start the comment on a new line.',
  breakLine: 'Start the comment on a new line, so that it documents the code after it.',
  insideDeclaration: 'TypeScript ignores a JSDoc comment inside a declaration. Move it before the first keyword.',
  hidden:
    'TypeScript reads only the last JSDoc comment before a declaration, so the types in this one are ignored. Move it below the others.',
  castWithoutParentheses:
    '`@{{tagName}}` applies to an expression only if the expression is in parentheses. Add parentheses right after the comment.',
  parenthesize: 'Put the expression in parentheses, right after the comment.',
};
type Context = RuleContext<keyof typeof MISPLACED_MESSAGES>;

const LISTS = new Set(['Program', 'BlockStatement', 'StaticBlock', 'SwitchCase', 'ClassBody', 'ObjectExpression']);
const NO_EXPRESSION =
  /(?:Statement|Declaration|Declarator|Definition|Property|Pattern|Element|Specifier|Case|Clause|Body|Block)$/;
/** With one of these tags, a block may document something that has no declaration in the code. */
const VIRTUAL_TAGS = ['name', 'event', 'function', 'member', 'constant', 'file', 'module', 'external'];

export function checkPlacement(context: Context, block: Block): void {
  const { file } = context;
  const isTyped = hasTypes(block.mainSection);
  if (!isTyped && block.mainSection) return;
  const container = file.containerOf(block);
  const node = file.nodeAfter(block);
  const isCast = file.text[block.codeStart] === '(';
  if (node && !isCast && LISTS.has(container.type) && checkLineStart(context, block)) return;
  if (!isTyped || !node || isCast) return;
  if (!isLastBlock(block)) checkHidden(context, block, node);
  else if (isInsideHead(container, node)) reportInside(context, block, container);
  else checkCast(context, block, node);
}

/** Returns whether it reported a problem. */
function checkLineStart({ file, report }: Context, block: Block): boolean {
  if (indentBefore(file, block.start) !== undefined) return false;
  const comment = file.runAt(block.start)?.comments[0];
  const before = comment && file.sourceCode.getTokenBefore(comment);
  if (before?.loc.end.line !== file.lineOf(block.start)) return false;
  const opensList = before.value === '{';
  const fix = (): Edit => {
    const gap = {
      start: file.text.slice(before.range[0], block.start).trimEnd().length + before.range[0],
      end: block.start,
    };
    const deeper = block.indent.includes('\t') ? '\t' : '  ';
    return replace(gap, `\n${block.indent}${opensList ? deeper : ''}`);
  };
  // At the end of a line, the block may be about the code before it.
  const isCertain = opensList || file.lineOf(block.end) === file.lineOf(block.codeStart);
  const suggest = isCertain ? undefined : [{ messageId: 'breakLine', fix } as const];
  report({ at: openingDelimiterOf(block), messageId: 'behindCode', fix: isCertain && fix, suggest });
  return true;
}

/** Whether the node follows the `export`, `static`, `async` or `function` of its own declaration. */
function isInsideHead(container: Node, node: Node): boolean {
  if (container.type === 'ExportNamedDeclaration' || container.type === 'ExportDefaultDeclaration') {
    return node.type.endsWith('Declaration');
  }
  if (container.type === 'MethodDefinition' || container.type === 'PropertyDefinition')
    return node === container.key && !container.computed;
  return isFunction(container) && node === container.id;
}

function reportInside({ file, report }: Context, block: Block, container: Node): void {
  const [start] = container.range;
  const isMovable =
    !isFunction(container) &&
    !file.runAt(start - 1) &&
    file.getLeadingBlocks(container).length === 0 &&
    /\s/.test(file.text.charAt(block.start - 1));
  const fix = (): Edit[] => [
    insertAt(start, `${file.text.slice(block.start, block.end)}\n${block.indent}`),
    removeBlock(block),
  ];
  report({ at: openingDelimiterOf(block), messageId: 'insideDeclaration', fix: isMovable && fix });
}

function checkHidden({ file, report }: Context, block: Block, node: Node): void {
  const { leadingBlocks } = block;
  const last = leadingBlocks.at(-1) as Block;
  if (hasTypes(last.mainSection) || hasListedTag(block, VIRTUAL_TAGS) || !describes(block, node)) return;
  if (leadingBlocks.findLast(({ mainSection }) => hasTypes(mainSection)) !== block || leadingBlocks.some(hasOverload))
    return;
  const fix = (): Edit[] => [
    removeBlock(block),
    insertAt(last.end, `\n${last.indent}${file.text.slice(block.start, block.end)}`),
  ];
  // A block of typedefs still works if it is not the last one. Any other block would be ignored in turn.
  const isCertain = leadingBlocks.slice(leadingBlocks.indexOf(block) + 1).every(({ mainSection }) => !mainSection);
  report({ at: openingDelimiterOf(block), messageId: 'hidden', fix: isCertain && fix });
}

function describes(block: Block, node: Node): boolean {
  if (hasTag(block, 'type')) return targetOf(node) !== undefined;
  const signature = declaredSignature(node);
  return signature !== undefined && namesParametersOf(block, signature);
}

function checkCast({ file, report }: Context, block: Block, node: Node): void {
  const tag = findTag(block, 'type') ?? findTag(block, 'satisfies');
  const expression = tag?.type && castExpression(node);
  if (!expression) return;
  const span = { start: expression.range[0], end: expression.range[1] };
  const fix = (): Edit[] | undefined => {
    if (expression === node) return surround(span, '(', ')');
    const isMovable = block.lines.length === 1 && !file.runAt(span.start - 1);
    return isMovable
      ? [removeBlock(block), ...surround(span, `${file.text.slice(block.start, block.end)} (`, ')')]
      : undefined;
  };
  const data = { tagName: tag.tagName };
  report({ at: tag.keyword, messageId: 'castWithoutParentheses', data, suggest: [{ messageId: 'parenthesize', fix }] });
}

/**
 * The expression that a `@type` before the node is meant to cast, or `undefined` if the node takes the type without a
 * cast.
 */
function castExpression(node: Node): Node | undefined {
  // Only TypeScript 7 reads a type above these two statements.
  const value =
    node.type === 'ReturnStatement'
      ? node.argument
      : node.type === 'ExportDefaultDeclaration'
        ? node.declaration
        : node;
  if (!value || isFunction(value) || value.type === 'AssignmentExpression' || NO_EXPRESSION.test(value.type))
    return undefined;
  const { parent } = value;
  const isParameter = (isFunction(parent) && value !== parent.body) || parent?.type === 'CatchClause';
  return isParameter || parent?.type.endsWith('Pattern') ? undefined : value;
}
