// Libraries have their own helpers for classes, such as `inherit(Saw, Tool, { cut() {} })`. We do not follow a helper's
// loops, but read from its text, or else from the call, what each argument is for.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName, type FunctionNode, isClass, isFunction } from '../../code/declarations.js';
import { memberNameOf } from '../../code/names.js';
import { hasTag } from '../../comments/sections.js';
import type { Node } from '../../support/node.js';
import { defineProperty, mixInto } from './trace-calls.js';
import { evaluate } from './trace-expressions.js';
import type { Trace } from './trace.js';
import { contains, TracedValue } from './traced-value.js';
import { blocksBefore } from './value-comments.js';

type Call = TSESTree.CallExpression;

const INHERITS = /(?:^|\.)_*(?:inherits?(?:Loose|From)?|extends|derive|subclass)$/i;
/** `A.prototype.b = …` in a function that sets one class up, which the trace follows as it does any closure. */
const NAMED_MEMBER = /\.prototype\.(?!constructor\b|_)[\w$]+\s*=[^=]/;
/** `to[key] = from[key]` */
const COPY = /\[([\w$]+)\]\s*=\s*[\w$]+\[\1\]/;

interface Plan {
  readonly child: TracedValue;
  readonly base: TracedValue | undefined;
  /** Whether the members in the argument at this index are for instances, and not static. */
  readonly isForInstances: (index: number) => boolean;
}

/** Gives a class the base and the members that a call of a helper names. Returns the class, if it is such a call. */
export function followInheritance(
  trace: Trace,
  call: Call,
  helper: TracedValue,
  values: readonly TracedValue[],
): TracedValue | undefined {
  const code = isFunction(helper.node) && !contains(call, helper.node) ? helper.node : undefined;
  const plan = (code && planOfCode(trace, call, code, values)) ?? planOfCall(trace, call, values);
  if (!plan) return undefined;
  const { child, base, isForInstances } = plan;
  if (base && !isClass(child.node)) child.getPrototype().instanceOf = base.prototypeOf ?? base;
  for (const [index, value] of values.entries())
    if (hasMembers(value)) addMembers(trace, isForInstances(index) ? child.getPrototype() : child, value);
  trace.needsReshaping = true;
  return child;
}

/** Whether a function of this file does what `Object.assign` does. */
export function copiesMembers({ file }: Trace, { node }: TracedValue): boolean {
  return isFunction(node) && COPY.test(file.sourceCode.getText(node));
}

