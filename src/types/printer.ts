import { applyEdits, type Edit, replace } from '../support/span.js';
import { parenthesizeIfNeeded, placeOfChild } from './precedence.js';
import type { ParsedType, TreeNode } from './tree.js';
import { childrenOf } from './walk.js';

/** A node's new text, or nothing to keep its own. */
export type Rewrite = (node: TreeNode, printer: Printer) => string | undefined;

/** Writes a type again with some nodes rewritten. Every other character stays, and parentheses come as needed. */
export class Printer {
  constructor(
    private readonly type: { readonly text: string; readonly parsed: ParsedType },
    private readonly rewrite: Rewrite,
  ) {}

  /** The node's text, not yet fitted to a place. */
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
      return text === this.textOf(child) ? [] : [replace(child, parenthesizeIfNeeded(text, placeOfChild(node, child)))];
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
