// Declarations whose comment can count for another: overloads, the other accessor, a member of an interface.
import type { TSESTree } from '@typescript-eslint/utils';
import {
  declaredSignature,
  dottedName,
  isFunction,
  memberKindOf,
  owningClass,
  withoutExport,
} from '../../code/declarations.js';
import { memberIdOf, siblingsOf } from '../../code/members.js';
import { type DocumentedFile, oncePerFile } from '../../comments/documented-file.js';
import type { Node } from '../../support/node.js';
import { indexAt } from '../../support/span.js';

/** The member that holds a method's function, or the export that holds a declaration. Else the node itself. */
export function statementOf(node: Node): Node {
  const { parent } = node;
  return parent && ('declaration' in parent || ('key' in parent && 'value' in parent && parent.value === node))
    ? parent
    : node;
}

function nameOf(file: DocumentedFile, statement: Node): string | undefined {
  if ('key' in statement) return memberIdOf(file, statement);
  const signature = declaredSignature(statement);
  return signature && 'id' in signature ? (signature.id?.name ?? 'default') : undefined;
}

/** The TypeScript overload signature right above a function or method, if it has the same name. */
export function previousOverload(file: DocumentedFile, node: Node): Node | undefined {
  const statement = statementOf(node);
  const siblings = siblingsOf(statement);
  const previous = siblings[indexAt(siblings, statement.range[0], ({ range }) => range[0]) - 1];
  const signature = declaredSignature(previous);
  if (!previous || !signature || isFunction(signature) || memberKindOf(signature) !== memberKindOf(node))
    return undefined;
  const name = nameOf(file, previous);
  return name !== undefined && name === nameOf(file, statement) ? signature : undefined;
}

export function hasDocumentedOverload(file: DocumentedFile, node: Node): boolean {
  let overload = previousOverload(file, node);
  while (overload && !file.blockOf(overload)) overload = previousOverload(file, overload);
  return overload !== undefined;
}

/** `Interface.member` for each documented member of a top-level interface. */
const documentedInterfaceMembers = oncePerFile((file) => {
  const names = new Set<string>();
  for (const statement of file.sourceCode.ast.body) {
    const declaration = withoutExport(statement);
    if (declaration.type !== 'TSInterfaceDeclaration') continue;
    for (const member of declaration.body.body) {
      if (file.blockOf(member)) names.add(`${declaration.id.name}.${nameOf(file, member) ?? ''}`);
    }
  }
  return names;
});

export function isDocumentedByInterface(file: DocumentedFile, node: Node): boolean {
  // Only typescript-eslint's parser gives a class its `implements`.
  const clauses: readonly TSESTree.TSClassImplements[] = owningClass(node)?.implements ?? [];
  const name = clauses.length > 0 ? nameOf(file, statementOf(node)) : undefined;
  return clauses.some(({ expression }) =>
    documentedInterfaceMembers(file).has(`${dottedName(expression) ?? ''}.${name ?? '*'}`),
  );
}
