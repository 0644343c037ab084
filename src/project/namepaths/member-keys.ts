// The members that an object literal, a class or a function's body gives to instances.
import type { TSESTree } from '@typescript-eslint/utils';
import { isClass, staticKeyName } from '../../code/declarations.js';

type Node = TSESTree.Node;

export function isPlainFunction(node: Node): node is TSESTree.FunctionDeclaration | TSESTree.FunctionExpression {
  return node.type === 'FunctionDeclaration' || node.type === 'FunctionExpression';
}

export function keysOfObject(node: Node): string[] {
  const properties = node.type === 'ObjectExpression' ? node.properties : [];
  return properties.flatMap((each) => (each.type === 'Property' && staticKeyName(each.key, each.computed)) || []);
}

/** A tree from the compiler has no bodies. */
export function keysOfClass({ body }: { readonly body?: TSESTree.ClassBody }): string[] {
  return (body?.body ?? []).flatMap((member) => {
    if (!('key' in member) || member.static) return [];
    const assigned = member.type === 'MethodDefinition' ? keysOfThis(member.value.body) : [];
    const key = member.key.type === 'PrivateIdentifier' ? undefined : staticKeyName(member.key, member.computed);
    return key === undefined ? assigned : [key, ...assigned];
  });
}

/** The `a` of each `this.a = …`, apart from those of inner functions and classes. */
export function keysOfThis(value: unknown, keys: string[] = []): string[] {
  if (typeof value !== 'object' || value === null) return keys;
  const node = value as Node;
  if (isPlainFunction(node) || isClass(node)) return keys;
  const target = node.type === 'AssignmentExpression' && node.operator === '=' ? node.left : undefined;
  if (target?.type === 'MemberExpression' && target.object.type === 'ThisExpression') {
    const key = staticKeyName(target.property, target.computed);
    if (key !== undefined) keys.push(key);
  }
  for (const child of Object.values(value)) keysOfThis(child, keys);
  return keys;
}
