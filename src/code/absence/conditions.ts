// What a condition comes to when a caller leaves a value out.
import type { TSESTree } from '@typescript-eslint/utils';
import type { Node } from '../../support/node.js';
import { dottedName } from '../declarations.js';

/** What is known in such a call. */
export interface Premise {
  readonly isLeftOut: (node: Node) => boolean;
  /** How many arguments the call has. It is `Infinity` where that tells nothing. */
  readonly argumentCount: number;
}

const MAX_DEPTH = 50;
const MIRRORED = new Map([
  ['<', '>'],
  ['>', '<'],
  ['<=', '>='],
  ['>=', '<='],
]);

/** `undefined` or `void 0` */
export function isUndefined(node: Node): boolean {
  return node.type === 'UnaryExpression' ? node.operator === 'void' : dottedName(node) === 'undefined';
}

export function isNull(node: Node): boolean {
  return node.type === 'Literal' && node.raw === 'null';
}

/** Whether the expression is sure to be `undefined`, as `a` and `a?.b` are. */
export function isAbsent(node: Node, premise: Premise): boolean {
  if (node.type !== 'ChainExpression') return premise.isLeftOut(node);
  let link: Node = node.expression;
  while (!premise.isLeftOut(link) && (link.type === 'MemberExpression' || link.type === 'CallExpression'))
    link = link.type === 'MemberExpression' ? link.object : link.callee;
  return premise.isLeftOut(link);
}

/** Returns `undefined` if the outcome depends on anything else. */
export function truthOf(node: Node, premise: Premise, depth = 0): boolean | undefined {
  if (isAbsent(node, premise)) return false;
  if (depth > MAX_DEPTH) return undefined;
  const truthOfPart = (part: Node): boolean | undefined => truthOf(part, premise, depth + 1);
  switch (node.type) {
    case 'UnaryExpression':
      return node.operator === '!' ? not(truthOfPart(node.argument)) : undefined;
    case 'LogicalExpression': {
      if (node.operator === '??') return isAbsent(node.left, premise) ? truthOfPart(node.right) : undefined;
      const [left, right, deciding] = [truthOfPart(node.left), truthOfPart(node.right), node.operator === '||'];
      return left === deciding || right === deciding ? deciding : left === right ? left : undefined;
    }
    case 'BinaryExpression':
      return (
        compare(node.left, node.operator, node.right, premise) ??
        compare(node.right, MIRRORED.get(node.operator) ?? node.operator, node.left, premise)
      );
    case 'CallExpression':
      return isTypeTest(node) && node.arguments[0] && isAbsent(node.arguments[0], premise) ? false : undefined;
    default:
      return isArgumentCount(node) ? compareCount(premise.argumentCount, '>', 0) : undefined;
  }
}

/** A call that is false for `undefined`. */
export function isTypeTest({ callee }: TSESTree.CallExpression): boolean {
  return /^(?:Boolean|Array\.isArray|Buffer\.isBuffer|Number\.is(?:Finite|(?:Safe)?Integer))$/.test(
    dottedName(callee) ?? '',
  );
}

export function isArgumentCount(node: Node): boolean {
  return node.type === 'MemberExpression' && dottedName(node) === 'arguments.length';
}

function compare(left: Node, operator: string, right: Node, premise: Premise): boolean | undefined {
  const literal = right.type === 'Literal' ? right.value : undefined;
  if (isArgumentCount(left) && typeof literal === 'number')
    return compareCount(premise.argumentCount, operator, literal);
  if (operator === 'instanceof') return isAbsent(left, premise) ? false : undefined;
  if (!/^[!=]==?$/.test(operator)) return undefined;
  let isEqual: boolean | undefined;
  if (left.type === 'UnaryExpression' && left.operator === 'typeof') {
    if (isAbsent(left.argument, premise) && typeof literal === 'string') isEqual = literal === 'undefined';
  } else if (isAbsent(left, premise) && (isUndefined(right) || right.type === 'Literal')) {
    isEqual = isUndefined(right) || (isNull(right) && operator.length === 2);
  }
  return operator.startsWith('!') ? not(isEqual) : isEqual;
}

/** We follow the call that leaves out nothing before the value. */
function compareCount(count: number, operator: string, limit: number): boolean | undefined {
  if (count === Infinity || !/^(?:[<>]=?|[!=]==?)$/.test(operator)) return undefined;
  if (operator.startsWith('!')) return count !== limit;
  return (
    (operator.includes('=') && count === limit) || operator.startsWith(count < limit ? '<' : count > limit ? '>' : '=')
  );
}

function not(truth: boolean | undefined): boolean | undefined {
  return truth === undefined ? undefined : !truth;
}
