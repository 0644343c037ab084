import type { TSESLint } from '@typescript-eslint/utils';
import type { Node } from '../support/node.js';

export function childNodesOf({ visitorKeys }: Readonly<TSESLint.SourceCode>, node: Node): Node[] {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
  return (visitorKeys[node.type] ?? []).flatMap((key) => fields[key]).filter((child): child is Node => Boolean(child));
}

/** A node and everything in it, in source order, each before its children. */
export function nodesIn(sourceCode: Readonly<TSESLint.SourceCode>, root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) for (const child of childNodesOf(sourceCode, node)) nodes.push(child);
  return nodes.sort((a, b) => a.range[0] - b.range[0]);
}
