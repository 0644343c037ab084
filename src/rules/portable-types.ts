import { rewriteType } from '../comments/type-edits.js';
import { createRule } from '../rule-factory/create-rule.js';
import { type Problem, isBase, PORTABLE_MESSAGES } from '../rule-helpers/portable/problem.js';
import { findPortabilityProblem } from '../rule-helpers/portable/translate.js';
import { oneLine } from '../rule-helpers/signatures/type-text.js';
import { isReadAsType } from '../settings/tag-tables.js';
import type { Edit } from '../support/span.js';
import type { TreeNode } from '../types/tree.js';

/** Half of all types are one of these keywords, which never have a problem. */
const PLAIN_KEYWORD = /^(?:string|number|boolean|void|any)$/;

export default createRule({
  name: 'portable-types',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require types that TypeScript 5.9, 6 and 7 all read as they were meant.',
      presets: ['recommended', 'declarations', 'all'],
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: PORTABLE_MESSAGES,
  },
  create({ file, settings, report }) {
    if (settings.mode !== 'typescript' || file.isTypeScript) return {};
    return {
      type(type) {
        if (PLAIN_KEYWORD.test(type.text)) return;
        const { tag, tree } = type;
        if (!isReadAsType(tag) || (tag.kind === 'property' && tag.section.kind !== 'typedef')) return;
        if (type.text === '') report({ at: type.written, messageId: 'emptyBraces', data: { tagName: tag.tagName } });
        let problems: Map<TreeNode, Problem> | undefined;
        for (const node of type.parsed.nodes) {
          const problem = findPortabilityProblem(file, type, node);
          if (problem) (problems ??= new Map()).set(node, problem);
        }
        // This check is not in `findPortabilityProblem`, because `toTypeScript` shares that and can translate these
        // types.
        const isNameless = tree && isBase(type, tree) && tree.kind !== 'reference' && !problems?.has(tree);
        if (isNameless && tag.section.kind === 'main')
          report({ at: type, messageId: 'baseIsNoName', data: { tagName: tag.tagName, type: oneLine(type) } });
        if (!problems) return;
        // One fix rewrites the whole type, because nested fixes would overlap and need a pass each.
        let edit: Edit | undefined;
        const fix = (): Edit | undefined =>
          (edit ??= rewriteType(type, (node, printer) => problems.get(node)?.write?.(printer)));
        for (const [node, { messageId, at, data, write, alternatives }] of problems) {
          const suggest = alternatives?.map((replacement) => ({
            messageId: 'write' as const,
            data: { replacement },
            fix: () => rewriteType(type, (other) => (other === node ? replacement : undefined)),
          }));
          report({
            at: type.locate(at),
            messageId,
            data: { type: oneLine(type, node), ...data },
            fix: write && fix,
            suggest,
          });
        }
      },
    };
  },
});
