import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { DocumentedFile } from '../comments/documented-file.js';
import type { Node } from '../support/node.js';
import type { FunctionNode, SignatureNode } from './declarations.js';
import { memberNameOf } from './names.js';

export interface Parameter {
  readonly node: TSESTree.Parameter;
  /** The identifier or the destructuring pattern, without any `...`, default or access modifier. */
  readonly binding: TSESTree.Node;
  /** It is `undefined` for a destructuring pattern. */
  readonly name: string | undefined;
  readonly isRest: boolean;
  readonly defaultValue: TSESTree.Expression | undefined;
}

/** A function's parameters. TypeScript's `this` parameter is among them. */
export function parametersOf({ params }: SignatureNode): Parameter[] {
  return params.map((node) => {
    const declared = node.type === 'TSParameterProperty' ? node.parameter : node;
    const isRest = declared.type === 'RestElement';
    const hasDefault = declared.type === 'AssignmentPattern';
    const binding = isRest ? declared.argument : hasDefault ? declared.left : declared;
    const name = binding.type === 'Identifier' ? binding.name : undefined;
    return { node, binding, name, isRest, defaultValue: hasDefault ? declared.right : undefined };
  });
}

export function readsArguments(sourceCode: Readonly<TSESLint.SourceCode>, node: FunctionNode): boolean {
  const variable = sourceCode.scopeManager?.acquire(node, true)?.set.get('arguments');
  return variable?.defs.length === 0 && variable.references.length > 0;
}

export function usesOfArguments({ sourceCode }: DocumentedFile, node: FunctionNode): Node[] {
  const variable = sourceCode.scopeManager?.acquire(node, true)?.set.get('arguments');
  return variable?.defs.length === 0 ? variable.references.map(({ identifier }) => identifier) : [];
}

/** `arguments.length` and `arguments[0]` only look at the parameters that have a name. */
export function mayReadBeyond({ parent }: Node, count: number): boolean {
  const key = parent?.type === 'MemberExpression' ? memberNameOf(parent) : undefined;
  return key !== 'length' && !(Number(key) < count);
}
