import type { TSESLint } from '@typescript-eslint/utils';
import type { Node } from '../support/node.js';
import { startWithDecorators } from './attachment.js';

export interface Position {
  /** The outermost node that starts at the offset. */
  readonly next: Node | undefined;
  /** The innermost node that starts before the offset and ends after it. */
  readonly container: Node;
}

/** Finds the nodes at an offset by binary search. ESLint's own lookup takes linear time in the number of children. */
export class NodeLocator {
  /** The nodes around the previous offset, the outermost first. The next offset is usually inside most of them. */
  readonly #path: Node[];
  readonly #visitorKeys: TSESLint.SourceCode['visitorKeys'];

  constructor({ ast, visitorKeys }: Readonly<TSESLint.SourceCode>) {
    this.#path = Array.of<Node>(ast);
    this.#visitorKeys = visitorKeys;
  }

  locate(offset: number): Position {
    const path = this.#path;
    let container = path[path.length - 1] as Node;
    while (path.length > 1 && !(container.range[0] < offset && offset < container.range[1])) {
      path.pop();
      container = path[path.length - 1] as Node;
    }
    for (;;) {
      const child = childAt(container, offset, this.#visitorKeys[container.type] ?? []);
      if (!child || startWithDecorators(child) === offset) return { next: child, container };
      path.push((container = child));
    }
  }
}

function childAt(parent: Node, offset: number, keys: readonly string[]): Node | undefined {
  for (const key of keys) {
    const value = (parent as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
    const child = Array.isArray(value) ? firstEndingAfter(value, offset) : value;
    if (child && offset < child.range[1] && startWithDecorators(child) <= offset) return child;
  }
  return undefined;
}

function firstEndingAfter(children: readonly (Node | null)[], offset: number): Node | null | undefined {
  let low = 0;
  for (let high = children.length; low < high;) {
    const middle = (low + high) >>> 1;
    const child = children[middle];
    // An array literal may have holes.
    if (!child) return children.find((each) => each && offset < each.range[1]);
    if (child.range[1] <= offset) low = middle + 1;
    else high = middle;
  }
  return low < children.length ? children[low] : undefined;
}
