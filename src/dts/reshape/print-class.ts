// Writes a class with all its members. Left to itself, the compiler loses the base class of a constructor function and
// the modifiers of its static members. Function bodies are never checked or run, so they are copied as they are.
import { isClass, isFunction, staticKeyName } from '../../code/declarations.js';
import type { Tag } from '../../comments/model.js';
import { keysOf } from '../../comments/naming-tags.js';
import { findTag, hasTag } from '../../comments/sections.js';
import { referenceName } from '../../types/walk.js';
import { isPlainTag, type MemberPrinter } from './print-members.js';
import { importedNames, resolveName } from './resolve-name.js';
import type { Member, TracedValue } from './traced-value.js';
import { hasSignature } from './value-comments.js';

const CONSTRUCTOR_KINDS = new Set(['param', 'returns', 'throws']);
const DROPPED_KINDS = new Set(['this', 'type', 'property', 'private', 'protected', 'overload']);

/** `head` is the code up to the name. `base` replaces the base class that the value has. */
export function printClass(printer: MemberPrinter, classValue: TracedValue, head: string, base?: string): string {
  const { copier, layout } = printer;
  const { node, blocks } = classValue;
  const name = layout.names.get(classValue) as string;
  const written = new Set(
    (isClass(node) ? node.body.body : []).flatMap((member) =>
      'key' in member ? [`${member.static ? 'static ' : ''}${staticKeyName(member.key, member.computed)}`] : [],
    ),
  );
  // A class or a namespace stays an assignment, because that makes it a type as well as a value. So does all that is
  // assigned to a class that was written as one, which the compiler follows.
  const isAssigned = ({ value }: Member): boolean =>
    value !== undefined &&
    (isClass(node) || (layout.names.has(value) && (layout.isRebuilt(value) || value.source !== undefined)));
  const statics = [...classValue.members].filter(([key]) => !written.has(`static ${key}`));
  const members = [
    ...statics.flatMap(([key, member]) => (isAssigned(member) ? [] : printer.classMember(key, member, 'static '))),
    ...[...classValue.getPrototype().members]
      .filter(([key]) => key !== 'constructor' && !written.has(key))
      .flatMap(([key, member]) => printer.classMember(key, member, '')),
  ];
  const assignments = statics.flatMap(([key, member]) =>
    isAssigned(member) ? printer.assignment(name, key, member) : [],
  );
  const superClass = base ?? baseOf(printer, classValue);
  const own = isClass(node)
    ? copier.code({ start: node.body.range[0] + 1, end: node.body.range[1] - 1 })
    : base === undefined
      ? constructorOf(printer, classValue)
      : '';
  const isOfClass = (tag: Tag): boolean => !CONSTRUCTOR_KINDS.has(tag.kind) && !DROPPED_KINDS.has(tag.kind);
  const comment = isClass(node)
    ? copier.comments(blocks)
    : copier.comments(blocks.slice(-1), (tag) => isPlainTag(tag) && isOfClass(tag)).replace(' * @overload\n', '');
  const declaration = `${head}class ${name}${superClass ? ` extends ${superClass}` : ''} {\n${own}\n;\n${members.join('\n')}\n}`;
  return [comment + declaration, ...assignments].join('\n');
}

/** The base that the code gives, or else the one that `@extends` names, if this file declares or imports it. */
function baseOf(printer: MemberPrinter, value: TracedValue): string | undefined {
  const { instanceOf } = value.getPrototype();
  if (instanceOf) return printer.value(instanceOf);
  const block = value.blocks.at(-1);
  const tag = block && !isClass(value.node) ? findTag(block, 'augments') : undefined;
  const keys = keysOf(referenceName(tag?.type?.tree) ?? tag?.name?.text);
  const named = block && keys && resolveName(printer.layout.trace, keys, block);
  if (named) return named === value ? undefined : printer.value(named);
  return keys && importedNames(printer.layout.trace.file).includes(keys[0] as string) ? keys.join('.') : undefined;
}

function constructorOf({ copier }: MemberPrinter, value: TracedValue): string {
  const { blocks } = value;
  const initializer = initializerOf(value);
  const { node, blocks: own } = isFunction(value.node) || !initializer ? value : initializer;
  // YUIDoc calls a plain object a class. It has a type for its instances, but `new` would throw.
  if (node?.type === 'ObjectExpression') return '/** @protected */\nconstructor(...args) {}';
  const isOfConstructor = ({ kind, section }: Tag): boolean =>
    CONSTRUCTOR_KINDS.has(kind) || kind === 'private' || kind === 'protected' || section.startTag?.kind === kind;
  const comments = copier.comments([own, blocks].find((each) => hasSignature(each.at(-1))) ?? own, isOfConstructor);
  // The class of a helper takes the arguments of its base, or any.
  if (node?.type === 'CallExpression' && !hasSignature(blocks.at(-1)))
    return value.getPrototype().instanceOf ? '' : 'constructor(...args) {}';
  return `${comments}constructor${isFunction(node) ? copier.functionTail(node) : '() {}'}`;
}

/** The member that stands for the constructor of a class that is made from an object. */
function initializerOf(value: TracedValue): TracedValue | undefined {
  const { members } = value.getPrototype();
  const tagged = [...members.values()].find(({ blocks }) => blocks.some((block) => hasTag(block, 'constructs')));
  const usual = value.node?.type === 'CallExpression' ? (members.get('initialize') ?? members.get('init')) : undefined;
  return (tagged ?? members.get('constructor') ?? usual)?.value;
}