function planOfCode(trace: Trace, call: Call, helper: FunctionNode, values: readonly TracedValue[]): Plan | undefined {
  const { sourceCode } = trace.file;
  const text = sourceCode.getText(helper);
  if (!/\bprototype\b|\binherits\(/.test(text) || NAMED_MEMBER.test(text)) return undefined;
  const usesOf = (index: number): Node[] => {
    const parameter = helper.params[index];
    return (parameter && trace.variableOf(parameter))?.references.map(({ identifier }) => identifier) ?? [];
  };
  const child =
    values.find(
      (value, index) =>
        isMaker(value) && usesOf(index).some((use) => getsNewPrototype(use) || use.parent?.type === 'ReturnStatement'),
    ) ??
    (isStatement(call)
      ? values.find((value, index) => isMaker(value) && usesOf(index).some(isUsedAsClass))
      : newClass(call, text, values));
  const base = values.find(
    (value, index) =>
      value !== child &&
      !hasMembers(value) &&
      !value.constant &&
      (value.prototypeOf ?? usesOf(index).some(isUsedAsClass)),
  );
  if (!child || !(base ?? values.some(hasMembers))) return undefined;
  // In `const proto = child.prototype`, `proto` is another way to say it.
  const aliases = [...text.matchAll(/([\w$]+)\s*=[^;,\n]*\.prototype\b/g)].map(([, name]) => name);
  const isAboutPrototype = (use: Node): boolean =>
    sourceCode
      .getTokens(statementIn(helper, use))
      .some(({ value }) => value === 'prototype' || aliases.includes(value));
  return {
    child,
    base: base ?? (child.node === call ? extendedClass(trace, call) : undefined),
    isForInstances: (index) => usesOf(index).some(isAboutPrototype),
  };
}

/** By convention the base comes second, then the members of instances, and then the static ones. */
function planOfCall(trace: Trace, call: Call, values: readonly TracedValue[]): Plan | undefined {
  const [child, base] = values;
  const isForInstances = (index: number): boolean => index === values.findIndex(hasMembers);
  const extended = child && hasMethods(child) ? extendedClass(trace, call) : undefined;
  if (extended && !isStatement(call)) return { child: new TracedValue('class', call), base: extended, isForInstances };
  if (!child || !base || !isMaker(child)) return undefined;
  const isBase = !hasMembers(base) && !base.constant;
  const baseName = dottedName(call.arguments[1] as Node) ?? '';
  const callsBase = ['call', 'apply'].some((method) =>
    trace.file.sourceCode.getText(child.node).includes(`${baseName}.${method}(this`),
  );
  const isNamedAsClass = /(?:^|\.)\p{Lu}[^.]*$/u.test(baseName);
  const looksLikeOne = isStatement(call) && isBase && isNamedAsClass && (callsBase || values.some(hasMethods));
  const isMeant = INHERITS.test(dottedName(call.callee) ?? '') || looksLikeOne;
  return isMeant && (isStatement(call) || !values.some(hasMembers))
    ? { child, base: isBase ? base : undefined, isForInstances }
    : undefined;
}

/** The class that a helper makes and returns, as in `const Saw = subclass(Tool, { cut() {} })`. */
function newClass(call: Call, helperText: string, values: readonly TracedValue[]): TracedValue | undefined {
  return /\.prototype\s*=[^=]/.test(helperText) && values.some(hasMethods) ? new TracedValue('class', call) : undefined;
}

/** `Tool` in `Tool.extend({ … })`, if this file makes it. */
function extendedClass(trace: Trace, { callee }: Call): TracedValue | undefined {
  const owner =
    callee.type === 'MemberExpression' && memberNameOf(callee) === 'extend'
      ? evaluate(trace, callee.object)
      : undefined;
  return owner &&
    (owner.kind === 'class' || owner.prototype?.isExtended || owner.blocks.some((block) => hasTag(block, 'class')))
    ? owner
    : undefined;
}

/** Takes an object of members, or a list of `{ key, value }` as Babel writes it. */
function addMembers(trace: Trace, owner: TracedValue, members: TracedValue): void {
  if (members.node?.type !== 'ArrayExpression') return mixInto(owner, members);
  for (const element of members.node.elements) {
    const descriptor = element && evaluate(trace, element);
    const key = descriptor?.members.get('key')?.value?.constant?.value;
    if (descriptor && typeof key === 'string')
      defineProperty(trace, owner, key, descriptor, blocksBefore(trace.file, element));
  }
}

function isMaker({ kind }: TracedValue): boolean {
  return kind === 'function' || kind === 'class';
}

function hasMembers({ kind, node, prototypeOf }: TracedValue): boolean {
  return (kind === 'object' && !prototypeOf && node !== undefined) || node?.type === 'ArrayExpression';
}

function hasMethods(object: TracedValue): boolean {
  return hasMembers(object) && [...object.members.values()].some(({ value }) => value?.kind === 'function');
}

function isStatement({ parent }: Call): boolean {
  return parent.type === 'ExpressionStatement' || parent.type === 'SequenceExpression';
}

/** `child.prototype = …` */
function getsNewPrototype({ parent }: Node): boolean {
  const assignment = parent && memberNameOf(parent) === 'prototype' ? parent.parent : undefined;
  return assignment?.type === 'AssignmentExpression' && assignment.left === parent;
}

/** `base.prototype`, `new base()` or `util.inherits(child, base)` */
function isUsedAsClass(use: Node): boolean {
  const { parent } = use;
  if (parent?.type === 'NewExpression') return parent.callee === use;
  if (parent?.type === 'CallExpression') return INHERITS.test(dottedName(parent.callee) ?? '');
  return parent !== undefined && memberNameOf(parent) === 'prototype';
}

/** The statement of the function's own body that holds a node. */
function statementIn(helper: FunctionNode, node: Node): Node {
  const { parent } = node;
  return !parent || parent === helper.body || parent === helper ? node : statementIn(helper, parent);
}
