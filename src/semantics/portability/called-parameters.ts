// TypeScript 5.9 and 6 narrow the `x` of `typeof x` in a `@param` by the control flow at the end of the function. If a
// call of the parameter's method is on the way there, they need the parameter's type to tell whether it is an assertion.
import { declaredSignature, type FunctionNode, isFunction, memberKindOf } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import type { Definition } from '../../names/definition.js';
import type { Node } from '../../support/node.js';
import type { TreeNode } from '../../types/tree.js';
import { isResolvedLazily } from '../../types/walk.js';

/** Whether `typeof` of this definition, in the place of `node`, makes the type of its `@param` circular. */
export function isCircularInQuery(
  file: DocumentedFile,
  type: TagType,
  node: TreeNode,
  definition: Definition,
): boolean {
  const { kind, name, section, block } = type.tag;
  if (kind !== 'param' || !name || section.kind !== 'main' || !isNarrowed(definition)) return false;
  const target = file.getCompilerTarget(block);
  const signature = declaredSignature(target);
  if (!isFunction(signature) || isResolvedLazily(type.parsed, node)) return false;
  // A comment above `const f = function () {}` is outside the function's control flow.
  const ownsComment = signature === target || signature.type === 'FunctionDeclaration' || memberKindOf(signature);
  const references =
    ownsComment && file.sourceCode.scopeManager?.acquire(signature, true)?.set.get(name.text)?.references;
  return (references || []).some(({ identifier }) => {
    const statement = callStatementOf(identifier);
    return statement !== undefined && leadsToEnd(statement, signature);
  });
}

/** Functions and classes are never narrowed. A global with a type of its name, such as `Math`, is a variable. */
function isNarrowed(definition: Definition): boolean {
  if (definition.kind === 'variable') return definition.variable.defs[0]?.type === 'Variable';
  return 'source' in definition || (definition.kind === 'library' && definition.symbol.isType);
}

/** The statement `a.b.c();` for its `a`. */
function callStatementOf(identifier: Node): Node | undefined {
  let callee = identifier;
  while (callee.parent?.type === 'MemberExpression' && callee.parent.object === callee && !callee.parent.computed)
    callee = callee.parent;
  const call = callee.parent;
  if (call?.type !== 'CallExpression' || call.callee !== callee) return undefined;
  const statement = call.parent.type === 'ChainExpression' ? call.parent.parent : call.parent;
  return statement.type === 'ExpressionStatement' ? statement : undefined;
}

function leadsToEnd(statement: Node, signature: FunctionNode): boolean {
  for (let node = statement.parent; node && node !== signature; node = node.parent) {
    if (isFunction(node) || alwaysExits(node)) return false;
  }
  return true;
}

function alwaysExits(node: Node | null | undefined): boolean {
  switch (node?.type) {
    case 'ReturnStatement':
    case 'ThrowStatement':
      return true;
    case 'BlockStatement':
      return node.body.some(alwaysExits);
    case 'SwitchCase':
      return node.consequent.some(alwaysExits);
    case 'IfStatement':
      return alwaysExits(node.consequent) && alwaysExits(node.alternate);
    case 'TryStatement':
      return alwaysExits(node.block) && (!node.handler || alwaysExits(node.handler.body));
    default:
      return false;
  }
}
