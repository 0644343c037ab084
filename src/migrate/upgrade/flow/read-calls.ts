// The steps of a call. The functions of the language that move values around are known by name.
import type { TSESTree } from '@typescript-eslint/utils';
import { requiredBy } from '../../../code/commonjs.js';
import { dottedName, staticKeyName } from '../../../code/declarations.js';
import { memberNameOf, outermostAccess } from '../../../code/names.js';
import type { Node } from '../../../support/node.js';
import { isInherits } from '../classes/inherits.js';
import type { FlowReader } from './read-flow.js';
import { specifierOf } from './read-modules.js';
import { ANY_KEY, ITEM, NOTHING, PARENT, type Slot } from './steps.js';

type Invocation = TSESTree.CallExpression | TSESTree.NewExpression;

/** Functions of other packages that only compare, print or test their arguments. */
const INSPECTING =
  /^(?:assert|assume|expect|should|console|debug|JSON|t)\b|(?:^|\.)(?:should|is[A-Z]\w*|instance[oO]f|captureStackTrace|toString|inspect|format)\b/;
/** The helpers of lodash and jQuery that use `for…in`. */
const LISTING = /(?:^|\.)(?:(?:assign|for|functions|keys|toPairs|values)In|defaults|extend|merge)$/;
const ITERATING = /^(?:every|filter|find\w*|flatMap|forEach|map|reduce|some|sort)$/;
const ADDING = /^(?:add|concat|push|set|splice|unshift)$/;
const TAKING = /^(?:at|find|findLast|get|pop|shift)$/;
const KEEPING = /^(?:concat|filter|flat|reverse|slice|sort|splice|values)$/;
const SEARCHING = /^(?:delete|has|includes|indexOf|isPrototypeOf)$/;

export function readCall(reader: FlowReader, node: Invocation): Slot {
  const { callee } = node;
  const name = calleeTextOf(callee);
  if (dottedName(callee) === 'require') return reader.import({ specifier: specifierOf(node.arguments[0]) });
  const owner = callee.type === 'MemberExpression' ? reader.read(callee.object) : NOTHING;
  const key = callee.type === 'MemberExpression' ? reader.memberKeyOf(callee) : undefined;
  const target = key === undefined ? reader.read(callee) : reader.load(owner, key);
  const values = node.arguments.map((argument) => reader.read(argument));
  reader.line = callee.loc.end.line;
  const known = readBuiltIn(reader, node, name, values);
  if (known !== undefined) return known;

  const [first = NOTHING, ...others] = values;
  const spread = reader.oneOf(values.filter((_, index) => node.arguments[index]?.type === 'SpreadElement'));
  const otherwise = LISTING.test(name) ? 'allKeys' : INSPECTING.test(name) ? 'inspected' : 'passedOut';
  // `assert.throws(A)`, `expect(A).toThrow()` and `JSON.parse(text, A)` call `A`.
  if (/(?:throws?|rejects)$/i.test(name) || isExpectedToThrow(node)) reader.use(first, 'called');
  if (name.startsWith('JSON.')) reader.use(others[0] ?? NOTHING, 'called');
  if (node.type === 'NewExpression') {
    reader.use(target, 'constructed');
    return reader.call(target, values, { spread, otherwise, isNew: true });
  }
  if (callee.type === 'Super') return reader.call(target, values, { spread, otherwise, self: reader.frame.self });
  if (key === 'call' || key === 'apply' || key === 'bind') {
    reader.use(owner, key === 'bind' ? 'bound' : 'called', node);
    const list = key === 'apply' ? reader.load(others[0] ?? NOTHING, ITEM) : spread;
    const result = reader.call(owner, key === 'apply' ? [] : others, { spread: list, otherwise, self: first });
    // The result of `slice.call(arguments)` has the items of its first argument.
    return key === 'bind' ? owner : name.endsWith('slice.call') ? first : result;
  }
  reader.use(target, 'called');
  if (key === undefined) reader.use(target, 'detached');
  const ofCollection = key === undefined ? undefined : readCollectionMethod(reader, owner, key, values);
  const isOfSuper = callee.type === 'MemberExpression' && callee.object.type === 'Super';
  const receiver = isOfSuper ? { self: reader.frame.self } : { self: owner, key };
  const result = reader.call(target, values, {
    spread,
    ...receiver,
    otherwise: SEARCHING.test(key ?? '') ? undefined : otherwise,
    isOfCollection: ofCollection !== undefined,
  });
  return reader.oneOf([result, ofCollection ?? NOTHING]);
}

function isExpectedToThrow(node: Node): boolean {
  const access = outermostAccess(node);
  return access !== node && /throw/i.test(memberNameOf(access) ?? '');
}

/** `a().b` for `a(1).b`, and `assert.ok` for `require('assert').ok`. */
function calleeTextOf(node: Node): string {
  if (node.type === 'CallExpression')
    return requiredBy(node)?.specifier.replace(/^node:/, '') ?? `${calleeTextOf(node.callee)}()`;
  return node.type === 'MemberExpression'
    ? `${calleeTextOf(node.object)}.${memberNameOf(node)}`
    : (dottedName(node) ?? '');
}

