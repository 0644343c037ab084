// The value of an expression, and what it assigns on the way.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName, isFunction } from '../../code/declarations.js';
import type { Node } from '../../support/node.js';
import { evaluateCall, mixInto } from './trace-calls.js';
import type { Trace } from './trace.js';
import { constantValue, contains, type Member, TracedValue, truthOf } from './traced-value.js';
import { blocksBefore } from './value-comments.js';

/** `statement` is the code whose comment describes the expression, if there is any. */
export function evaluate(trace: Trace, node: Node, statement: Node = node): TracedValue {
  switch (node.type) {
    case 'Literal':
      return constantValue(node.value, node);
    case 'TemplateLiteral': {
      const parts = node.expressions.map((part) => evaluate(trace, part).constant);
      if (parts.includes(undefined)) break;
      const texts = node.quasis.map(({ value }, index) => value.cooked + textOf(parts[index]?.value ?? ''));
      return constantValue(texts.join(''), node);
    }
    case 'Identifier':
      return valueOfName(trace, node);
    case 'ThisExpression':
      return trace.thisValue;
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression': {
      const traced = new TracedValue('function', node);
      traced.blocks = blocksBefore(trace.file, node);
      return traced;
    }
    case 'ClassDeclaration':
    case 'ClassExpression': {
      const traced = new TracedValue('class', node);
      if (node.superClass) traced.getPrototype().instanceOf = evaluate(trace, node.superClass);
      return traced;
    }
    case 'ObjectExpression':
      return evaluateObject(trace, node);
    case 'MemberExpression': {
      const owner = evaluate(trace, node.object);
      const key = trace.memberKeyOf(node.property, node.computed);
      if (key === undefined) break;
      const value = trace.read(owner, key, node);
      if (!value.node && !value.isKnown) value.written ??= node;
      return value;
    }
    case 'AssignmentExpression':
      return evaluateAssignment(trace, node, statement);
    case 'SequenceExpression':
      return node.expressions.map((part) => evaluate(trace, part)).at(-1) as TracedValue;
    case 'LogicalExpression':
      return evaluateLogical(trace, node);
    case 'ConditionalExpression': {
      const holds = truthOf(evaluate(trace, node.test));
      if (holds !== undefined) return evaluate(trace, holds ? node.consequent : node.alternate);
      return oneOf(node, [evaluate(trace, node.consequent), evaluate(trace, node.alternate)]);
    }
    case 'UnaryExpression':
      return evaluateUnary(trace, node);
    case 'BinaryExpression':
      return evaluateBinary(trace, node);
    case 'CallExpression':
      return evaluateCall(trace, node, statement);
    case 'NewExpression': {
      const instance = new TracedValue('unknown', node);
      instance.instanceOf = evaluate(trace, node.callee);
      return instance;
    }
    default:
  }
  return new TracedValue('unknown', node);
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(typeof value === 'bigint' ? Number(value) : value);
}

function valueOfName(trace: Trace, node: TSESTree.Identifier): TracedValue {
  const variable = trace.variableOf(node);
  if (!variable) return trace.globalValue(node.name, node);
  const { value } = trace.bindings.get(variable) ?? {};
  const canChange = value?.constant && variable.references.filter((reference) => reference.isWrite()).length > 1;
  return !value || canChange ? new TracedValue('unknown', node) : value;
}

function evaluateObject(trace: Trace, node: TSESTree.ObjectExpression): TracedValue {
  const object = new TracedValue('object', node);
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      mixInto(object, evaluate(trace, property.argument));
      continue;
    }
    const key = trace.memberKeyOf(property.key, property.computed);
    if (key === undefined) continue;
    const blocks = blocksBefore(trace.file, property, key);
    const member: Member = { blocks };
    if (property.kind === 'init') member.value = evaluate(trace, property.value);
    else if (isFunction(property.value)) member[property.kind] = property.value;
    if (member.value?.blocks.length === 0 && contains(property, member.value.node)) member.value.blocks = blocks;
    for (const block of blocks) trace.documented.set(block, { owner: object, key, value: member.value });
    trace.needsReshaping ||= member.value?.source !== undefined && property.value.type === 'CallExpression';
    if (key === '__proto__') object.instanceOf = member.value?.prototypeOf;
    else object.attach(key, member);
  }
  object.isExtended = false;
  return object;
}

function evaluateAssignment(trace: Trace, node: TSESTree.AssignmentExpression, statement: Node): TracedValue {
  const { left, right, operator } = node;
  const old = operator === '||=' || operator === '??=' ? evaluate(trace, left) : undefined;
  if (old?.isKnown) return old;
  if (operator !== '=' && !old) return new TracedValue('unknown', node);
  const value = evaluate(trace, right, statement);
  // In `a.b = a.c = value`, the comment describes both, whichever it names.
  const isChained = right.type === 'AssignmentExpression' || node.parent.type === 'AssignmentExpression';
  const name = left.type === 'MemberExpression' ? trace.memberKeyOf(left.property, left.computed) : dottedName(left);
  const anchor = trace.file.runBefore(node.range[0])?.blocks.length ? node : statement;
  const blocks = blocksBefore(trace.file, anchor, isChained || name === 'exports' ? undefined : name);
  // The compiler keeps an import a type only if a variable holds it, and loses the import of `exports.a = imported.a`.
  const isImport = value.source !== undefined && right.type !== 'Identifier';
  trace.needsReshaping ||= isChained || isImport || statement.parent?.type !== 'Program';
  trace.assign(left, value, blocks, node);
  return value;
}

function evaluateLogical(trace: Trace, node: TSESTree.LogicalExpression): TracedValue {
  const left = evaluate(trace, node.left);
  const holds = truthOf(left);
  if (holds === undefined || (node.operator === '??' && !holds)) return oneOf(node, [evaluate(trace, node.right)]);
  return holds === (node.operator === '&&') ? evaluate(trace, node.right) : left;
}

/** The value of an expression that may give any of several: the first whose members we can follow, as in `a || {}`. */
export function oneOf(node: Node, values: readonly TracedValue[]): TracedValue {
  const known = values.find(({ isKnown }) => isKnown);
  if (known?.kind === 'object' && contains(node, known.node)) known.written = node;
  return known ?? new TracedValue('unknown', node);
}

function evaluateUnary(trace: Trace, node: TSESTree.UnaryExpression): TracedValue {
  const { operator, argument } = node;
  const value = evaluate(trace, argument);
  const holds = truthOf(value);
  if (operator === 'void') return constantValue(undefined, node);
  if (operator === '!' && holds !== undefined) return constantValue(!holds, node);
  if (operator !== 'typeof' || value === trace.global) return new TracedValue('unknown', node);
  // A wrapper for several module systems is read as Node.js would run it.
  const name = trace.variableOf(argument) ? undefined : dottedName(argument);
  if (name === 'define' && /\bexports\b/.test(trace.file.text)) return constantValue('undefined', node);
  if (name === 'require') return constantValue('function', node);
  if (value.isKnown) return constantValue(value.kind === 'object' ? 'object' : 'function', node);
  return new TracedValue('unknown', node);
}

function evaluateBinary(trace: Trace, node: TSESTree.BinaryExpression): TracedValue {
  const [left, right] = [node.left, node.right].map((side) => evaluate(trace, side).constant?.value);
  if (typeof left !== 'string' || typeof right !== 'string' || !/^(?:\+|[=!]==?)$/.test(node.operator))
    return new TracedValue('unknown', node);
  return constantValue(node.operator === '+' ? left + right : (left === right) === node.operator.startsWith('='), node);
}
