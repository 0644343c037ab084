// What code is called, and whether the comment above it means that code.
import type { DocumentedFile } from '../comments/documented-file.js';
import type { Block } from '../comments/model.js';
import { documentedName } from '../comments/naming-tags.js';
import { hasTag } from '../comments/sections.js';
import type { Node } from '../support/node.js';
import { staticKeyName, withoutExport } from './declarations.js';

/** The node that names what a statement or a member declares: `a` in `export const a = 1`, and `a.b` in `a.b = 1`. */
export function nameNodeOf(node: Node): Node | undefined {
  const inner = withoutExport(node);
  if (inner.type === 'VariableDeclaration') return inner.declarations[0]?.id;
  if (inner.type === 'AssignmentExpression') return inner.left;
  if (inner.type === 'ExpressionStatement') return nameNodeOf(inner.expression);
  if (inner.type === 'Identifier' || inner.type === 'MemberExpression') return inner === node ? node : undefined;
  return 'key' in inner ? inner.key : 'id' in inner ? (inner.id ?? undefined) : undefined;
}

/**
 * The keys of that name: `A`, `prototype` and `b` for `A.prototype['b'] = 1`, and `this` and `a` for `this.a`. A key
 * that is computed at run time becomes `wildcard`, and without one there is no result.
 */
export function keysInCode(node: Node, wildcard?: string): string[] | undefined {
  const keys: (string | undefined)[] = [];
  let head = 'key' in node ? node : nameNodeOf(node);
  for (; head?.type === 'MemberExpression'; head = head.object) keys.push(memberNameOf(head) ?? wildcard);
  keys.push(
    head?.type === 'Identifier' ? head.name : head?.type === 'ThisExpression' ? 'this' : head && memberNameOf(head),
  );
  return keys.every((key) => key !== undefined) ? keys.reverse() : undefined;
}

/** Those keys with dots between them. */
export function nameInCode(node: Node | undefined): string | undefined {
  return node && keysInCode(node)?.join('.');
}

/** The `b` of `a.b`, or of a member as in `{ b: 1 }`. */
export function memberNameOf(node: Node): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : 'key' in node ? node.key : undefined;
  return key && staticKeyName(key, 'computed' in node && node.computed);
}

/** The declarator, member or assignment that gives a value its name, as `a = value` does. */
export function holderOf(value: Node): Node | undefined {
  const { parent } = value;
  if (parent?.type === 'AssignmentExpression') return parent.right === value ? parent : undefined;
  return parent && (('value' in parent && parent.value === value) || ('init' in parent && parent.init === value))
    ? parent
    : undefined;
}

/** The name by which other code reaches a function, a class or an object: `a.B` in `a.B = function C() {}`. */
export function nameOfValue(value: Node): string | undefined {
  return nameInCode(holderOf(value)) ?? nameInCode(value);
}

/** A name that differs from the code's is most often a typo, unless `@name` gives it or a blank line follows the block. */
export function standsApart(file: DocumentedFile, block: Block, node: Node): boolean {
  return hasTag(block, 'name') || /\n\s*\n/.test(file.text.slice(block.end, node.range[0]));
}

/** Whether the block declares a member that has no code, and only happens to stand above another declaration. */
export function namesOtherMember(file: DocumentedFile, block: Block): boolean {
  const documented = documentedName(block)?.at(-1);
  const node = documented === undefined ? undefined : file.nodeAfter(block);
  const name = node && node.type !== 'ExportDefaultDeclaration' ? keysInCode(node)?.at(-1) : undefined;
  // `module.exports = …` and `export default …` have no name that could differ.
  if (!node || name === undefined || name === 'exports') return false;
  return name !== documented && standsApart(file, block, node);
}

/** `a.b.c` for the `a` in it. */
export function outermostAccess(node: Node): Node {
  let access = node;
  while (access.parent?.type === 'MemberExpression' && access.parent.object === access) access = access.parent;
  return access;
}