/** Returns `undefined` for any other function. */
function readBuiltIn(reader: FlowReader, node: Invocation, name: string, values: readonly Slot[]): Slot | undefined {
  const [first = NOTHING, second = NOTHING, third = NOTHING] = values;
  if (isInherits(reader.file, node.callee)) {
    reader.use(first, 'newPrototype', node);
    reader.store(reader.load(first, 'prototype'), PARENT, reader.load(second, 'prototype'));
    reader.store(first, 'super_', second);
    return NOTHING;
  }
  if (/\b(?:hasOwn|hasOwnProperty|propertyIsEnumerable)(?:\.call)?$/.test(name)) {
    const owner =
      node.callee.type === 'MemberExpression' && values.length < 2 ? reader.slots.get(node.callee.object) : first;
    reader.use(owner ?? NOTHING, name.includes('Enumerable') ? 'ownKeys' : 'testedForKey');
    return NOTHING;
  }
  switch (name.replace(/^Reflect\./, 'Object.')) {
    case 'Object.assign':
      for (const source of values.slice(1)) reader.spreadInto(first, source);
      return first;
    case 'Object.create':
    case 'Object.setPrototypeOf': {
      const [object, parent] = name === 'Object.create' ? [reader.object(), first] : [first, second];
      reader.store(object, PARENT, parent);
      if (name === 'Object.create') defineProperties(reader, object, node.arguments[1]);
      return object;
    }
    case 'Object.defineProperties':
      defineProperties(reader, first, node.arguments[1]);
      return first;
    case 'Object.getPrototypeOf':
      return reader.load(first, PARENT);
    case 'Object.defineProperty':
      defineProperty(reader, first, node.arguments[1] && staticKeyName(node.arguments[1], true), third);
      return first;
    case 'Object.keys':
    case 'Object.values':
    case 'Object.entries': {
      reader.use(first, 'ownKeys');
      const members = name === 'Object.keys' ? NOTHING : reader.load(first, ANY_KEY);
      return reader.list(name === 'Object.entries' ? reader.list(members) : members);
    }
    case 'Object.getOwnPropertyNames':
    case 'Object.getOwnPropertyDescriptor':
    case 'Object.ownKeys':
      reader.use(first, 'testedForKey');
      return reader.list();
    case 'Object.apply':
      reader.use(first, 'called');
      return reader.call(first, [], { self: second, spread: reader.load(third, ITEM), otherwise: 'passedOut' });
    case 'Object.construct':
      reader.use(first, 'constructed');
      return reader.call(first, [], { spread: reader.load(second, ITEM), isNew: true });
    case 'Object.freeze':
    case 'Object.seal':
    case 'Promise.resolve':
    case 'Promise.all':
      return first;
    case 'Array.from':
      return second ? readCollectionMethod(reader, first, 'map', values.slice(1)) : first;
    case 'Map':
    case 'WeakMap':
      return reader.list(reader.load(reader.load(first, ITEM), ITEM));
    case 'Array':
    case 'Set':
    case 'WeakSet':
      return reader.list(reader.load(first, ITEM));
    default:
      return undefined;
  }
}

function defineProperty(reader: FlowReader, owner: Slot, name: string | undefined, descriptor: Slot): void {
  const key = name ?? ANY_KEY;
  const [value, getter, setter] = ['value', 'get', 'set'].map((part) => reader.load(descriptor, part)) as [
    Slot,
    Slot,
    Slot,
  ];
  if (key === 'prototype') reader.use(owner, 'newPrototype');
  reader.store(owner, `get ${key}`, reader.oneOf([getter, setter]));
  reader.store(owner, key, reader.oneOf([value, reader.call(getter, [], { self: owner })]));
}

function defineProperties(reader: FlowReader, owner: Slot, descriptors: Node | undefined): void {
  for (const property of descriptors?.type === 'ObjectExpression' ? descriptors.properties : [])
    if (property.type === 'Property')
      defineProperty(reader, owner, memberNameOf(property), reader.slots.get(property.value) ?? NOTHING);
}

/** What a method of this name does on an array, a set, a map or a promise. Returns `undefined` if they have none. */
function readCollectionMethod(reader: FlowReader, owner: Slot, key: string, values: readonly Slot[]): Slot | undefined {
  const [callback = NOTHING, self = NOTHING] = values;
  if (key === 'then') {
    for (const handler of values) reader.use(handler, 'called');
    return reader.call(callback, [owner]);
  }
  if (![ITERATING, ADDING, TAKING, KEEPING, SEARCHING].some((pattern) => pattern.test(key))) return undefined;
  const items = reader.load(owner, ITEM);
  for (const value of ADDING.test(key) ? values : [])
    reader.store(owner, ITEM, key === 'concat' ? reader.oneOf([value, reader.load(value, ITEM)]) : value);
  if (ITERATING.test(key)) {
    reader.use(callback, 'called');
    const result = reader.call(callback, key === 'reduce' ? [self, items] : [items], { self });
    if (/map$/i.test(key)) return reader.list(result);
    if (key === 'reduce') return reader.oneOf([result, self]);
  }
  return TAKING.test(key) ? items : KEEPING.test(key) ? owner : NOTHING;
}
