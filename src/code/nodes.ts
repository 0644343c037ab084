import type { TSESLint } from '@typescript-eslint/utils';
import type { Node } from '../support/node.js';

/** A node and everything in it, in source order, each before its children. */
export function nodesIn({ visitorKeys }: Readonly<TSESLint.SourceCode>, root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
    for (const child of (visitorKeys[node.type] ?? []).flatMap((key) => fields[key])) if (child) nodes.push(child);
  }
  return nodes.sort((a, b) => a.range[0] - b.range[0]);
}
