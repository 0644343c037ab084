// Which value of the same file a name or a call means.
import type { TSESTree } from '@typescript-eslint/utils';
import type { DocumentedFile } from '../comments/documented-file.js';
import { oncePerFile } from '../comments/documented-file.js';
import type { Node } from '../support/node.js';
import { prototypeMemberOf, thisOwnerOf } from './constructors.js';
import {
  constructorMemberOf,
  declaredValue,
  dottedName,
  type FunctionNode,
  isClass,
  isFunction,
  memberKindOf,
  owningClass,
} from './declarations.js';
import { siblingsOf } from './members.js';
import { holderOf, keysInCode, memberNameOf, nameInCode } from './names.js';
import { nodesIn } from './nodes.js';
import { variableAt } from './variables.js';

/** What the file assigns to dotted names. A name that is assigned twice has no one value. */
const assignedValuesOf = oncePerFile(({ sourceCode }) => {
  const values = new Map<string, Node | undefined>();
  const assignments = nodesIn(sourceCode, sourceCode.ast).filter((node) => node.type === 'AssignmentExpression');
  for (const assignment of assignments) {
    const name = assignment.left.type === 'MemberExpression' ? dottedName(assignment.left) : undefined;
    if (name !== undefined) values.set(name, values.has(name) ? undefined : declaredValue(assignment));
  }
  return values;
});

/** The one value that the file gives `a`, `a.b` or `this.a`. */
export function valueNamedBy(file: DocumentedFile, node: Node): Node | undefined {
  if (node.type === 'Identifier') {
    const { defs = [], references = [] } = variableAt(file, node, node.name) ?? {};
    const declaration = defs.length === 1 && defs[0]?.type !== 'Parameter' ? (defs[0]?.node as Node) : undefined;
    const isNamed = declaration && 'id' in declaration && declaration.id?.type === 'Identifier';
    return isNamed && !references.some((each) => each.isWrite() && !each.init) ? declaredValue(declaration) : undefined;
  }
  const key = node.type === 'MemberExpression' ? memberNameOf(node) : undefined;
  if (node.type !== 'MemberExpression' || key === undefined) return undefined;
  if (node.object.type === 'ThisExpression') return memberOfThis(file, node, key);
  const owner = node.object.type === 'Identifier' ? valueNamedBy(file, node.object) : undefined;
  const members = isClass(owner) ? owner.body.body.filter((each) => 'static' in each && each.static) : [];
  return (
    valueAmong(owner?.type === 'ObjectExpression' ? owner.properties : members, key) ??
    assignedValuesOf(file).get(dottedName(node) ?? '')
  );
}

function memberOfThis(file: DocumentedFile, node: Node, key: string): Node | undefined {
  const method = thisOwnerOf(node);
  const holder = method && (holderOf(method) ?? method);
  if (!holder) return undefined;
  const isStatic = (member: Node): boolean => 'static' in member && member.static;
  if ('key' in holder)
    return valueAmong(
      siblingsOf(holder).filter((each) => isStatic(each) === isStatic(holder)),
      key,
    );
  const owner = prototypeMemberOf(keysInCode(holder))?.owner ?? nameInCode(holder);
  return assignedValuesOf(file).get(`${owner}.prototype.${key}`);
}

function valueAmong(members: readonly Node[], key: string): Node | undefined {
  const member = members.find((each) => memberNameOf(each) === key && !/^[gs]et$/.test(memberKindOf(each) ?? ''));
  return member && declaredValue(member);
}

/** The function, or the constructor of the class, that a call runs. */
export function calleeOf(
  file: DocumentedFile,
  { callee }: TSESTree.CallExpression | TSESTree.NewExpression,
): FunctionNode | undefined {
  const method = callee.type === 'Super' ? thisOwnerOf(callee) : undefined;
  const value = valueNamedBy(file, (method && owningClass(method)?.superClass) ?? callee);
  const constructor = isClass(value) ? constructorMemberOf(value) : value;
  const target = constructor && declaredValue(constructor);
  return isFunction(target) ? target : undefined;
}
