import { applyEdits, type Edit, replace } from '../support/span.js';
import { parenthesizeIfNeeded, requiredPrecedence } from './precedence.js';
import type { ParsedType, TreeNode } from './tree.js';
import { childrenOf } from './walk.js';

/** Returns a node's new text, or `undefined` to keep the node as it is. */
export type Rewrite = (node: TreeNode, printer: Printer) => string | undefined;

/** Prints a type with some nodes rewritten. All other text is kept, and parentheses are added where needed. */
export class Printer {
  constructor(
    private readonly type: { readonly text: string; readonly parsed: ParsedType },
    private readonly rewrite: Rewrite,
  ) {}

  /** The node's new text, without any parentheses that its parent may require. */
  print(node: TreeNode): string {
    return this.rewrite(node, this) ?? this.printWith(node, []);
  }

  /** The node's own text after `edits`, which replace any children that they cover. */
  printWith(node: TreeNode, edits: readonly Edit[]): string {
    const replaced = edits.filter(({ start, end }) => end > start).sort((a, b) => a.start - b.start);
    let next = 0;
    const children = childrenOf(node).flatMap((child) => {
      while ((replaced[next]?.end ?? Infinity) <= child.start) next++;
      if ((replaced[next]?.start ?? Infinity) < child.end) return [];
      const text = this.print(child);
      return text === this.textOf(child)
        ? []
        : [replace(child, parenthesizeIfNeeded(text, requiredPrecedence(node, child)))];
    });
    const local = [...edits, ...children].map(({ start, end, text }) => ({
      start: start - node.start,
      end: end - node.start,
      text,
    }));
    return applyEdits(this.textOf(node), local);
  }

  textOf({ start, end }: { readonly start: number; readonly end: number }): string {
    return this.type.text.slice(start, end);
  }
}
