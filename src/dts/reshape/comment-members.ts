// Adds to a trace what only the comments say: classes, namespaces and members that the followed code does not give.
import { isConstructor, usageOf } from '../../code/constructors.js';
import { declaredValue, dottedName, isClass, isFunction } from '../../code/declarations.js';
import { keysInCode, memberNameOf, nameInCode, nameOfValue } from '../../code/names.js';
import { type DocumentedFile, oncePerFile } from '../../comments/documented-file.js';
import type { Block } from '../../comments/model.js';
import { borrowerOf, documentedName, documentedOwner, keysOf, lonePropertyOf } from '../../comments/naming-tags.js';
import { hasTag, tagsOfKind } from '../../comments/sections.js';
import type { Node } from '../../support/node.js';
import { publicPaths } from './public-paths.js';
import { resolveName } from './resolve-name.js';
import { mixInto } from './trace-calls.js';
import { evaluate } from './trace-expressions.js';
import { Trace } from './trace.js';
import { TracedValue } from './traced-value.js';
import { blocksBefore, describesValue, hasSignature } from './value-comments.js';

/** Traces a file's code, and then its comments. */
export const traceFile = oncePerFile((file: DocumentedFile): Trace => {
  const trace = new Trace(file);
  // A typedef with `@memberof` moves into that namespace.
  trace.needsReshaping ||= file.allBlocks.some((block) => !block.mainSection && documentedOwner(block) !== undefined);
  const blocks = file.allBlocks.filter(describesValue);
  for (const block of blocks) declareOwner(trace, block);
  for (const { value } of [...trace.bindings.values(), ...trace.documented.values()]) markConstructor(trace, value);
  const paths = publicPaths(trace);
  let lastClass: TracedValue | undefined;
  for (const block of blocks) {
    const { owner, value } = trace.documented.get(block) ?? {};
    const isPublic = (owner !== undefined && paths.has(owner)) || (value !== undefined && paths.has(value));
    attachDocumented(trace, block, isPublic, lastClass);
    if (hasTag(block, 'class')) lastClass = trace.documented.get(block)?.value;
    attachProperties(trace, block);
  }
  for (const traced of publicPaths(trace).keys()) markConstructor(trace, traced.prototypeOf ?? traced);
  for (const { value } of trace.documented.values()) if (value && isOnlyNamespace(trace, value)) value.kind = 'object';
  return trace;
});

/** An object with `@class` is a class only if it has instances: documented members of them, or a type that names them. */
function isOnlyNamespace({ file }: Trace, { kind, node, prototype, blocks }: TracedValue): boolean {
  if (kind !== 'class' || node?.type !== 'ObjectExpression' || prototype?.members.size) return false;
  const name = blocks.map((block) => documentedName(block)?.at(-1)?.toLowerCase()).at(-1);
  return !file.allBlocks.some(({ types }) => types.some(({ text }) => text.toLowerCase() === name));
}

/** The trace follows a prototype also through aliases, as in `const proto = A.prototype`. */
function markConstructor(trace: Trace, value: TracedValue | undefined): void {
  if (value?.kind !== 'function' || !value.node) return;
  const { node, prototype, blocks } = value;
  const hasPrototype = prototype?.isExtended === true || prototype?.instanceOf !== undefined;
  const names = [nameOfValue(node), nameInCode(node)];
  const isInstantiated = usageOf(trace.file, node).isInstantiated === true || documentsThis(trace.file, node);
  if (!names.some((name) => isConstructor(node, { name, blocks, hasPrototype, isInstantiated }))) return;
  value.kind = 'class';
  trace.needsReshaping = true;
}

/** A function that gives `this` documented methods is there to be called with `new`, whatever its name. */
function documentsThis(file: DocumentedFile, node: Node): boolean {
  const statements = isFunction(node) && node.body.type === 'BlockStatement' ? node.body.body : [];
  return statements.some(
    (each) =>
      keysInCode(each)?.[0] === 'this' && isFunction(declaredValue(each)) && blocksBefore(file, each).length > 0,
  );
}

/** Declares what `@namespace`, `@class` and `@lends` name, so that the other comments find their owners. */
function declareOwner(trace: Trace, block: Block): void {
  const { value } = trace.documented.get(block) ?? {};
  const name = documentedName(block);
  if (hasTag(block, 'class')) {
    const named = value ?? (name && resolveName(trace, name, block));
    if (named) declareClass(trace, named, block);
  } else if (hasTag(block, 'namespace') && name && !value && !hasSignature(block)) {
    declareNamespace(trace, [...(documentedOwner(block) ?? []), ...name], block);
  }
  const borrower = borrowerOf(block);
  const owner = borrower && resolveName(trace, borrower, block);
  const literal = trace.file.nodeAfter(block);
  if (!owner || literal?.type !== 'ObjectExpression' || owner.node === literal) return;
  mixInto(owner, evaluate(trace, literal));
  trace.needsReshaping = true;
}

