// Small questions about code that several rewrites ask.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { type ClassNode, constructorMemberOf, declaredValue, type FunctionNode } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { topLevelDefinitions } from '../../names/file-scopes.js';
import { freeName } from '../../support/free-name.js';
import type { Node } from '../../support/node.js';
import { RESERVED_NAMES } from '../../types/keywords.js';

type Variable = TSESLint.Scope.Variable;

/** Whether the node is the target of an assignment, of `++`, of `delete`, of a loop or of a pattern in an assignment. */
export function isWritten(node: Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node;
    case 'AssignmentPattern':
      return parent.left === node && isWritten(parent);
    case 'Property':
      return parent.value === node && parent.parent.type === 'ObjectPattern' && isWritten(parent.parent);
    case 'ArrayPattern':
    case 'RestElement':
      return isWritten(parent);
    default:
      return (
        parent?.type === 'UpdateExpression' || (parent?.type === 'UnaryExpression' && parent.operator === 'delete')
      );
  }
}

export function isAssignedOnce({ defs, references }: Variable): boolean {
  return defs.length === 1 && references.every((reference) => reference.init === true || !reference.isWrite());
}

/** Whether the node declares one variable that never changes. */
export function isConstant(
  { sourceCode }: DocumentedFile,
  node: Node | undefined,
): node is TSESTree.VariableDeclarator {
  return (
    node?.type === 'VariableDeclarator' &&
    node.id.type === 'Identifier' &&
    sourceCode.getDeclaredVariables(node).every(isAssignedOnce)
  );
}

/** Where the variable of a declarator or of an import is read. */
export function readsOf({ sourceCode }: DocumentedFile, declarator: Node): Node[] {
  const references = sourceCode.getDeclaredVariables(declarator).flatMap((variable) => variable.references);
  return references.filter((reference) => reference.isRead()).map(({ identifier }) => identifier);
}

export function constructorOf(node: ClassNode): TSESTree.FunctionExpression | undefined {
  const member = constructorMemberOf(node);
  const value = member && declaredValue(member);
  return value?.type === 'FunctionExpression' ? value : undefined;
}

/** The offset of the `(` after a function's name. */
export function startOfParameters({ sourceCode }: DocumentedFile, node: FunctionNode): number {
  return sourceCode.getFirstToken(node, ({ value }) => value === '(')?.range[0] ?? node.range[0];
}

/** A name that neither the code nor a comment's type of the file uses. */
export function unusedNameIn(file: DocumentedFile, stem: string): string {
  const taken = new Set([
    ...RESERVED_NAMES,
    ...file.sourceCode.ast.tokens.flatMap(({ value }, index, tokens) =>
      tokens[index - 1]?.value === '.' ? [] : value,
    ),
  ]);
  return freeName(stem, (name) => taken.has(name) || topLevelDefinitions(file, name).length > 0);
}
