// The steps of functions, classes and object literals.
import type { TSESTree } from '@typescript-eslint/utils';
import { isModuleExports } from '../../../code/commonjs.js';
import { type ClassNode, type FunctionNode, memberKindOf } from '../../../code/declarations.js';
import { keysInCode } from '../../../code/names.js';
import type { Node } from '../../../support/node.js';
import { constructorOf } from '../code-forms.js';
import type { FlowReader } from './read-flow.js';
import { NOTHING, PARENT, type Slot } from './steps.js';

export function readFunction(reader: FlowReader, node: FunctionNode, start = node.range[0]): Slot {
  const outer = reader.frame;
  const [to, result] = [reader.slot(), reader.slot()];
  const own = { self: reader.slot(), rest: reader.slot() };
  const isArrow = node.type === 'ArrowFunctionExpression';
  reader.frame = { ...outer, ...(isArrow ? {} : own), result };
  const parameters = node.params.flatMap((parameter) => {
    const slot = parameter.type === 'RestElement' ? own.rest : reader.slot();
    reader.bind(parameter, slot);
    return slot === own.rest ? [] : slot;
  });
  reader.steps.push({ kind: 'function', to, signature: { ...own, start, parameters, result } });
  if (node.id) reader.bind(node.id, to);
  reader.copy(result, reader.read(node.body));
  reader.frame = outer;
  return to;
}

export function readClass(reader: FlowReader, node: ClassNode): Slot {
  const outer = reader.frame;
  const parent = reader.read(node.superClass);
  reader.frame = { ...outer, parent };
  const constructor = constructorOf(node);
  const [start] = node.range;
  const to = constructor ? readFunction(reader, constructor, start) : readDefaultConstructor(reader, start);
  const prototype = reader.load(to, 'prototype');
  if (node.id) reader.bind(node.id, to);
  reader.store(to, PARENT, parent);
  reader.store(prototype, PARENT, reader.load(parent, 'prototype'));
  const instance = reader.call(to, [], { isNew: true });
  for (const member of node.body.body) {
    const isStatic = member.type === 'StaticBlock' || ('static' in member && member.static);
    reader.frame = { ...outer, parent, self: isStatic ? to : instance };
    if (member.type === 'StaticBlock') reader.read(member);
    else if (member.type === 'PropertyDefinition') readMember(reader, reader.frame.self, member);
    else if (member.type === 'MethodDefinition' && member.value !== constructor)
      readMember(reader, isStatic ? to : prototype, member);
  }
  reader.frame = outer;
  return to;
}

/** `constructor(...values) { super(...values); }` */
function readDefaultConstructor(reader: FlowReader, start: number): Slot {
  const [to, self, rest] = [reader.slot(), reader.slot(), reader.slot()];
  reader.steps.push({ kind: 'function', to, signature: { start, parameters: [], rest, self, result: NOTHING } });
  if (reader.frame.parent) reader.call(reader.frame.parent, [], { self, spread: rest, otherwise: 'passedOut' });
  return to;
}

export function readObject(reader: FlowReader, { properties, parent }: TSESTree.ObjectExpression): Slot {
  const object = reader.object(isModuleExports(keysInCode(parent)) || parent.type === 'ExportDefaultDeclaration');
  for (const property of properties) {
    if (property.type === 'Property') readMember(reader, object, property);
    else reader.spreadInto(object, reader.read(property.argument));
  }
  return object;
}

function readMember(reader: FlowReader, owner: Slot, member: Node & { readonly value: Node | null }): void {
  const [key, value, kind] = [reader.memberKeyOf(member), reader.read(member.value), memberKindOf(member)];
  if (kind !== 'get' && kind !== 'set') return reader.store(owner, key, value);
  reader.store(owner, `${kind} ${key}`, value);
  reader.store(owner, key, reader.call(value, [], { self: owner }));
}
