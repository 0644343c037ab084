// Code in a class is strict. Finds what works only in sloppy mode, as far as the code shows it.
import type { TSESTree } from '@typescript-eslint/utils';
import { thisOwnerOf } from '../../../code/constructors.js';
import {
  dottedName,
  type FunctionNode,
  isFunction,
  isPlainFunction,
  memberKindOf,
} from '../../../code/declarations.js';
import { memberNameOf } from '../../../code/names.js';
import { nodesIn } from '../../../code/nodes.js';
import { variableAt } from '../../../code/variables.js';
import type { DocumentedFile } from '../../../comments/documented-file.js';
import { parseFile } from '../../../comments/parse-file.js';
import type { Node } from '../../../support/node.js';
import { isWritten, startOfParameters } from '../code-forms.js';
import { isStrict, sharesArguments } from '../sloppy-mode.js';

/** In sloppy mode, a write to such an object fails in silence. */
const LOCKS_OBJECTS = /\bObject\.(?:freeze|seal|preventExtensions)\(|\bwritable: *false/;
const NO_INSTANCE = /^(?:undefined|global|globalThis|root|window)$/;

/** `readOnlyKeys` are the members that have a getter and no setter. */
export function findSloppyCode(
  file: DocumentedFile,
  functions: readonly FunctionNode[],
  readOnlyKeys: ReadonlySet<string | undefined>,
): Node | undefined {
  const { sourceCode, text } = file;
  const sloppy = functions.filter((node) => !isStrict(file, node));
  if (sloppy.length === 0) return undefined;
  const methods = sloppy.map(
    (node) =>
      `${node.async ? 'async ' : ''}${node.generator ? '*' : ''}m${text.slice(startOfParameters(file, node), node.range[1])}`,
  );
  if (!parseFile(`(class {${methods.join('\n')}});`, 'class.js')) return sloppy[0];
  const locksObjects = LOCKS_OBJECTS.test(text);
  const isSloppy = (node: Node): boolean => {
    if (node.type === 'ThisExpression') return isTested(node) || mayBeGlobalThis(node, sloppy);
    if (isPlainFunction(node)) return isUsedOutsideBlock(file, node) || sharesArguments(file, node);
    if (node.type === 'CallExpression') return dottedName(node.callee) === 'eval';
    if (node.type === 'Identifier') return isWritten(node) && !isWritable(file, node);
    if (node.type !== 'MemberExpression') return false;
    return (
      /^(?:callee|caller)$/.test(memberNameOf(node) ?? '') ||
      (isWritten(node) && (locksObjects || readOnlyKeys.has(memberNameOf(node))))
    );
  };
  return sloppy.flatMap((node) => nodesIn(sourceCode, node)).find(isSloppy);
}

/** `if (this)`, `this || a`, `typeof this` and `this === undefined` tell the two modes apart, unlike `this === other`. */
function isTested(node: Node): boolean {
  const { parent } = node;
  if (parent?.type !== 'BinaryExpression') {
    const isCondition = parent !== undefined && 'test' in parent && parent.test === node;
    return (
      isCondition ||
      parent?.type === 'UnaryExpression' ||
      (parent?.type === 'LogicalExpression' && parent.left === node)
    );
  }
  const other = parent.left === node ? parent.right : parent.left;
  const isSpecial = /^(?:Literal|UnaryExpression)$/.test(other.type) || NO_INSTANCE.test(dottedName(other) ?? '');
  return /^[=!]=/.test(parent.operator) && isSpecial;
}

/** Whether the method would notice being called without its object, which gives it the global one only in sloppy mode. */
export function needsSloppyThis(file: DocumentedFile, method: FunctionNode): boolean {
  const isOwnThis = (node: Node): boolean => node.type === 'ThisExpression' && thisOwnerOf(node) === method;
  return !isStrict(file, method) && nodesIn(file.sourceCode, method).some(isOwnThis);
}

/** A function that is called without an object gets the global one in sloppy mode, and `undefined` in strict mode. */
function mayBeGlobalThis(node: Node, members: readonly Node[]): boolean {
  const owner = thisOwnerOf(node);
  if (!isPlainFunction(owner) || members.includes(owner) || memberKindOf(owner)) return false;
  const { parent } = owner;
  const isMethod =
    parent.type === 'Property' || (parent.type === 'AssignmentExpression' && parent.left.type === 'MemberExpression');
  const hasThisArgument = parent.type === 'CallExpression' && parent.arguments.at(-1)?.type === 'ThisExpression';
  const isListener =
    parent.type === 'CallExpression' && /^(?:on|once|add(?:Event)?Listener)$/.test(memberNameOf(parent.callee) ?? '');
  const isBound =
    parent.type === 'MemberExpression' &&
    parent.parent.type === 'CallExpression' &&
    parent.parent.arguments[0]?.type === 'ThisExpression';
  return !isMethod && !hasThisArgument && !isListener && !isBound;
}

/** In sloppy mode, `if (a) { function f() {} }` also declares `f` in the function around it. */
function isUsedOutsideBlock(file: DocumentedFile, node: FunctionNode): boolean {
  if (
    node.type !== 'FunctionDeclaration' ||
    isFunction(node.parent.parent) ||
    node.parent.parent?.type === 'Program' ||
    node.parent.type === 'Program'
  )
    return false;
  const { variableScope } = file.sourceCode.getScope(node.parent);
  const isOutside = ({ range }: Node): boolean => range[0] < node.parent.range[0] || range[0] >= node.parent.range[1];
  return nodesIn(file.sourceCode, variableScope.block).some(
    (each) => dottedName(each) === node.id?.name && isOutside(each),
  );
}

/** An assignment to a name that nothing declares makes a global. One to the name of a function expression does nothing. */
function isWritable(file: DocumentedFile, node: TSESTree.Identifier): boolean {
  const [definition] = variableAt(file, node, node.name)?.defs ?? [];
  return definition
    ? !(definition.type === 'FunctionName' && definition.node.type === 'FunctionExpression')
    : node.name === 'exports';
}
