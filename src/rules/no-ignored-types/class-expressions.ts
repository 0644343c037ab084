// TypeScript 7 takes the tags of a class expression only from a block right before its `class`.
import type { ClassNode } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { formatCompactBlock, linesOf, removeTags } from '../../comments/edits.js';
import type { Section, Tag } from '../../comments/model.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { type Edit, insertAt, replace } from '../../support/span.js';
import { hasTypes, indentBefore } from './targets.js';

export const CLASS_EXPRESSION_MESSAGES = {
  awayFromClass:
    'TypeScript 7 ignores `@{{tagName}}` unless it is right before the class expression. Move it to a comment on its own line, directly before `class`.',
};

const CLASS_KINDS = new Set(['template', 'augments', 'implements']);

export function checkClassExpression(
  { file, report }: RuleContext<keyof typeof CLASS_EXPRESSION_MESSAGES>,
  section: Section,
  value: ClassNode,
): void {
  const lost = value.type === 'ClassExpression' ? section.tags.find(changesType) : undefined;
  if (!lost) return;
  const { block } = section;
  const [start] = value.range;
  const fix = (): Edit[] => {
    const tags = section.tags.filter(({ kind }) => CLASS_KINDS.has(kind));
    const lines = tags.flatMap((tag) => linesOf(block, tag));
    return [...removeTags(block, tags), insertOnOwnLine(file, start, lines, block.indent)];
  };
  // The block's other types may use its type parameters, and an existing comment before `class` may have to stay there.
  const isCertain = block.sections.length === 1 && !hasTypes(section) && !file.runBefore(start);
  report({ at: lost.keyword, messageId: 'awayFromClass', data: { tagName: lost.tagName }, fix: isCertain && fix });
}

/** Inserts a block right before `start`, and breaks the line there if code precedes it. */
function insertOnOwnLine(file: DocumentedFile, start: number, lines: readonly string[], newIndent: string): Edit {
  const indent = indentBefore(file, start);
  if (indent !== undefined) return insertAt(start, `${formatCompactBlock(lines, indent)}\n${indent}`);
  const gap = { start: file.text.slice(0, start).trimEnd().length, end: start };
  return replace(gap, `\n${newIndent}${formatCompactBlock(lines, newIndent)}\n${newIndent}`);
}

function changesType({ kind, type, name }: Tag): boolean {
  return kind === 'template' || (kind === 'augments' && (type ?? name)?.text.includes('<') === true);
}
