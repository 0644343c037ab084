// Reports blocks whose tags are valid, but which are placed where the compiler does not look.
import { getCommentTarget } from '../../code/comment-targets.js';
import { isFunction } from '../../code/declarations.js';
import { removeBlock } from '../../comments/edits.js';
import type { Block } from '../../comments/model.js';
import { hasOverload, isLastBlock } from '../../comments/sections.js';
import { openingDelimiterOf } from '../../rule-factory/reporter.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { indentBefore } from '../../support/indentation.js';
import type { Node } from '../../support/node.js';
import { type Edit, insertAt, replace } from '../../support/span.js';
import { hasFittingTypes } from './fitting-tags.js';
import { hasTypes, mayBeVirtual } from './targets.js';

export const MISPLACED_MESSAGES = {
  behindCode:
    'TypeScript ignores a JSDoc comment that starts on the same line as the code before it. Start the comment on a new line.',
  breakLine: 'Start the comment on a new line, so that it documents the code after it.',
  insideDeclaration: 'TypeScript ignores a JSDoc comment inside a declaration. Move it before the first keyword.',
  hidden:
    'TypeScript reads only the last JSDoc comment before a declaration, so the types in this one are ignored. Move it below the others.',
};
type Context = RuleContext<keyof typeof MISPLACED_MESSAGES>;

const DECLARING_KINDS = new Set(['augments', 'import', 'template']);
const LISTS = new Set(['Program', 'BlockStatement', 'StaticBlock', 'SwitchCase', 'ClassBody', 'ObjectExpression']);

/** Returns whether the block is where the compiler takes a node's tags from. */
export function checkPlacement(context: Context, block: Block): boolean {
  const { file } = context;
  const { kind, node } = getCommentTarget(file, block);
  const container = file.containerOf(block);
  const needsOwnLine = kind === 'classExpression' || kind === 'endOfFile' || (node && LISTS.has(container.type));
  if (needsOwnLine && checkLineStart(context, block)) return false;
  if (kind === 'declarationHead' && hasTypes(block.mainSection)) reportInside(context, block, container);
  else if (!isLastBlock(block)) checkHidden(context, block);
  return isLastBlock(block) && kind !== 'declarationHead';
}

function isRead({ mainSection, tags }: Block): boolean {
  return !mainSection || hasTypes(mainSection) || tags.some(({ kind }) => DECLARING_KINDS.has(kind));
}

/** Returns whether it reported a problem. */
function checkLineStart({ file, report }: Context, block: Block): boolean {
  if (indentBefore(file.text, block.start) !== undefined || !isRead(block)) return false;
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
  const isCertain = opensList || !block.mainSection || file.lineOf(block.end) === file.lineOf(block.codeStart);
  const at = openingDelimiterOf(block);
  report({ at, messageId: 'behindCode', fix, isCertain, exposes: block.tags, suggestion: 'breakLine' });
  return true;
}

function reportInside({ file, report }: Context, block: Block, container: Node): void {
  const [start] = container.range;
  const isMovable =
    isLastBlock(block) &&
    !isFunction(container) &&
    !file.runAt(start - 1) &&
    file.getLeadingBlocks(container).length === 0 &&
    /\s/.test(file.text.charAt(block.start - 1));
  const fix = (): Edit[] => [
    insertAt(start, `${file.text.slice(block.start, block.end)}\n${block.indent}`),
    removeBlock(block),
  ];
  report({
    at: openingDelimiterOf(block),
    messageId: 'insideDeclaration',
    fix: isMovable && fix,
    exposes: block.tags,
  });
}

function checkHidden({ file, report }: Context, block: Block): void {
  const { leadingBlocks } = block;
  const last = leadingBlocks.at(-1) as Block;
  if (!block.mainSection || mayBeVirtual(block) || !hasFittingTypes(file, block)) return;
  const later = leadingBlocks.slice(leadingBlocks.indexOf(block) + 1);
  if (
    later.some((each) => hasTypes(each.mainSection) || hasFittingTypes(file, each)) ||
    leadingBlocks.some(hasOverload)
  )
    return;
  const fix = (): Edit[] => [
    removeBlock(block),
    insertAt(last.end, `\n${last.indent}${file.text.slice(block.start, block.end)}`),
  ];
  // A block of typedefs still works if it is not the last one. Any other block would be ignored in turn.
  const isCertain = later.every(({ mainSection }) => !mainSection);
  report({ at: openingDelimiterOf(block), messageId: 'hidden', fix: isCertain && fix, exposes: block.tags });
}
