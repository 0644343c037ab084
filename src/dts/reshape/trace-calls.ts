// What a call does while a file loads: it runs a closure, imports a module, or is one of the usual ways to add members.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName, type FunctionNode, isFunction } from '../../code/declarations.js';
import { hasTag } from '../../comments/sections.js';
import type { Node } from '../../support/node.js';
import { evaluate, oneOf } from './trace-expressions.js';
import { copiesMembers, followInheritance } from './trace-inheritance.js';
import type { Trace } from './trace.js';
import { contains, type Member, TracedValue } from './traced-value.js';
import { blocksBefore } from './value-comments.js';

type Call = TSESTree.CallExpression;

export function evaluateCall(trace: Trace, node: Call, statement: Node): TracedValue {
  const { callee } = node;
  const method = callee.type === 'MemberExpression' ? trace.memberKeyOf(callee.property, callee.computed) : undefined;
  const isIndirect = callee.type === 'MemberExpression' && (method === 'call' || method === 'apply');
  const called = evaluate(trace, isIndirect ? callee.object : callee);
  const values = node.arguments.map((argument) => evaluate(trace, argument));
  const subclass = isIndirect ? undefined : followInheritance(trace, node, called, values);
  if (subclass) return subclass;
  const closure = closureOf(trace, called, isIndirect ? callee.object : callee);
  if (closure) {
    const [thisValue = trace.global, ...rest] = isIndirect ? values : [trace.global, ...values];
    const returned = trace.enter(closure, method === 'apply' ? [] : rest, thisValue);
    trace.needsReshaping ||= returned.some(({ isKnown }) => isKnown);
    const isSingle = returned.length === 1 && (returned[0]?.isKnown === true || returned[0]?.source !== undefined);
    return isSingle ? (returned[0] as TracedValue) : oneOf(node, returned);
  }
  if (method === 'forEach' && callee.type === 'MemberExpression') followLoop(trace, callee.object, values[0]);
  const name =
    copiesMembers(trace, called) && values[0]?.prototypeOf ? 'Object.assign' : (dottedName(callee) ?? method ?? '');
  const result = evaluateHelper(trace, name, values, node, statement);
  const [target, ...others] = values;
  if (!result && target) for (const other of others) other.passedWith = target;
  return result ?? new TracedValue('unknown', node);
}

/** The function to follow: one that is called where it stands, a wrapper's factory, or one that only sets things up. */
function closureOf(trace: Trace, { node, blocks }: TracedValue, callee: Node): FunctionNode | undefined {
  if (!isFunction(node) || node.async || node.generator || trace.entered.has(node)) return undefined;
  const variable = trace.variableOf(callee);
  if (contains(callee, node) || variable?.defs[0]?.type === 'Parameter') return node;
  const uses = variable?.references.filter((each) => each.isRead() && !contains(node, each.identifier));
  const isTyped = blocks.some((block) => hasTag(block, 'returns') || hasTag(block, 'type'));
  const addsMembers = /\*\/\s*[\w$]+\.[\w$.]+\s*=|\.prototype\b[\w$.]*\s*=[^=]/;
  return uses?.length === 1 && !isTyped && addsMembers.test(trace.file.sourceCode.getText(node)) ? node : undefined;
}

/** Follows `['a', 'b'].forEach(callback)` once for each item. */
function followLoop(trace: Trace, list: Node, callback: TracedValue | undefined): void {
  const { node } = evaluate(trace, list);
  const body = callback?.node;
  if (node?.type !== 'ArrayExpression' || !isFunction(body) || !contains(list.parent?.parent as Node, body)) return;
  for (const item of node.elements)
    if (item?.type === 'Literal') trace.enter(body, [evaluate(trace, item)], trace.global);
}

