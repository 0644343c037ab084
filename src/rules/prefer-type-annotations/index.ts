import type { TSESTree } from '@typescript-eslint/utils';
import type { Tag } from '../../comments/model.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { deferCommentFixes } from '../../rule-factory/fix-coordination.js';
import type { Report } from '../../rule-factory/rule-definition.js';
import { isDeclarationFile } from '../../support/file-names.js';
import { type Move, Planner } from './plan.js';
import { undeclaredProperties } from './undeclared-properties.js';
import type { Edit } from '../../support/span.js';

type MessageId = 'disagrees' | 'move' | 'undeclared' | 'untranslatable';

interface Pending {
  readonly report: Report<MessageId>;
  readonly edits: readonly Edit[];
}

/** After other tags, what is parsed as a name may be the first word of a description. */
const TAGS_WITH_NAMES = new Set(['callback', 'param', 'property', 'template', 'typedef']);

export default createRule({
  name: 'prefer-type-annotations',
  meta: {
    type: 'problem',
    docs: {
      description: 'In TypeScript files, move JSDoc types into the code.',
      presets: ['migrate-to-typescript'],
    },
    fixable: 'code',
    schema: [],
    messages: {
      disagrees:
        '`{{tag}}` disagrees with `{{annotation}}` in the code, and TypeScript reads only the code. Correct one of them.',
      move: '`{{tag}}` has no effect on types in a TypeScript file. Write it in the code, in TypeScript syntax.',
      undeclared:
        'In a TypeScript file, assigning `this.{{name}}` does not declare it. Add `declare {{name}};` to the class.',
      untranslatable:
        '`{{tag}}` has no effect on types in a TypeScript file, and cannot be converted because {{reason}}. Move it into the code by hand, or remove it.',
    },
  },
  create({ file, report }) {
    if (!file.isTypeScript || isDeclarationFile(file.filename)) return {};
    const planner = new Planner(file);
    const blockGroups = new Set(file.allBlocks.map(({ leadingBlocks }) => leadingBlocks));
    const moves: Move[] = [];
    const assignments: TSESTree.AssignmentExpression[] = [];
    return {
      nodes: {
        // We plan before any rule reports, so that no other fix can remove a type that has not been moved yet.
        Program() {
          for (const leadingBlocks of blockGroups) {
            const move = planner.plan(leadingBlocks);
            moves.push(move);
            if (move.tag ?? move.problems.length > 0) deferCommentFixes(file, leadingBlocks);
          }
        },
        AssignmentExpression: (node) => void assignments.push(node),
      },
      done() {
        for (const { kind, tag, ...data } of moves.flatMap(({ problems }) => problems))
          report(reportOn(tag, kind, data));
        const pending = [
          ...moves.flatMap(({ tag, edits }): Pending[] => (tag ? [{ report: reportOn(tag, 'move'), edits }] : [])),
          ...undeclaredProperties(file, planner.translator, assignments).map(({ at, name, edit }): Pending => ({
            report: { at, messageId: 'undeclared', data: { name } },
            edits: [edit],
          })),
        ];
        for (const group of overlappingGroups(pending)) {
          const fix = (): Edit[] => group.flatMap(({ edits }) => edits);
          for (const [index, each] of group.entries())
            report({ ...each.report, fix: index === 0 && fix, editsCode: true });
        }
      },
    };
  },
});

/** A report that underlines the tag's type, and names the tag as in `@param size`. */
function reportOn(tag: Tag, messageId: MessageId, data?: Record<string, string>): Report<MessageId> {
  const name = tag.name && TAGS_WITH_NAMES.has(tag.kind) ? ` ${tag.name.text}` : '';
  return { at: tag.type ?? tag.keyword, messageId, data: { ...data, tag: `@${tag.tagName}${name}` } };
}

/** ESLint applies only one of several overlapping fixes in a pass and stops after ten passes, so we merge them. */
function overlappingGroups(pending: readonly Pending[]): Pending[][] {
  const ranged = pending.map((item, order) => ({
    item,
    order,
    start: item.edits.reduce((least, { start }) => Math.min(least, start), Infinity),
    end: item.edits.reduce((most, { end }) => Math.max(most, end), 0),
  }));
  const groups: (typeof ranged)[] = [];
  let reach = -1;
  for (const entry of ranged.sort((a, b) => a.start - b.start)) {
    if (entry.start > reach) groups.push([]);
    groups.at(-1)?.push(entry);
    reach = Math.max(reach, entry.end);
  }
  return groups.map((group) => group.sort((a, b) => a.order - b.order).map(({ item }) => item));
}
