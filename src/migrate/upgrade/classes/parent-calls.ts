// The calls that `super` takes the place of.
import type { TSESTree } from '@typescript-eslint/utils';
import { thisOwnerOf } from '../../../code/constructors.js';
import { dottedName, isClass, isFunction } from '../../../code/declarations.js';
import { keysInCode, memberNameOf } from '../../../code/names.js';
import { nodesIn } from '../../../code/nodes.js';
import { variableAt } from '../../../code/variables.js';
import type { DocumentedFile } from '../../../comments/documented-file.js';
import type { Node } from '../../../support/node.js';
import { isAssignedOnce } from '../code-forms.js';
import type { OldClass } from './old-classes.js';
import { ownerOfPrototype } from './parts.js';

/** The `B.call(this)` statements in the body of a constructor. */
export function parentCallsOf(file: DocumentedFile, old: OldClass): TSESTree.CallExpression[] {
  const body = isClass(old.node) ? [] : old.node.body.body;
  return body.flatMap((statement) => {
    const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    const target = call && borrowedBy(file, call);
    return target && isParent(file, old, target) ? [call as TSESTree.CallExpression] : [];
  });
}

/** Each `B.prototype.m.call(this)` in the constructor and the methods, with its `B.prototype`. */
export function superCallsOf(
  file: DocumentedFile,
  old: OldClass,
): { call: TSESTree.CallExpression; prototype: Node }[] {
  const methods = old.parts.flatMap(({ members }) => members).flatMap(({ isStatic, value }) => (isStatic ? [] : value));
  const functions = old.parent && !isClass(old.node) ? [old.node, ...methods] : [];
  return functions.flatMap((owner) =>
    nodesIn(file.sourceCode, owner.body).flatMap((call) => {
      const method = borrowedBy(file, call);
      const parent = method?.type === 'MemberExpression' ? ownerOfPrototype(method.object) : undefined;
      if (!parent || thisOwnerOf(call) !== owner || !isParent(file, old, parent)) return [];
      return { call: call as TSESTree.CallExpression, prototype: parent.parent as Node };
    }),
  );
}

/** The code that `extends` and `super` take the place of. */
export function rewrittenCodeOf(file: DocumentedFile, old: OldClass): Node[] {
  const calls = [...parentCallsOf(file, old), ...superCallsOf(file, old).map(({ call }) => call)];
  const ofSuper = calls.flatMap((call) => nodesIn(file.sourceCode, call.callee));
  return [
    ...old.parts.flatMap(({ link }) => link ?? []),
    ...parentCallsOf(file, old),
    ...ofSuper.filter((node) => memberNameOf(node) === 'super_'),
  ];
}

/** The `f` of `f.call(this, a)`, and of `f.apply(this, list)` if the list can be spread. */
export function borrowedBy(file: DocumentedFile, node: Node): Node | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression' || node.optional) return undefined;
  const [self, list, extra] = node.arguments;
  const key = memberNameOf(node.callee);
  const isList =
    !list ||
    (!extra && (list.type === 'ArrayExpression' || dottedName(list) === 'arguments' || isRestParameter(file, list)));
  return self?.type === 'ThisExpression' && (key === 'call' || (key === 'apply' && isList))
    ? node.callee.object
    : undefined;
}

function isRestParameter(file: DocumentedFile, node: Node): boolean {
  const variable = node.type === 'Identifier' ? variableAt(file, node, node.name) : undefined;
  return (
    variable?.identifiers[0]?.parent.type === 'RestElement' &&
    isFunction(variable.identifiers[0].parent.parent) &&
    isAssignedOnce(variable)
  );
}

/** Whether the node means the parent, by its name or as the `A.super_` that `inherits` sets. */
function isParent(file: DocumentedFile, { name, parent, statement }: OldClass, node: Node): boolean {
  const { sourceCode } = file;
  const [root] = keysInCode(node) ?? [];
  const isSameVariable =
    root === undefined || variableAt(file, node, root) === variableAt(file, statement.parent ?? statement, root);
  return (
    parent !== undefined &&
    isSameVariable &&
    [sourceCode.getText(parent), `${name}.super_`].includes(sourceCode.getText(node))
  );
}
