import { fromTagLine } from '../../rule-factory/reporter.js';
import type { RuleContext, Visitors } from '../../rule-factory/rule-definition.js';
import type { TreeNode } from '../../types/tree.js';

/** Reports each node that `isRejected` picks, in the braces of any tag. It picks none in a type without `sign`. */
export function rejectTypes(
  { report }: RuleContext<'rejected'>,
  sign: RegExp,
  isRejected: (node: TreeNode, parent: TreeNode | undefined) => boolean,
): Visitors {
  return {
    type(type) {
      if (!sign.test(type.text) || type !== type.tag.type) return;
      const { nodes, parentOf } = type.parsed;
      for (const node of nodes) {
        if (!isRejected(node, parentOf(node))) continue;
        report({ at: fromTagLine(type.tag, type.locate(node)), messageId: 'rejected' });
      }
    },
  };
}
