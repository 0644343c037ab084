/** What a name is looked up as: `A` is a type, the `A` of `typeof A` a value, and that of `A.B` a namespace. */
export type Meaning = 'type' | 'value' | 'namespace';

/** How many type arguments a type takes. Both are 0 unless it is generic. */
export interface Arity {
  readonly min: number;
  readonly max: number;
}

/** What the declarations of a name make of it. A class is a type and a value; a function is only a value. */
export interface Shape {
  readonly isType: boolean;
  readonly isValue: boolean;
  readonly isNamespace: boolean;
  /** Every type has one, and only `UNKNOWN` lacks it. */
  readonly arity?: Arity | undefined;
  /** The value is a function or a class expression. TypeScript 5.9 and 6 may read its name as its instances. */
  readonly isCallable?: boolean | undefined;
  /** The value is a class, whether or not its name is a type too: `InstanceType<typeof A>` is its instances. */
  readonly isClass?: boolean | undefined;
  /** The value is a number or a string, written out. */
  readonly isLiteral?: boolean | undefined;
  /** What a namespace holds, as far as it is known. */
  readonly members?: ReadonlyMap<string, Shape> | undefined;
}

export const NOT_GENERIC: Arity = { min: 0, max: 0 };

export const VALUE: Shape = { isType: false, isValue: true, isNamespace: false };
export const LITERAL: Shape = { ...VALUE, isLiteral: true };
export const CALLABLE: Shape = { ...VALUE, isCallable: true };
export const CLASS_VALUE: Shape = { ...CALLABLE, isClass: true };
export const ENUM: Shape = { isType: true, isValue: true, isNamespace: true, arity: NOT_GENERIC };
/** May be anything. */
export const UNKNOWN: Shape = { isType: true, isValue: true, isNamespace: true };

export function typeShape(arity = NOT_GENERIC): Shape {
  return { isType: true, isValue: false, isNamespace: false, arity };
}

export function classShape(arity = NOT_GENERIC): Shape {
  return { isType: true, isValue: true, isNamespace: false, isClass: true, arity };
}

export function namespaceShape(members?: ReadonlyMap<string, Shape>): Shape {
  return { isType: false, isValue: false, isNamespace: true, members };
}

/** `shape` inside the namespaces of `path`, the outermost first. */
export function nestedShape(path: readonly string[], shape: Shape): Shape {
  return path.reduceRight((inner, name) => namespaceShape(new Map([[name, inner]])), shape);
}

/** The arity of a list of type parameters, given for each whether it has a default. */
export function arityOf(hasDefault: readonly boolean[]): Arity {
  return { min: hasDefault.lastIndexOf(false) + 1, max: hasDefault.length };
}

export function isKnown(shape: Shape): boolean {
  return !shape.isType || shape.arity !== undefined;
}

export function hasMeaning(shape: Shape, meaning: Meaning): boolean {
  return meaning === 'type' ? shape.isType : meaning === 'value' ? shape.isValue : shape.isNamespace;
}

export function memberShape(shape: Shape | undefined, path: readonly string[]): Shape | undefined {
  return path.reduce((outer, name) => outer?.members?.get(name), shape);
}

/** Declarations of one name merge, as an interface and a variable do. */
export function mergeShapes(shapes: readonly Shape[]): Shape | undefined {
  if (shapes.length < 2) return shapes[0];
  const arities = shapes.flatMap(({ arity }) => arity ?? []);
  const members = shapes.flatMap((shape) => [...(shape.members ?? [])]);
  return {
    isType: shapes.some((shape) => shape.isType),
    isValue: shapes.some((shape) => shape.isValue),
    isNamespace: shapes.some((shape) => shape.isNamespace),
    isCallable: shapes.some((shape) => shape.isCallable),
    isClass: shapes.some((shape) => shape.isClass),
    arity: arities.length > 0 ? arities.reduce(widerArity) : undefined,
    members: members.length > 0 ? mergeByName(members) : undefined,
  };
}

function widerArity(a: Arity, b: Arity): Arity {
  return { min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) };
}

export function mergeByName(declarations: Iterable<readonly [string, Shape]>): Map<string, Shape> {
  const groups = new Map<string, Shape[]>();
  for (const [name, shape] of declarations) addTo(groups, name, shape);
  return new Map([...groups].map(([name, shapes]) => [name, mergeShapes(shapes) as Shape]));
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}
