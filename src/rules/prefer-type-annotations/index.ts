import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../../rule-factory/create-rule.js';
import { deferCommentFixes } from '../../rule-factory/fix-coordination.js';
import type { Report } from '../../rule-factory/rule-definition.js';
import { type Move, Planner } from './plan.js';
import { undeclaredProperties } from './undeclared-properties.js';
import type { Edit } from '../../support/span.js';

type MessageId = 'disagrees' | 'move' | 'undeclared' | 'untranslatable';

interface Pending {
  readonly report: Report<MessageId>;
  readonly edits: readonly Edit[];
}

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
      disagrees: 'This comment disagrees with `{{annotation}}` in the code, which is what counts. Correct one of them.',
      move: 'TypeScript files take no types from comments, so this has no effect. Write it in the code.',
      undeclared:
        'In a TypeScript file, assigning `{{name}}` does not declare it. Add `declare {{name}};` to the class.',
      untranslatable: 'TypeScript files take no types from comments, and this one has to be moved by hand: {{reason}}.',
    },
  },
  create({ file, report }) {
    if (!file.isTypeScript || /\.d\.[cm]?ts$/.test(file.filename)) return {};
    const planner = new Planner(file);
    const stacks = new Set(file.allBlocks.map(({ leadingBlocks }) => leadingBlocks));
    const moves: Move[] = [];
    const assignments: TSESTree.AssignmentExpression[] = [];
    return {
      nodes: {
        // Planned before any rule reports, so that none of their fixes can take a type that has yet to move.
        Program() {
          for (const leadingBlocks of stacks) {
            const move = planner.plan(leadingBlocks);
            moves.push(move);
            if (move.at ?? move.problems.length > 0) deferCommentFixes(file, leadingBlocks);
          }
        },
        AssignmentExpression: (node) => void assignments.push(node),
      },
      done() {
        for (const { kind, at, ...data } of moves.flatMap(({ problems }) => problems))
          report({ at, messageId: kind, data });
        const pending = [
          ...moves.flatMap(({ at, edits }): Pending[] => (at ? [{ report: { at, messageId: 'move' }, edits }] : [])),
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

/** ESLint applies one of several fixes that overlap in each of its ten passes, so those become one fix. */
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
