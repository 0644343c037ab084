import { fromTagLine } from '../../rule-factory/reporter.js';
import type { RuleContext, Visitors } from '../../rule-factory/rule-definition.js';
import type { TreeNode } from '../../types/tree.js';

/**
 * Reports each node that `isRejected` picks in the type of any tag. Types that do not match `prefilter` are skipped.
 */
export function rejectTypes(
  { report }: RuleContext<'rejected'>,
  prefilter: RegExp,
  isRejected: (node: TreeNode, parent: TreeNode | undefined) => boolean,
): Visitors {
  return {
    type(type) {
      if (!prefilter.test(type.text) || type !== type.tag.type) return;
      const { nodes, parentOf } = type.parsed;
      for (const node of nodes) {
        if (!isRejected(node, parentOf(node))) continue;
        const data = { tagName: type.tag.tagName, type: type.textOf(node) };
        report({ at: fromTagLine(type.tag, type.locate(node)), messageId: 'rejected', data });
      }
    },
  };
}
