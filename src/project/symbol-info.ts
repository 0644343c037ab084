import type { TSESTree } from '@typescript-eslint/utils';
import type { Section } from '../comments/model.js';
import { isAlias, templatesOf } from '../comments/templates.js';
import { addTo } from '../support/add-to.js';

/** What a name is looked up as: `A` is a type, the `A` of `typeof A` a value, and that of `A.B` a namespace. */
export type Meaning = 'type' | 'value' | 'namespace';

/** How many type arguments a type takes. Both are 0 unless it is generic. */
export interface Arity {
  readonly min: number;
  readonly max: number;
}

/** What the declarations of a name make of it. A class is a type and a value; a function is only a value. */
export interface SymbolInfo {
  readonly isType: boolean;
  readonly isValue: boolean;
  readonly isNamespace: boolean;
  /** Every type has one, and only `UNKNOWN` lacks it. */
  readonly arity?: Arity | undefined;
  /** The value is a function or a class expression. TypeScript 5.9 and 6 may read its name as its instances. */
  readonly isCallable?: boolean | undefined;
  /** The value is a class, whether or not its name is a type too: `InstanceType<typeof A>` is its instances. */
  readonly isClass?: boolean | undefined;
  /** As a type, the value can only mean its `typeof`: it is a number, a string, a unique symbol or a JSON file. */
  readonly isLiteral?: boolean | undefined;
  /** The value is a plain object literal below an `@enum` tag. */
  readonly isEnumObject?: boolean | undefined;
  /** What a namespace holds, as far as it is known. */
  readonly members?: Members | undefined;
}

/** They can only be looked up, because those of a global namespace may be spread over thousands of files. */
export type Members = Pick<ReadonlyMap<string, SymbolInfo>, 'get'>;

export const NOT_GENERIC: Arity = { min: 0, max: 0 };

export const VALUE: SymbolInfo = { isType: false, isValue: true, isNamespace: false };
export const LITERAL: SymbolInfo = { ...VALUE, isLiteral: true };
export const ENUM_OBJECT: SymbolInfo = { ...VALUE, isEnumObject: true };
export const CALLABLE: SymbolInfo = { ...VALUE, isCallable: true };
export const CLASS_VALUE: SymbolInfo = { ...CALLABLE, isClass: true };
export const ENUM: SymbolInfo = { isType: true, isValue: true, isNamespace: true, arity: NOT_GENERIC };
/** May be anything. */
export const UNKNOWN: SymbolInfo = { isType: true, isValue: true, isNamespace: true };

export function typeSymbol(arity = NOT_GENERIC): SymbolInfo {
  return { isType: true, isValue: false, isNamespace: false, arity };
}

export function classSymbol(arity = NOT_GENERIC): SymbolInfo {
  return { isType: true, isValue: true, isNamespace: false, isClass: true, arity };
}

export function namespaceSymbol(members?: ReadonlyMap<string, SymbolInfo>): SymbolInfo {
  return { isType: false, isValue: false, isNamespace: true, members };
}

/** `symbol` inside the namespaces of `path`, the outermost first. */
export function nestedSymbol(path: readonly string[], symbol: SymbolInfo): SymbolInfo {
  return path.reduceRight((inner, name) => namespaceSymbol(new Map([[name, inner]])), symbol);
}

/** The arity of a list of type parameters, given for each whether it has a default. */
export function arityOf(hasDefault: readonly boolean[]): Arity {
  return { min: hasDefault.lastIndexOf(false) + 1, max: hasDefault.length };
}

export function isKnown(symbol: SymbolInfo): boolean {
  return !symbol.isType || symbol.arity !== undefined;
}

export function isOnlyType({ isType, isValue, isNamespace }: SymbolInfo): boolean {
  return isType && !isValue && !isNamespace;
}

export function hasMeaning(symbol: SymbolInfo, meaning: Meaning): boolean {
  return meaning === 'type' ? symbol.isType : meaning === 'value' ? symbol.isValue : symbol.isNamespace;
}

export function memberSymbol(symbol: SymbolInfo | undefined, path: readonly string[]): SymbolInfo | undefined {
  return path.reduce((outer, name) => outer?.members?.get(name), symbol);
}

/** All members of a symbol that comes from a summary. Those of a global that was looked up cannot be listed. */
export function listedMembersOf({ members }: SymbolInfo): ReadonlyMap<string, SymbolInfo> {
  return members instanceof Map ? (members as ReadonlyMap<string, SymbolInfo>) : new Map();
}

/** Declarations of one name merge, as an interface and a variable do. */
export function mergeSymbols(symbols: readonly SymbolInfo[]): SymbolInfo | undefined {
  if (symbols.length < 2) return symbols[0];
  const maps = symbols.map(listedMembersOf).filter(({ size }) => size > 0);
  const members = maps.length < 2 ? maps[0] : mergeByName(maps.flatMap((map) => [...map]));
  return { ...mergeMeanings(symbols), members: members };
}

/** Like `mergeSymbols`, but leaves out the members. */
export function mergeMeanings(symbols: readonly SymbolInfo[]): SymbolInfo {
  const arities = symbols.flatMap(({ arity }) => arity ?? []);
  return {
    isType: symbols.some((symbol) => symbol.isType),
    isValue: symbols.some((symbol) => symbol.isValue),
    isNamespace: symbols.some((symbol) => symbol.isNamespace),
    isCallable: symbols.some((symbol) => symbol.isCallable),
    isClass: symbols.some((symbol) => symbol.isClass),
    isEnumObject: symbols.some((symbol) => symbol.isEnumObject),
    arity: arities.length > 0 ? arities.reduce(widerArity) : undefined,
  };
}

function widerArity(a: Arity, b: Arity): Arity {
  return { min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) };
}

export function mergeByName(declarations: Iterable<readonly [string, SymbolInfo]>): Map<string, SymbolInfo> {
  const groups = new Map<string, SymbolInfo[]>();
  for (const [name, symbol] of declarations) addTo(groups, name, symbol);
  return new Map([...groups].map(([name, symbols]) => [name, mergeSymbols(symbols) as SymbolInfo]));
}

export function templateArity(section: Section | undefined): Arity {
  const templates = section ? [...templatesOf(section).values()] : [];
  // Until check-typedefs splits a block of several typedefs, it is not known whose type parameters they are.
  const isShared =
    templates.length > 0 && section !== undefined && isAlias(section) && section.block.sections.length > 1;
  return arityOf(templates.map((template) => isShared || !!template.parameter.defaultType));
}

/** The arity of TypeScript's own `<A, B = C>`. */
export function writtenArity(parameters: TSESTree.TSTypeParameterDeclaration | undefined): Arity {
  return arityOf(parameters?.params.map((parameter) => Boolean(parameter.default)) ?? []);
}

/** The symbol of a declaration whose syntax alone settles it. */
export function symbolOfDeclaration(node: TSESTree.Node): SymbolInfo | undefined {
  if (node.type === 'FunctionDeclaration' || node.type === 'TSDeclareFunction') return CALLABLE;
  if (node.type === 'TSEnumDeclaration') return ENUM;
  const isType = node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration';
  return isType ? typeSymbol(writtenArity(node.typeParameters)) : undefined;
}