function evaluateHelper(
  trace: Trace,
  name: string,
  values: readonly TracedValue[],
  node: Call,
  statement: Node,
): TracedValue | undefined {
  const [first, second, third] = values;
  if (!first) return undefined;
  if (name === 'require' && typeof first.constant?.value === 'string') return imported(first.constant.value, node);
  if (name === 'define' && !trace.variableOf(node.callee)) return followAmdModule(trace, values);
  if (name === 'Object.freeze' || name === 'Object.seal') return oneOf(node, [first]);
  if (name === 'Object.create') {
    const created = new TracedValue('object', node);
    created.instanceOf = first.prototypeOf;
    if (!first.prototypeOf && !first.constant) created.mixins.push(first);
    return second ? defineProperties(trace, created, second) : created;
  }
  if (!second) return undefined;
  if (name === 'Object.setPrototypeOf') {
    const derived = first.prototypeOf ?? first;
    if (derived.kind === 'function') derived.getPrototype().instanceOf = second.prototypeOf ?? second;
  } else if (name === 'Object.defineProperty' && third) {
    const key = trace.memberKeyOf(node.arguments[1] as Node, true);
    if (key !== undefined) defineProperty(trace, first, key, third, blocksBefore(trace.file, statement, key));
  } else if (name === 'Object.defineProperties') {
    defineProperties(trace, first, second);
  } else if (name === 'Object.assign' || (/(?:^|\.)(?:assign|extend|mixin)$/.test(name) && first.isKnown)) {
    // A call that makes a new value is one that the compiler can type.
    const isNew = contains(node, first.node) && node.parent.type !== 'AssignmentExpression';
    if (isNew) return undefined;
    for (const source of values.slice(1)) mixInto(first, source);
  } else {
    return undefined;
  }
  trace.needsReshaping = true;
  return first;
}

function imported(specifier: string, node?: Node): TracedValue {
  const value = new TracedValue('unknown', node);
  value.source = { specifier };
  value.written = `require(${JSON.stringify(specifier)})`;
  return value;
}

function followAmdModule(trace: Trace, values: readonly TracedValue[]): undefined {
  const factory = values.at(-1) as TracedValue;
  const list = values.map(({ node }) => node).find((node) => node?.type === 'ArrayExpression');
  const names = list?.elements.map((item) => (item?.type === 'Literal' ? String(item.value) : '')) ?? [
    'require',
    'exports',
    'module',
  ];
  const dependencies = names.map((name) =>
    /^(?:require|exports|module)$/.test(name) ? trace.globalValue(name) : imported(name),
  );
  const [result] = isFunction(factory.node) ? trace.enter(factory.node, dependencies, trace.global) : [factory];
  if (result) trace.write(trace.module, 'exports', result, []);
  trace.needsReshaping = true;
}

/** Copies the members of `source`, as a spread or `Object.assign` does. */
export function mixInto(target: TracedValue, source: TracedValue): void {
  for (const [key, member] of source.members) target.attach(key, member);
  if (source.prototypeOf?.isKnown === false && target.prototypeOf) target.instanceOf ??= source.prototypeOf;
  else target.mixins.push(...(source.isKnown ? source.mixins : [source]));
  target.isExtended = true;
}

function defineProperties(trace: Trace, owner: TracedValue, descriptors: TracedValue): TracedValue {
  for (const [key, { value, blocks }] of descriptors.members)
    if (value) defineProperty(trace, owner, key, value, blocks);
  return owner;
}

export function defineProperty(
  trace: Trace,
  owner: TracedValue,
  key: string,
  descriptor: TracedValue,
  outer: Member['blocks'],
): void {
  const [value, get, set] = ['value', 'get', 'set'].map((part) => descriptor.members.get(part));
  const functionOf = (part: Member | undefined): FunctionNode | undefined =>
    isFunction(part?.value?.node) ? part.value.node : undefined;
  const blocks = [outer, get?.blocks, value?.blocks, set?.blocks].find((each) => each?.length) ?? [];
  for (const block of blocks) trace.documented.set(block, { owner, key, value: value?.value });
  if (!value && !get && !set && blocks.length === 0) return;

  owner.attach(key, { value: value?.value, get: functionOf(get), set: functionOf(set), blocks });
}
