// What a file does with members, by their names alone. That is enough to hold back a fix or a report.
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import { addTo } from '../support/add-to.js';
import type { Node } from '../support/node.js';
import { memberNameOf } from './names.js';
import { nodesIn } from './nodes.js';

const accessesOf = oncePerFile(({ sourceCode }) =>
  nodesIn(sourceCode, sourceCode.ast).filter(({ type }) => type === 'MemberExpression' || type === 'ObjectPattern'),
);

/** Whether the node is the `a` of `a = b`, `a += b` or `a++`. */
export function isAssigned(node: Node): boolean {
  const { parent } = node;
  return parent?.type === 'UpdateExpression' || (parent?.type === 'AssignmentExpression' && parent.left === node);
}

/** For each name, the places where a member of that name is assigned. */
export const memberAssignmentsOf: (file: DocumentedFile) => ReadonlyMap<string | undefined, readonly Node[]> =
  oncePerFile((file) => {
    const byName = new Map<string | undefined, Node[]>();
    for (const access of accessesOf(file)) if (isAssigned(access)) addTo(byName, memberNameOf(access), access);
    return byName;
  });

/** The names whose values have a member read: `b` for `a.b.c`, `b[0].c`, `(await b()).c` and `const { c } = b`. */
export const namesWithMembersOf = oncePerFile(
  (file): ReadonlySet<string | undefined> =>
    new Set(accessesOf(file).map((node) => lastNameOf(node.type === 'MemberExpression' ? node.object : node.parent))),
);

function lastNameOf(node: Node | null | undefined): string | undefined {
  switch (node?.type) {
    case 'Identifier':
      return node.name;
    case 'MemberExpression':
      return node.computed ? lastNameOf(node.object) : memberNameOf(node);
    case 'CallExpression':
      return lastNameOf(node.callee);
    case 'AwaitExpression':
      return lastNameOf(node.argument);
    case 'VariableDeclarator':
      return lastNameOf(node.init);
    default:
      return undefined;
  }
}
