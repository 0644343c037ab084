// The ends of a path that ESLint's code path analysis does not know.
import type { TSESTree } from '@typescript-eslint/utils';
import { declaredSignature, dottedName } from '../../code/declarations.js';
import { memberNameOf } from '../../code/names.js';
import { variableAt } from '../../code/variables.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { findTag } from '../../comments/sections.js';
import { isNever } from '../../rule-helpers/tags/result-tags.js';
import type { Node } from '../../support/node.js';

/** Whether the call is `process.exit()`, or goes to a function or method of this file that returns `never`. */
export function neverReturns(file: DocumentedFile, { callee }: TSESTree.CallExpression): boolean {
  if (dottedName(callee) === 'process.exit') return true;
  const signature = declaredSignature(callee.type === 'Identifier' ? declarationOf(file, callee) : methodOf(callee));
  if (!signature) return false;
  if (signature.returnType) return signature.returnType.typeAnnotation.type === 'TSNeverKeyword';
  const section = file.getLeadingBlocks(signature).at(-1)?.mainSection;
  const tag = section && findTag(section, 'returns');
  return tag !== undefined && isNever(tag);
}

function declarationOf(file: DocumentedFile, identifier: TSESTree.Identifier): Node | undefined {
  const definition = variableAt(file, identifier, identifier.name)?.defs[0];
  return (definition?.type as string) === 'Parameter' ? undefined : definition?.node;
}

/** The member that `this.name` refers to in the nearest class. */
function methodOf(callee: Node): Node | undefined {
  if (callee.type !== 'MemberExpression' || callee.object.type !== 'ThisExpression') return undefined;
  const name = memberNameOf(callee);
  let body: Node | undefined = callee.parent;
  while (body && body.type !== 'ClassBody') body = body.parent;
  return body?.body.find((member) => name && memberNameOf(member) === name);
}

/** Whether a statement ends in `return` or `throw` if, as the peer assumes, each loop runs and some case matches. */
export function exitsForPeer(node: Node | null | undefined): boolean {
  switch (node?.type) {
    case 'ReturnStatement':
    case 'ThrowStatement':
      return true;
    case 'BlockStatement':
      return exitsForPeer(node.body.at(-1));
    case 'IfStatement':
      return exitsForPeer(node.consequent) && exitsForPeer(node.alternate);
    case 'SwitchStatement':
      return node.cases.every(({ consequent }) => consequent.length === 0 || exitsForPeer(consequent.at(-1)));
    case 'TryStatement':
      return (
        exitsForPeer(node.finalizer) || (exitsForPeer(node.block) && exitsForPeer(node.handler?.body ?? node.block))
      );
    case 'DoWhileStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'ForStatement':
    case 'LabeledStatement':
    case 'WhileStatement':
      return exitsForPeer(node.body);
    default:
      return false;
  }
}
