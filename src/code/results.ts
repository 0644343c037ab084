// Finds out whether a function returns a value, resolves with one or rejects. A rule must call `trackExits` first.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isInvocation } from '../comments/attachment.js';
import type { DocumentedFile } from '../comments/documented-file.js';
import type { Node } from '../support/node.js';
import { dottedName, type FunctionNode, isFunction, type SignatureNode } from './declarations.js';
import { exitsOf, isCaught } from './exits.js';

type Reference = TSESLint.Scope.Reference;

const EMPTY_TYPES = new Set(['TSNeverKeyword', 'TSUndefinedKeyword', 'TSVoidKeyword']);
const RESOLVE = 0;
const REJECT = 1;

/** Whether the function returns anything. For a signature without a body, the return type decides. */
export function returnsAnything(file: DocumentedFile, node: SignatureNode): boolean {
  if (isFunction(node)) return returnedBy(file, node).length > 0;
  const type = node.returnType?.typeAnnotation;
  return type !== undefined && !EMPTY_TYPES.has(type.type);
}

/** Like `returnsAnything`, but a promise counts only if it visibly resolves with a value. */
export function returnsValue(file: DocumentedFile, node: SignatureNode): boolean {
  if (isFunction(node)) return returnedBy(file, node).some((value) => !isNewPromise(value) || resolves(file, value));
  const type = node.returnType?.typeAnnotation;
  const isPromise = type?.type === 'TSTypeReference' && dottedName(type.typeName) === 'Promise';
  return returnsAnything(file, node) && !(isPromise && hasEmptyTypeArgument(type));
}

/** Whether this is a `new Promise` that is sure to resolve with nothing. */
export function isEmptyPromise(file: DocumentedFile, node: Node): boolean {
  if (!isNewPromise(node)) return false;
  return executorParameterUses(file, node, RESOLVE)?.every((use) => callOf(use)?.arguments.length === 0) === true;
}

/** Whether the function visibly returns a promise that may be rejected. */
export function rejects(file: DocumentedFile, node: FunctionNode): boolean {
  if (node.async && (throwsDirectly(file, node) || callsThrowingHelper(file, node))) return true;
  return returnedBy(file, node).some((value) => isRejecting(file, value));
}

export function throwsDirectly(file: DocumentedFile, node: Node): boolean {
  return (exitsOf(file, node)?.throws.length ?? 0) > 0;
}

/** Whether the generator uses the value that its caller passes to `next()`. */
export function readsNextValue(file: DocumentedFile, node: Node): boolean {
  return exitsOf(file, node)?.yields.some(isValueUsed) === true;
}

export function yieldsValue(file: DocumentedFile, node: Node): boolean {
  return exitsOf(file, node)?.yields.some(({ argument }) => argument) === true;
}

function returnedBy(file: DocumentedFile, node: FunctionNode): readonly Node[] {
  return exitsOf(file, node)?.returned ?? [];
}

function isNewPromise(node: Node): node is TSESTree.NewExpression {
  return node.type === 'NewExpression' && dottedName(node.callee) === 'Promise';
}

function hasEmptyTypeArgument({ typeArguments }: TSESTree.NewExpression | TSESTree.TSTypeReference): boolean {
  return EMPTY_TYPES.has(typeArguments?.params[0]?.type ?? '');
}

/** Whether `resolve` is called with an argument, or is passed to a function that may call it with one. */
function resolves(file: DocumentedFile, promise: TSESTree.NewExpression): boolean {
  const givesValue = (use: Reference): boolean =>
    callOf(use)?.arguments.length !== 0 && isInvocation(use.identifier.parent);
  return !hasEmptyTypeArgument(promise) && executorParameterUses(file, promise, RESOLVE)?.some(givesValue) === true;
}

function isRejecting(file: DocumentedFile, node: Node): boolean {
  const { matchesPeer } = file.settings;
  if (node.type === 'ConditionalExpression' && !matchesPeer) {
    return isRejecting(file, node.consequent) || isRejecting(file, node.alternate);
  }
  if (node.type === 'CallExpression') return dottedName(node.callee) === 'Promise.reject';
  if (!isNewPromise(node)) return false;
  const [executor] = node.arguments;
  // The peer sees only a call of `reject`, under that name, in the executor itself.
  const isPlainCall = (use: Reference): boolean =>
    use.identifier.name === 'reject' && callOf(use) !== undefined && use.from.variableScope.block === executor;
  if (matchesPeer) return executorParameterUses(file, node, REJECT)?.some(isPlainCall) === true;
  if (isFunction(executor) && !executor.async && throwsDirectly(file, executor)) return true;
  return (executorParameterUses(file, node, REJECT)?.length ?? 0) > 0;
}

function callsThrowingHelper(file: DocumentedFile, node: FunctionNode): boolean {
  const isUncaughtCall = (use: Reference): boolean =>
    callOf(use) !== undefined && use.from.variableScope.block === node && !isCaught(use.identifier);
  const throwsAtOnce = ({ node: helper }: { node: Node }): boolean =>
    helper !== node && isFunction(helper) && !helper.async && !helper.generator && throwsDirectly(file, helper);
  const variables = file.sourceCode.scopeManager?.acquire(node, true)?.variables ?? [];
  return variables.some(({ defs, references }) => defs.some(throwsAtOnce) && references.some(isUncaughtCall));
}

/**
 * Every reference to the executor's `resolve` or `reject`, including those in nested functions. Returns `undefined` if
 * the executor is not written inline.
 */
function executorParameterUses(
  file: DocumentedFile,
  promise: TSESTree.NewExpression,
  index: number,
): Reference[] | undefined {
  const [executor] = promise.arguments;
  if (!isFunction(executor)) return undefined;
  const parameter = executor.params[index];
  const variables = file.sourceCode.getDeclaredVariables(executor);
  return variables.find(({ identifiers }) => identifiers[0] === parameter)?.references ?? [];
}

function callOf({ identifier }: Reference): TSESTree.CallExpression | undefined {
  const { parent } = identifier;
  return parent.type === 'CallExpression' && parent.callee === identifier ? parent : undefined;
}

function isValueUsed(node: TSESTree.Expression): boolean {
  const { parent } = node;
  if (parent.type === 'SequenceExpression') return parent.expressions.at(-1) === node && isValueUsed(parent);
  if (parent.type === 'LogicalExpression') return parent.left === node || isValueUsed(parent);
  if (parent.type === 'ConditionalExpression') return parent.test === node || isValueUsed(parent);
  return parent.type !== 'ExpressionStatement';
}
