// The members of classes, interfaces and object literals.
import { type DocumentedFile, oncePerKey } from '../comments/documented-file.js';
import type { Node } from '../support/node.js';
import { memberKindOf } from './declarations.js';
import { memberNameOf } from './names.js';

/** A text that is equal for the declarations of one member, such as `a`, `static a` or `[Symbol.iterator]`. */
export function memberIdOf({ sourceCode }: DocumentedFile, member: Node): string | undefined {
  if (!('key' in member)) return undefined;
  const name = memberNameOf(member) ?? `[${sourceCode.getText(member.key)}]`;
  return 'static' in member && member.static ? `static ${name}` : name;
}

export function siblingsOf({ parent }: Node): readonly Node[] {
  if (parent?.type === 'ObjectExpression') return parent.properties;
  return parent && 'body' in parent && Array.isArray(parent.body) ? parent.body : [];
}

const membersByKind = oncePerKey(
  (file, members: readonly Node[]) =>
    new Map(members.map((each) => [`${memberKindOf(each)} ${memberIdOf(file, each)}`, each])),
);

/** The getter or the setter that has the same name as this member. */
export function accessorOf(file: DocumentedFile, member: Node, kind: 'get' | 'set'): Node | undefined {
  return membersByKind(file, siblingsOf(member)).get(`${kind} ${memberIdOf(file, member)}`);
}
