import { parseType } from '../../types/parse-type.js';
import type { TreeNode } from '../../types/tree.js';
import { childrenOf, unionMembers } from '../../types/walk.js';

/**
 * Whether two types differ only in spelling: spaces, quotes, parentheses, the order of members, parameter names, or
 * `Array<T>` for `T[]`.
 */
export function isSameType(first: string, second: string): boolean {
  return normalize(first) === normalize(second);
}

function normalize(text: string): string {
  const { tree } = parseType(text);
  return tree ? canonicalText(tree, text) : text.replaceAll(/\s/g, '');
}

function canonicalText(node: TreeNode, text: string): string {
  const all = (nodes: readonly TreeNode[]): string[] => nodes.map((child) => canonicalText(child, text));
  const children = childrenOf(node);
  switch (node.kind) {
    case 'parenthesized':
      return canonicalText(node.type, text);
    case 'array':
      return `Array<${canonicalText(node.type, text)}>`;
    case 'reference':
      return `${node.name.text}<${all(children).join()}>`;
    case 'union':
      return `(${[...new Set(all(unionMembers(node)))].sort().join('|')})`;
    case 'object':
      return `{${all(children).sort().join()}}`;
    case 'parameter':
      return `${node.isRest ? '...' : ''}${node.isOptional ? '?' : ''}${all(children).join()}`;
    default: {
      let copied = node.start;
      const parts = children.map((child) => {
        const before = text.slice(copied, child.start);
        copied = child.end;
        return plain(before) + canonicalText(child, text);
      });
      return `(${parts.join('')}${plain(text.slice(copied, node.end))})`;
    }
  }
}

function plain(text: string): string {
  return text.replaceAll('"', "'").replaceAll(/('[^']*')|\s/g, '$1');
}
