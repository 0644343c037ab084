// What sort of value a type describes, as far as the comments and the libraries show.
import { declaredValue, isClass } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import type { Definition } from '../../names/definition.js';
import { aliasTagOf, resolveReference, shapeOf } from '../../names/resolve.js';
import type { ImportNode, ReferenceNode } from '../../types/tree.js';
import { alternativesOf, type TypePart } from '../results/alternatives.js';

/** An `instance` is known to be nothing else in this list. A `subclass` may inherit from anything. */
export type Nature =
  | 'any'
  | 'array'
  | 'async-iterable'
  | 'function'
  | 'instance'
  | 'iterable'
  | 'never'
  | 'object'
  | 'primitive'
  | 'promise'
  | 'subclass'
  | 'template'
  | 'thenable'
  | 'unknowable';

const NAMES_BY_NATURE: readonly [Nature, string][] = [
  ['any', 'any'],
  ['array', 'Array ReadonlyArray'],
  ['async-iterable', 'AsyncGenerator AsyncIterable AsyncIterableIterator AsyncIterator'],
  ['instance', 'ArrayLike ReadonlyMap ReadonlySet'],
  ['iterable', 'Generator Iterable IterableIterator Iterator'],
  ['never', 'never'],
  ['object', 'object Object Record unknown'],
  ['primitive', 'bigint boolean false null number string symbol true undefined void'],
  ['promise', 'Promise'],
  ['subclass', 'this'],
  ['thenable', 'PromiseLike'],
];
const BUILT_IN = new Map(NAMES_BY_NATURE.flatMap(([nature, names]) => names.split(' ').map((name) => [name, nature])));

/** The nature of each alternative of a type. Aliases that only lead to each other are unknowable. */
export function naturesOf(file: DocumentedFile, part: TypePart): Nature[] {
  const natures = alternativesOf(file, part).map((alternative) => natureOf(file, alternative));
  return natures.length > 0 ? natures : ['unknowable'];
}

export function isOnly(natures: readonly Nature[], ...expected: Nature[]): boolean {
  return natures.every((nature) => expected.includes(nature));
}

function natureOf(file: DocumentedFile, { type, node }: TypePart): Nature {
  switch (node.kind) {
    case 'star':
    case 'unknown-mark':
      return 'any';
    case 'literal':
    case 'template':
    case 'predicate':
      return 'primitive';
    case 'array':
    case 'tuple':
      return 'array';
    case 'operator':
      return node.operator === 'readonly' ? 'array' : 'primitive';
    case 'function':
    case 'closure-function':
      return 'function';
    case 'object':
      return node.members.every(({ kind }) => kind === 'property' || kind === 'index-signature')
        ? 'object'
        : 'unknowable';
    case 'import':
      return node.isQuery ? 'unknowable' : natureOfShape(file, type, node);
    case 'reference':
      return natureOfName(file, type, node);
    default:
      return 'unknowable';
  }
}

function natureOfName(file: DocumentedFile, type: TagType, node: ReferenceNode): Nature {
  const definition = resolveReference(file, type, node);
  switch (definition?.kind) {
    case 'keyword':
      return BUILT_IN.get(node.name.text) ?? 'unknowable';
    case 'library':
      // A library type without a value, such as `Parameters<F>`, may stand for anything.
      return (
        BUILT_IN.get(node.name.text) ?? (natureOfShape(file, type, node) === 'subclass' ? 'instance' : 'unknowable')
      );
    case 'template':
      return definition.tag.type || definition.tag.section.kind === 'typedef' ? 'unknowable' : 'template';
    case 'typedef':
      return natureOfAlias(aliasTagOf(file, type, node)?.kind);
    default:
      return isBaseClass(definition) && node.name.text === node.name.head
        ? 'instance'
        : natureOfShape(file, type, node);
  }
}

function natureOfAlias(kind: string | undefined): Nature {
  return kind === 'callback' ? 'function' : 'unknowable';
}

function natureOfShape(file: DocumentedFile, type: TagType, node: ReferenceNode | ImportNode): Nature {
  const shape = shapeOf(file, type, node);
  return shape?.isType && shape.isValue && !/Promise$/.test(type.textOf(node).split('<', 1)[0] ?? '')
    ? 'subclass'
    : 'unknowable';
}

function isBaseClass(definition: Definition | undefined): boolean {
  const declaration = definition?.kind === 'variable' ? definition.variable.defs[0]?.node : undefined;
  const value = declaration && declaredValue(declaration);
  return isClass(value) && !value.superClass;
}
