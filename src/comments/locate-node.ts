import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { indexAt } from '../support/span.js';
import { startWithDecorators } from './attachment.js';

type Node = TSESTree.Node;

export interface Position {
  /** The outermost node that starts at the offset. */
  readonly next: Node | undefined;
  /** The innermost node that starts before the offset and ends after it. */
  readonly container: Node;
}

/** Finds the nodes at an offset by binary search. ESLint's own lookup takes linear time in the number of children. */
export function locateNode({ ast, visitorKeys }: Readonly<TSESLint.SourceCode>, offset: number): Position {
  let container: Node = ast;
  for (;;) {
    const child = childAt(container, offset, visitorKeys[container.type] ?? []);
    if (!child || startWithDecorators(child) === offset) return { next: child, container };
    container = child;
  }
}

function childAt(parent: Node, offset: number, keys: readonly string[]): Node | undefined {
  for (const key of keys) {
    const value = (parent as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
    const child = Array.isArray(value) ? lastStartingBy(value, offset) : value;
    if (child && offset < child.range[1] && startWithDecorators(child) <= offset) return child;
  }
  return undefined;
}

function lastStartingBy(children: readonly (Node | null)[], offset: number): Node | null | undefined {
  let hasHoles = false as boolean;
  const index = indexAt(children, offset, (child) => {
    hasHoles ||= !child;
    return child ? startWithDecorators(child) : 0;
  });
  return hasHoles ? children.findLast((child) => child && child.range[0] <= offset) : children[index];
}
