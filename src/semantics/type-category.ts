// What sort of value a type describes, as far as the comments and the libraries show.
import { declaredValue, isClass } from '../code/declarations.js';
import type { DocumentedFile } from '../comments/documented-file.js';
import type { TagType } from '../comments/tag-type.js';
import type { Definition } from '../names/definition.js';
import { aliasTagOf, resolveReference, getSymbolInfo } from '../names/resolve.js';
import type { ImportNode, ReferenceNode } from '../types/tree.js';
import { alternativesOf, type TypePart } from './alternatives.js';

/** An `instance` is known to belong to no other category. A `subclass` may inherit from anything. */
export type TypeCategory =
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

const NAMES_BY_CATEGORY: readonly [TypeCategory, string][] = [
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
const BUILT_IN = new Map(
  NAMES_BY_CATEGORY.flatMap(([category, names]) => names.split(' ').map((name) => [name, category])),
);

/** The category of each alternative of a type. Aliases that only refer to each other are `unknowable`. */
export function categoriesOf(file: DocumentedFile, part: TypePart): TypeCategory[] {
  const categories = alternativesOf(file, part).map((alternative) => categoryOf(file, alternative));
  return categories.length > 0 ? categories : ['unknowable'];
}

export function isOnly(categories: readonly TypeCategory[], ...expected: TypeCategory[]): boolean {
  return categories.every((category) => expected.includes(category));
}

function categoryOf(file: DocumentedFile, { type, node }: TypePart): TypeCategory {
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
      return node.isQuery ? 'unknowable' : categoryOfSymbol(file, type, node);
    case 'reference':
      return categoryOfName(file, type, node);
    default:
      return 'unknowable';
  }
}

function categoryOfName(file: DocumentedFile, type: TagType, node: ReferenceNode): TypeCategory {
  const definition = resolveReference(file, type, node);
  switch (definition?.kind) {
    case 'keyword':
      return BUILT_IN.get(node.name.text) ?? 'unknowable';
    case 'library':
      // A library type without a value, such as `Parameters<F>`, may resolve to anything.
      return (
        BUILT_IN.get(node.name.text) ?? (categoryOfSymbol(file, type, node) === 'subclass' ? 'instance' : 'unknowable')
      );
    case 'template':
      return definition.tag.type || definition.tag.section.kind === 'typedef' ? 'unknowable' : 'template';
    case 'typedef':
      return categoryOfAlias(aliasTagOf(file, type, node)?.kind);
    default:
      return isBaseClass(definition) && node.name.text === node.name.head
        ? 'instance'
        : categoryOfSymbol(file, type, node);
  }
}

function categoryOfAlias(kind: string | undefined): TypeCategory {
  return kind === 'callback' ? 'function' : 'unknowable';
}

function categoryOfSymbol(file: DocumentedFile, type: TagType, node: ReferenceNode | ImportNode): TypeCategory {
  const symbol = getSymbolInfo(file, type, node);
  return symbol?.isType && symbol.isValue && !/Promise$/.test(type.textOf(node).split('<', 1)[0] ?? '')
    ? 'subclass'
    : 'unknowable';
}

function isBaseClass(definition: Definition | undefined): boolean {
  const declaration = definition?.kind === 'variable' ? definition.variable.defs[0]?.node : undefined;
  const value = declaration && declaredValue(declaration);
  return isClass(value) && !value.superClass;
}
