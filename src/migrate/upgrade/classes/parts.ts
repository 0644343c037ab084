// Reads the statements that build a class around a constructor.
import type { TSESTree } from '@typescript-eslint/utils';
import { requiredBy } from '../../../code/commonjs.js';
import { isConstructor, usageOf } from '../../../code/constructors.js';
import { dottedName, staticKeyName } from '../../../code/declarations.js';
import { memberNameOf } from '../../../code/names.js';
import type { DocumentedFile } from '../../../comments/documented-file.js';
import type { Node } from '../../../support/node.js';
import { isIdentifierName } from '../../../types/keywords.js';
import { isInherits } from './inherits.js';

export interface Member {
  /** The name, or the code of a key such as `[Symbol.iterator]`. */
  readonly key: string;
  /** The key as a class writes it. */
  readonly written: string;
  readonly kind: 'method' | 'get' | 'set';
  readonly isStatic: boolean;
  readonly isEnumerable: boolean;
  readonly value: TSESTree.FunctionExpression;
}

/** A statement that a class can take the place of. */
export interface Part {
  readonly statement: Node;
  readonly members: readonly Member[];
  /** The properties of `A.prototype = {…}` that are no methods. They become assignments. */
  readonly values?: readonly TSESTree.Property[];
  /** The `B` of `inherits(A, B)` and of its other forms. */
  readonly parent?: Node | undefined;
  /** The assignment or the call that sets the prototype or its parent. */
  readonly link?: Node;
  readonly replacesPrototype?: boolean;
  readonly setsConstructor?: boolean;
}

/** The constructor whose statements are read. */
export interface Owner {
  readonly file: DocumentedFile;
  readonly name: string;
  /** `A.prototype`, and the `proto` of `var proto = A.prototype`. */
  readonly prototypeNames: ReadonlySet<string | undefined>;
}

/** A function has these already, and an assignment does not change them. */
const FUNCTION_KEYS = new Set(['arguments', 'caller', 'length', 'name', 'prototype']);

export function readPart(owner: Owner, statement: Node): Part | undefined {
  const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  const isAssignment = node?.type === 'AssignmentExpression' && node.operator === '=';
  const part = isAssignment
    ? readAssignment(owner, node)
    : node?.type === 'CallExpression'
      ? readCall(owner, node)
      : undefined;
  return part && { members: [], ...part, statement };
}

function readAssignment(owner: Owner, node: TSESTree.AssignmentExpression): Partial<Part> | undefined {
  const { left, right } = node;
  if (left.type !== 'MemberExpression') return undefined;
  if (dottedName(left) === `${owner.name}.prototype`) {
    const part = readPrototype(owner, right);
    return part && { ...part, link: node, replacesPrototype: true };
  }
  const isStatic = isStaticTarget(owner, left.object);
  if (isStatic === undefined) return undefined;
  const key = memberNameOf(left);
  if (!isStatic && key === 'constructor')
    return dottedName(right) === owner.name ? { setsConstructor: true } : undefined;
  if (!isStatic && key === '__proto__')
    return ownerOfPrototype(right) && { parent: ownerOfPrototype(right), link: node };
  const member = readMember(owner, left.property, left.computed, right, { isStatic });
  return member && { members: [member] };
}

/** Reads `{…}`, `Object.create(B.prototype)` and `Object.assign(Object.create(B.prototype), {…})`. */
function readPrototype(owner: Owner, value: Node): Partial<Part> | undefined {
  if (value.type === 'ObjectExpression') return readObject(owner, value);
  const [first, second, third] = value.type === 'CallExpression' ? value.arguments : [];
  const name = value.type === 'CallExpression' ? dottedName(value.callee) : undefined;
  if (!first || third) return undefined;
  if (name === 'Object.assign') {
    const [base, added] = [readPrototype(owner, first), second && readAssigned(owner, second)];
    const setsConstructor = base?.setsConstructor === true || added?.setsConstructor === true;
    return base?.parent && base.members?.length === 0 && added
      ? { ...added, parent: base.parent, setsConstructor }
      : undefined;
  }
  const parent = name === 'Object.create' ? ownerOfPrototype(first) : undefined;
  const defined = second ? readDescriptors(owner, second, false) : { members: [] };
  return parent && defined && { ...defined, parent };
}

function readCall(owner: Owner, node: TSESTree.CallExpression): Partial<Part> | undefined {
  const [first, second, third] = node.arguments;
  const isStatic = first && isStaticTarget(owner, first);
  if (isStatic === undefined || !second) return undefined;
  if (isInherits(owner.file, node.callee))
    return isStatic && isPlainAccess(second) ? { parent: second, link: node, setsConstructor: true } : undefined;
  switch (dottedName(node.callee)) {
    case 'Object.setPrototypeOf':
      return isStatic ? undefined : ownerOfPrototype(second) && { parent: ownerOfPrototype(second), link: node };
    case 'Object.assign':
      return isStatic || third ? undefined : readAssigned(owner, second);
    case 'Object.defineProperty':
      return third && readDescriptor(owner, second, true, third, isStatic);
    case 'Object.defineProperties':
      return readDescriptors(owner, second, isStatic);
    default:
      return undefined;
  }
}

