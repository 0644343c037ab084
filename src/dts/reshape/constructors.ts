import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '../../code/declarations.js';
import { type DocumentedFile, oncePerFile } from '../../comments/documented-file.js';
import { hasTag } from '../../comments/sections.js';
import type { Node, TracedValue } from './traced-value.js';
import type { Trace } from './trace.js';

/** Whether a function is meant to be called with `new`. */
export function isConstructor({ file, bindings }: Trace, traced: TracedValue): boolean {
  const { node, prototype, blocks } = traced;
  if (!isFunction(node) || node.type === 'ArrowFunctionExpression') return false;
  if (prototype?.isExtended || prototype?.instanceOf || blocks.some((block) => hasTag(block, 'class'))) return true;
  if (blocks.some((block) => hasTag(block, 'this'))) return false;
  if (!thisExpressions(file).get(node)?.some(isAssignedTo)) return false;
  const name = node.id?.name ?? [...bindings].find(([, { value }]) => value === traced)?.[0].name;
  const { parent } = node;
  const target = parent.type === 'AssignmentExpression' ? file.sourceCode.getText(parent.left) : '';
  return /^_*\p{Lu}/u.test(name ?? '') || /^module\.exports$|\.\p{Lu}[^.]*$/u.test(target);
}

/** Whether a member of the value is assigned, as in `this.a = 1`. */
export function isAssignedTo({ parent }: TSESTree.ThisExpression): boolean {
  return (
    parent.type === 'MemberExpression' && parent.parent.type === 'AssignmentExpression' && parent.parent.left === parent
  );
}

/** Each `this`, by the function or the class body that gives it its value. */
export const thisExpressions = oncePerFile(({ sourceCode }: DocumentedFile) => {
  const found = new Map<Node, TSESTree.ThisExpression[]>();
  for (const { value, type, range } of sourceCode.ast.tokens) {
    const node = value === 'this' && type === 'Keyword' ? sourceCode.getNodeByRangeIndex(range[0]) : undefined;
    if (node?.type !== 'ThisExpression') continue;
    const owner = thisOwnerOf(node);
    if (owner) found.set(owner, [...(found.get(owner) ?? []), node]);
  }
  return found;
});

export function thisOwnerOf({ parent }: Node): Node | undefined {
  if (!parent) return undefined;
  return /^(?:FunctionDeclaration|FunctionExpression|ClassBody)$/.test(parent.type) ? parent : thisOwnerOf(parent);
}