function declareClass(trace: Trace, value: TracedValue, block: Block): void {
  const { node } = value;
  const literal =
    node?.type === 'CallExpression' ? node.arguments.find(({ type }) => type === 'ObjectExpression') : undefined;
  if (value.kind === 'class' || value.prototypeOf || value === trace.initialExports || (!value.isKnown && !literal))
    return;
  if (!trace.documented.has(block)) trace.documented.set(block, { key: documentedName(block)?.at(-1) ?? '', value });
  if (value.blocks.length === 0) value.blocks = [block];
  // A helper makes the class from an object of methods, as in `Base.extend({ … })` or `define(Base, { … })`.
  if (!value.isKnown && literal && node?.type === 'CallExpression') {
    mixInto(value.getPrototype(), evaluate(trace, literal));
    const {
      callee,
      arguments: [first],
    } = node;
    const isMethod = callee.type === 'MemberExpression' && memberNameOf(callee) === 'extend';
    const base = first && dottedName(first) !== undefined ? first : isMethod ? callee.object : undefined;
    if (base) value.getPrototype().instanceOf = evaluate(trace, base);
  }
  value.kind = 'class';
  trace.needsReshaping = true;
}

function declareNamespace(trace: Trace, keys: readonly string[], block: Block): void {
  const [first = '', ...rest] = keys;
  let namespace = resolveName(trace, [first], block);
  // What a CommonJS module exports is for its code alone to say.
  if (!namespace && (trace.format === 'commonjs' || first.startsWith('module:'))) return;
  const add = (owner: TracedValue, key: string): TracedValue => {
    const value = new TracedValue('object');
    trace.write(owner, key, value, []);
    trace.needsReshaping = true;
    return value;
  };
  namespace ??= add(trace.format === 'module' ? trace.exports : trace.global, first);
  for (const key of rest) namespace = namespace.members.get(key)?.value ?? add(namespace, key);
  if (namespace.blocks.length === 0) namespace.blocks = [block];
  trace.documented.set(block, { key: keys.at(-1) as string, value: namespace });
}

/** Attaches what a block documents to the owner that its tags name, or that the assignment below it names. */
function attachDocumented(trace: Trace, block: Block, isPublic: boolean, lastClass: TracedValue | undefined): void {
  const { file } = trace;
  const traced = trace.documented.get(block);
  const after = traced ? undefined : file.nodeAfter(block);
  const inCode = after && keysInCode(after);
  const node = after && inCode && blocksBefore(file, after, inCode.at(-1)).includes(block) ? after : undefined;
  // The compiler reads the members of a class, and what its methods assign to `this`.
  if (node && (node.parent?.type === 'ClassBody' || inCode?.[0] === 'this')) return;
  if (hasTag(block, 'inner') || borrowerOf(block)) return;

  const name = documentedName(block);
  const codeKeys = traced ? [traced.key] : node && inCode;
  const key = (codeKeys ?? name)?.at(-1);
  const property = !codeKeys && lonePropertyOf(block) ? name : undefined;
  const ownerKeys = documentedOwner(block) ?? (name && name.length > 1 && !property ? name.slice(0, -1) : undefined);
  let owner = ownerKeys && resolveName(trace, ownerKeys, block);
  if (node && codeKeys && codeKeys.length > 1) owner = resolveName(trace, codeKeys.slice(0, -1), block, true) ?? owner;
  // In YUIDoc, a member belongs to the last `@class` above it.
  const isYuiDoc = !codeKeys && !ownerKeys && (property ?? block.tags.some(({ tagName }) => tagName === 'method'));
  if (isYuiDoc) owner = hasTag(block, 'static') ? lastClass : lastClass?.getPrototype();
  for (const parent of property?.slice(0, -1) ?? []) owner = owner && nestedObject(owner, parent);
  if (!owner || key === undefined || key === 'exports' || key === 'prototype' || owner === traced?.value) return;
  // Code that makes a value public says best where it is, save in a namespace that has no code.
  const isVirtual = !owner.node && !owner.prototypeOf && owner !== trace.exports;
  if (traced && (traced.owner === owner || (isPublic && !isVirtual) || traced.owner?.prototypeOf?.isKnown)) return;
  if (!traced && !node && !hasTag(block, 'static') && owner.prototype?.members.has(key)) owner = owner.prototype;

  const code = node && declaredValue(node);
  const value = traced?.value ?? (code && valueIn(code, block));
  trace.write(owner, key, value, node ? blocksBefore(file, node) : [block]);
  trace.needsReshaping = true;
}

/** The value of code in a function that was not followed. Its variables mean nothing outside that function. */
function valueIn(code: Node, block: Block): TracedValue | undefined {
  if (!isFunction(code) && !isClass(code) && code.type !== 'Literal') return undefined;
  const value = new TracedValue(isFunction(code) ? 'function' : isClass(code) ? 'class' : 'unknown', code);
  value.blocks = [block];
  return value;
}

function nestedObject(owner: TracedValue, key: string): TracedValue {
  const member = owner.members.get(key) ?? { blocks: [] };
  owner.members.set(key, member);
  return (member.value ??= new TracedValue('object'));
}

/** Attaches the members that `@property` lists in the comment of a class or a namespace. */
function attachProperties(trace: Trace, block: Block): void {
  const { value } = trace.documented.get(block) ?? {};
  if (!value || !block.mainSection || (value.kind !== 'class' && !hasTag(block, 'namespace'))) return;
  for (const tag of tagsOfKind(block.mainSection, 'property')) {
    const keys = keysOf(tag.name?.text);
    if (!keys || !tag.type) continue;
    const isStatic = value.kind !== 'class' || value.members.has(keys[0] as string);
    const owner = keys.slice(0, -1).reduce(nestedObject, isStatic ? value : value.getPrototype());
    owner.attach(keys.at(-1) as string, { blocks: [], tag });
    trace.needsReshaping = true;
  }
}