function readObject(owner: Owner, { properties }: TSESTree.ObjectExpression): Partial<Part> | undefined {
  const [members, values]: [Member[], TSESTree.Property[]] = [[], []];
  let setsConstructor = false;
  for (const property of properties) {
    const key = memberNameOf(property);
    if (property.type !== 'Property' || key === '__proto__') return undefined;
    const kind = property.kind === 'init' ? 'method' : property.kind;
    const member = readMember(owner, property.key, property.computed, property.value, { kind });
    // `super` in a method of an object literal means the prototype of that object.
    if (/\bsuper\b/.test(owner.file.sourceCode.getText(property)) && (property.method || kind !== 'method'))
      return undefined;
    if (key === 'constructor' && dottedName(property.value) === owner.name) setsConstructor = true;
    else if (member) members.push(member);
    else if (key === undefined || key === 'constructor' || property.method || kind !== 'method') return undefined;
    else values.push(property);
  }
  return { members, values, setsConstructor };
}

/** `Object.assign` runs a getter, and copies only its result. */
function readAssigned(owner: Owner, source: Node): Partial<Part> | undefined {
  const part = source.type === 'ObjectExpression' ? readObject(owner, source) : undefined;
  return part?.members?.every(({ kind }) => kind === 'method') ? part : undefined;
}

function readDescriptors(owner: Owner, object: Node, isStatic: boolean): Partial<Part> | undefined {
  if (object.type !== 'ObjectExpression') return undefined;
  const parts = object.properties.map((each) =>
    each.type === 'Property' ? readDescriptor(owner, each.key, each.computed, each.value, isStatic) : undefined,
  );
  if (!parts.every((part) => part !== undefined)) return undefined;
  return {
    members: parts.flatMap(({ members = [] }) => members),
    setsConstructor: parts.some((part) => part.setsConstructor),
  };
}

function readDescriptor(
  owner: Owner,
  key: Node,
  isComputed: boolean,
  descriptor: Node,
  isStatic: boolean,
): Partial<Part> | undefined {
  const properties = descriptor.type === 'ObjectExpression' ? descriptor.properties : [];
  const fields = new Map(properties.map((each) => [memberNameOf(each), each.type === 'Property' ? each.value : each]));
  const flags = ['configurable', 'enumerable', 'writable'].flatMap((name) => fields.get(name) ?? []);
  const isOn = (name: string): boolean => Boolean((fields.get(name) as TSESTree.Literal | undefined)?.value);
  const value = fields.get('value');
  if (flags.some(({ type }) => type !== 'Literal')) return undefined;
  if (!isStatic && staticKeyName(key, isComputed) === 'constructor')
    return value && dottedName(value) === owner.name ? { setsConstructor: true } : undefined;
  // A method of a class can be overwritten.
  if (value && !isOn('writable')) return undefined;
  const members = (['get', 'set', 'method'] as const).flatMap((kind) => {
    const code = kind === 'method' ? value : fields.get(kind);
    return (
      (code && readMember(owner, key, isComputed, code, { kind, isStatic, isEnumerable: isOn('enumerable') })) ?? []
    );
  });
  members.sort((a, b) => a.value.range[0] - b.value.range[0]);
  return members.length > 0 && members.length + flags.length === properties.length ? { members } : undefined;
}

function readMember(
  { file }: Owner,
  keyNode: Node,
  isComputed: boolean,
  value: Node,
  form: Partial<Member>,
): Member | undefined {
  const { kind = 'method', isStatic = false, isEnumerable = true } = form;
  const text = file.sourceCode.getText(keyNode);
  const key = staticKeyName(keyNode, isComputed) ?? (/^Symbol\.\w+$/.test(text) ? `[${text}]` : undefined);
  if (key === undefined || key === 'constructor' || value.type !== 'FunctionExpression') return undefined;
  // A method has no name by which to call itself.
  const [own] = value.id ? file.sourceCode.getDeclaredVariables(value) : [];
  const fitsKind =
    kind === 'method' ||
    (value.params.length === (kind === 'set' ? 1 : 0) &&
      value.params[0]?.type !== 'RestElement' &&
      !value.async &&
      !value.generator);
  if (own?.references.length || !fitsKind) return undefined;
  if (isStatic && (FUNCTION_KEYS.has(key) || isConstructor(value, usageOf(file, value)))) return undefined;
  const written = isIdentifierName(key) || keyNode.type !== 'Literal' ? key : text;
  return { key, written, kind, isStatic, isEnumerable, value };
}

/** Whether the node is the constructor or its prototype. Returns `undefined` if it is neither. */
function isStaticTarget({ name, prototypeNames }: Owner, node: Node): boolean | undefined {
  const target = dottedName(node);
  return target === name ? true : prototypeNames.has(target) ? false : undefined;
}

/** The `B` of `B.prototype`. */
export function ownerOfPrototype(node: Node): Node | undefined {
  const isPrototype = node.type === 'MemberExpression' && memberNameOf(node) === 'prototype';
  return isPrototype && isPlainAccess(node.object) ? node.object : undefined;
}

/** `a.B` or `require('a').B`. */
function isPlainAccess(node: Node): boolean {
  return dottedName(node) !== undefined || requiredBy(node) !== undefined;
}
