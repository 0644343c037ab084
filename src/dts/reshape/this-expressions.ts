import type { TSESTree } from '@typescript-eslint/utils';
import { thisOwnerOf } from '../../code/constructors.js';
import { type DocumentedFile, oncePerFile } from '../../comments/documented-file.js';
import { addTo } from '../../support/add-to.js';
import type { Node } from '../../support/node.js';

/** Whether a member of the value is assigned, as in `this.a = 1`. */
export function isAssignedTo({ parent }: TSESTree.ThisExpression): boolean {
  return (
    parent.type === 'MemberExpression' && parent.parent.type === 'AssignmentExpression' && parent.parent.left === parent
  );
}

/** Each `this`, by the function or the field that gives it its value. */
export const thisExpressions = oncePerFile(({ sourceCode }: DocumentedFile) => {
  const found = new Map<Node, TSESTree.ThisExpression[]>();
  for (const { value, type, range } of sourceCode.ast.tokens) {
    const node = value === 'this' && type === 'Keyword' ? sourceCode.getNodeByRangeIndex(range[0]) : undefined;
    if (node?.type !== 'ThisExpression') continue;
    const owner = thisOwnerOf(node);
    if (owner) addTo(found, owner, node);
  }
  return found;
});
