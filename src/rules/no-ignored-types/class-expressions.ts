// TypeScript 7 takes the tags of a class expression only from a block right before its `class`.
import { type CommentTarget, versionsOtherThan, versionsReading } from '../../code/comment-targets.js';
import type { ClassNode } from '../../code/declarations.js';
import type { Section, Tag } from '../../comments/model.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import type { Edit } from '../../support/span.js';
import { hasTypes, moveTags } from './targets.js';

export const CLASS_EXPRESSION_MESSAGES = {
  awayFromClass:
    '`@{{tagName}}` is ignored by TypeScript {{versions}} unless it is right before the class expression. Move it to a comment on its own line, directly before `class`.',
};

const CLASS_KINDS = new Set(['template', 'augments', 'implements']);

export function checkClassExpression(
  { file, report }: RuleContext<keyof typeof CLASS_EXPRESSION_MESSAGES>,
  section: Section,
  target: CommentTarget,
  value: ClassNode,
): void {
  const lost = section.tags.find(changesType);
  const versions = lost && versionsOtherThan(versionsReading(target, 'class'));
  if (!versions) return;
  const [start] = value.range;
  const tags = section.tags.filter(({ kind }) => CLASS_KINDS.has(kind));
  const fix = (): Edit[] | undefined => moveTags(file, tags, start);
  // The block's other types may use its type parameters, and an existing comment before `class` may have to stay there.
  const isCertain = section.block.sections.length === 1 && !hasTypes(section) && !file.runBefore(start);
  const data = { tagName: lost.tagName };
  report({
    at: lost.keyword,
    messageId: 'awayFromClass',
    data,
    versions,
    fix: isCertain && fix,
    exposes: tags,
  });
}

function changesType({ kind, type, name }: Tag): boolean {
  return kind === 'template' || (kind === 'augments' && (type ?? name)?.text.includes('<') === true);
}
