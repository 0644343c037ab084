import type { Meaning } from '../project/symbol-info.js';
import { oncePerObject } from '../support/once-per-object.js';
import type { ConditionalNode, ParsedType, Signature, TreeNode } from '../types/tree.js';
import { walk } from '../types/walk.js';

/** Whether the type around `node` declares the name itself. */
export function isTypeLocal({ parentOf }: ParsedType, node: TreeNode, name: string, meaning: Meaning): boolean {
  if (meaning === 'namespace') return false;
  for (let child = node, parent; (parent = parentOf(child)); child = parent) {
    if (meaning === 'type' ? declaresType(parent, child, name) : declaresValue(parent, name)) return true;
  }
  return false;
}

function declaresType(parent: TreeNode, child: TreeNode, name: string): boolean {
  if (parent.kind === 'mapped') return child !== parent.keyType && parent.name.text === name;
  if (parent.kind === 'conditional') {
    return (child === parent.whenTrue || child === parent.extended) && inferredNames(parent).has(name);
  }
  return hasSignature(parent) && parent.typeParameters.some((parameter) => parameter.name.text === name);
}

function declaresValue(parent: TreeNode, name: string): boolean {
  if (parent.kind === 'index-signature') return parent.name.text === name;
  return hasSignature(parent) && parent.parameters.some((parameter) => bindsName(parameter.name?.text ?? '', name));
}

/** A parameter may be a pattern such as `{ a, b }`. */
function bindsName(written: string, name: string): boolean {
  return written === name || (/^[[{]/.test(written) && written.split(/[\s,.:[\]{}]+/).includes(name));
}

function hasSignature(node: TreeNode): node is TreeNode & Signature {
  return 'typeParameters' in node;
}

const inferredNames = oncePerObject((conditional: ConditionalNode): ReadonlySet<string> => {
  const names = new Set<string>();
  walk(conditional.extended, (node) => node.kind === 'infer' && names.add(node.name.text));
  return names;
});
