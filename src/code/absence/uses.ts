// What one expression does with a value that is `undefined`.
import type { TSESTree } from '@typescript-eslint/utils';
import type { Node } from '../../support/node.js';
import { dottedName } from '../declarations.js';
import { isNull, isTypeTest, isUndefined } from './conditions.js';

/**
 * | Kind | Such as |
 * | --- | --- |
 * | `undefinedTest` | `a === undefined`, `typeof a !== 'undefined'` |
 * | `nullishTest` | `a == null`, `a ?? b`, `a?.b` |
 * | `truthTest` | `if (a)`, `!a`, `a && b`, `a \|\| b` |
 * | `merge` | `{ ...defaults, ...a }`, `Object.assign({}, defaults, a)` |
 * | `argument` | `f(a)` |
 * | `harmless` | `typeof a === 'string'`, `a === 1` |
 * | `escape` | `this.a = a`, `return a` |
 * | `need` | `a.b`, `a()`, `a + 1`, `assert(a)` |
 */
export type Use = { readonly node: Node } & (
  | { readonly kind: 'undefinedTest' | 'harmless' | 'escape' | 'need' }
  | { readonly kind: 'nullishTest' | 'truthTest'; readonly fallback?: Node; readonly escapes?: boolean }
  | { readonly kind: 'merge'; readonly earlier: readonly Node[] }
  | { readonly kind: 'argument'; readonly call: Call; readonly index: number }
);

export type Call = TSESTree.CallExpression | TSESTree.NewExpression;

const ASSERTION = /(?:^|\.)_?(?:assert|invariant|ensure|validate|check|require|ok$)/i;
const MERGE = /(?:^|\.)_?(?:deep)?(?:assign|extend|merge|mixin)(?:deep)?$/i;

export function useOf(node: Node): Use {
  const parent = node.parent as Node;
  switch (parent.type) {
    case 'ChainExpression':
      return useOf(parent);
    case 'UnaryExpression':
      if (parent.operator === 'typeof')
        return { node: parent.parent, kind: isTypeofUndefined(parent.parent) ? 'undefinedTest' : 'harmless' };
      return { node: parent, kind: kindOfOperation(parent) };
    case 'BinaryExpression':
      return { node: parent, kind: kindOfComparison(parent, node) };
    case 'LogicalExpression':
    case 'AssignmentExpression':
      return parent.left === node ? useAsLeftOperand(parent) : useAsValue(node);
    case 'MemberExpression':
      return parent.optional && parent.object === node ? useInChain(parent) : { node: parent, kind: 'need' };
    case 'CallExpression':
    case 'NewExpression':
      if (parent.callee !== node) return useAsArgument(node, parent);
      return 'optional' in parent && parent.optional ? useInChain(parent) : { node: parent, kind: 'need' };
    case 'SpreadElement': {
      if (parent.parent.type !== 'ObjectExpression') return { node: parent, kind: 'need' };
      const { properties } = parent.parent;
      return { node: parent, kind: 'merge', earlier: properties.slice(0, properties.indexOf(parent)) };
    }
    case 'VariableDeclarator':
      return { node: parent, kind: parent.id.type === 'Identifier' ? 'escape' : 'need' };
    default:
      return /^(?:ForOf|Update|Template|Tagged)/.test(parent.type) ? { node, kind: 'need' } : useAsValue(node);
  }
}

function useAsValue(node: Node): Use {
  return { node, kind: isCondition(node) ? 'truthTest' : 'escape' };
}

/** Whether nothing but the truth of the expression counts. */
function isCondition(node: Node): boolean {
  let outer = node;
  while (outer.parent?.type === 'LogicalExpression' && outer.parent.operator !== '??') outer = outer.parent;
  const parent = outer.parent as Node;
  if (parent.type === 'UnaryExpression') return parent.operator === '!';
  return (
    parent.type === 'ExpressionStatement' || ('test' in parent && parent.test === outer && parent.type !== 'SwitchCase')
  );
}

function isTypeofUndefined(node: Node): boolean {
  const isName = (side: Node): boolean => side.type === 'Literal' && side.value === 'undefined';
  return node.type === 'BinaryExpression' && (isName(node.left) || isName(node.right));
}

function kindOfOperation({ operator, parent }: TSESTree.UnaryExpression): 'harmless' | 'need' | 'truthTest' {
  // `!!a` makes an answer of the value, as `isObject(a)` does, and decides nothing.
  if (operator === '!') return parent.type === 'UnaryExpression' ? 'harmless' : 'truthTest';
  return /[-+~]/.test(operator) ? 'need' : 'harmless';
}

function kindOfComparison({ left, operator, right, parent }: TSESTree.BinaryExpression, node: Node) {
  const other = left === node ? right : left;
  if (!/^[!=]=/.test(operator)) return operator === 'instanceof' && left === node ? 'harmless' : 'need';
  if (!isNull(other) || operator.length > 2) return isUndefined(other) ? 'undefinedTest' : 'harmless';
  // In `a == null || a == undefined`, the second test is never reached.
  const next = parent.type === 'LogicalExpression' ? parent.right : undefined;
  return next?.type === 'BinaryExpression' && isUndefined(next.right) ? 'undefinedTest' : 'nullishTest';
}

function useAsLeftOperand(node: TSESTree.LogicalExpression | TSESTree.AssignmentExpression): Use {
  const operator = node.operator.replace(/=$/, '');
  if (operator === '??') return { node, kind: 'nullishTest', fallback: node.right };
  if (operator === '&&') return { node, kind: 'truthTest', escapes: !endsAbsence(node) };
  if (operator !== '||') return { node, kind: 'need' };
  const isTest = node.type === 'LogicalExpression' && isCondition(node);
  return isTest ? { node, kind: 'truthTest' } : { node, kind: 'truthTest', fallback: node.right };
}

function useInChain(link: Node): Use {
  let node = link;
  while (node.type !== 'ChainExpression' && node.parent) node = node.parent;
  return { node, kind: 'nullishTest', escapes: !endsAbsence(node) };
}

/** Whether the `undefined` of `a?.b` or `a && a.b` goes no further, as in `a?.b ?? 1` or in a condition. */
function endsAbsence(node: Node): boolean {
  const use = useOf(node);
  return /Test$|harmless/.test(use.kind) && !('escapes' in use && use.escapes);
}

function useAsArgument(argument: Node, call: Call): Use {
  const index = (call.arguments as Node[]).indexOf(argument);
  const name = dottedName(call.callee) ?? '';
  if (ASSERTION.test(name)) return { node: call, kind: 'need' };
  if (call.type === 'CallExpression' && isTypeTest(call)) return { node: call, kind: 'harmless' };
  const earlier = call.arguments.slice(0, index);
  return MERGE.test(name) && index > 0
    ? { node: call, kind: 'merge', earlier }
    : { node: call, kind: 'argument', call, index };
}

/** Whether the expression is in what `assert(…)` or the like is given. */
export function isAsserted(node: Node): boolean {
  let outer = node;
  while (outer.parent && /^(?:Unary|Binary|Logical|Chain)Expression$/.test(outer.parent.type)) outer = outer.parent;
  const { parent } = outer;
  return parent?.type === 'CallExpression' && ASSERTION.test(dottedName(parent.callee) ?? '');
}
