// TypeScript 7 takes the tags of a class expression only from a block right before its `class`.
import type { TSESTree } from '@typescript-eslint/utils';
import { declaredValue } from '../../code/declarations.js';
import { formatBlock, linesOf, removeBlock, removeTag } from '../../comments/edits.js';
import type { Section, Tag } from '../../comments/model.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { type Edit, replace } from '../../span.js';
import { hasTypes, indentBefore } from './hosts.js';

export const CLASS_EXPRESSION_MESSAGES = {
  awayFromClass:
    'TypeScript 7 ignores this `@{{tagName}}`. Move it to a block on a line of its own, right before `class`.',
};

const CLASS_KINDS = new Set(['template', 'augments', 'implements']);

export function checkClassExpression(
  { file, report }: RuleContext<keyof typeof CLASS_EXPRESSION_MESSAGES>,
  section: Section,
  node: TSESTree.Node,
): void {
  const value = declaredValue(node);
  const lost = value !== node && value.type === 'ClassExpression' ? section.tags.find(changesType) : undefined;
  if (!lost) return;
  const { block } = section;
  const [start] = value.range;
  const fix = (): Edit[] => {
    const tags = section.tags.filter(({ kind }) => CLASS_KINDS.has(kind));
    const isAll = tags.length === block.tags.length && block.description.isEmpty && block.stack.length === 1;
    const ownIndent = indentBefore(file, start);
    const indent = ownIndent ?? block.indent;
    const lines = tags.flatMap((tag) => linesOf(block, tag));
    const gap = { start: ownIndent === undefined ? file.text.slice(0, start).trimEnd().length : start, end: start };
    const own = lines.length > 1 ? formatBlock(lines, indent) : `/** ${lines.join('')} */`;
    const added = `${ownIndent === undefined ? `\n${indent}` : ''}${own}\n${indent}`;
    return [...(isAll ? [removeBlock(block)] : tags.map(removeTag)), replace(gap, added)];
  };
  // The block's other types may need its type parameters, and a comment before `class` may need its place.
  const isCertain = block.sections.length === 1 && !hasTypes(section) && !file.runBefore(start);
  report({ at: lost.keyword, messageId: 'awayFromClass', data: { tagName: lost.tagName }, fix: isCertain && fix });
}

function changesType({ kind, type, name }: Tag): boolean {
  return kind === 'template' || (kind === 'augments' && (type ?? name)?.text.includes('<') === true);
}
