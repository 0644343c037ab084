// The members of a class that every compiler reads.
import type { TSESTree } from '@typescript-eslint/utils';
import { thisOwnerOf } from '../../../code/constructors.js';
import type { ClassNode } from '../../../code/declarations.js';
import { memberIdOf } from '../../../code/members.js';
import { memberNameOf } from '../../../code/names.js';
import { nodesIn } from '../../../code/nodes.js';
import type { DocumentedFile } from '../../../comments/documented-file.js';
import type { Node } from '../../../support/node.js';
import { constructorOf } from '../code-forms.js';

/** The members of instances that every compiler reads in the class. */
export function declaredKeysOf(file: DocumentedFile, node: ClassNode): Set<string | undefined> {
  const assigned = assignmentsOf(file, node).map(({ left }) => memberNameOf(left));
  return new Set([...node.body.body.map((member) => memberIdOf(file, member)), ...assigned]);
}

/** Each `this.a = …` in the constructor and the methods, those of the constructor first. */
export function assignmentsOf({ sourceCode }: DocumentedFile, node: ClassNode): TSESTree.AssignmentExpression[] {
  return methodsOf(node).flatMap((method) =>
    nodesIn(sourceCode, method).filter(
      (each): each is TSESTree.AssignmentExpression =>
        each.type === 'AssignmentExpression' &&
        each.operator === '=' &&
        isOnThis(each.left) &&
        thisOwnerOf(each) === method,
    ),
  );
}

export function methodsOf(node: ClassNode): Node[] {
  const methods = node.body.body.flatMap((member) =>
    member.type === 'MethodDefinition' && !member.static ? member.value : [],
  );
  return [...new Set([constructorOf(node) ?? [], methods].flat())];
}

export function isOnThis(node: Node): boolean {
  return node.type === 'MemberExpression' && node.object.type === 'ThisExpression';
}
