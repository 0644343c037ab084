// Compares two types of one program by what they mean: not by aliases, by order or by the names of parameters.
import ts from 'typescript';
import { added, ALWAYS, type Change, changed, leftovers, lost, NEVER, under, type Use } from './change.js';
import { compareObjects } from './members.js';
import { type Meaning, Pairs } from './pairs.js';
import { printType, printUnion } from './print.js';
import { isNamedType, isNamedValue, isUnresolved, membersOfUnion } from './symbols.js';
import { operationOf } from './type-operators.js';

/** `Box<T>` with a member of the type `Box<T[]>` never repeats. */
const MAX_DEPTH = 24;
/** Types with more differences than this are shown whole. */
const MAX_CHANGES = 8;
const LONGEST_WHOLE_UNION = 4;

interface Named {
  readonly symbol: ts.Symbol;
  readonly meaning: Meaning;
  readonly typeArguments: readonly ts.Type[];
}

export class TypeComparison {
  readonly #known = new Map<ts.Type, Map<ts.Type, readonly Change[]>>();
  /** The position of each type parameter whose declaration has been met. */
  readonly #positions = new Map<ts.Type, number>();
  readonly #partners = new Map<ts.Type, Set<ts.Type>>();
  #depth = 0;

  constructor(
    readonly checker: ts.TypeChecker,
    readonly pairs: Pairs,
  ) {}

  /** Two types that name the same declaration, each on its side, are the same here: that pair is compared once. */
  compare(old: ts.Type, now: ts.Type): readonly Change[] {
    if (old === now || this.#depth > MAX_DEPTH) return [];
    const results = this.#known.get(old) ?? new Map<ts.Type, readonly Change[]>();
    this.#known.set(old, results);
    if (!results.has(now)) {
      // A recursive type is the same until a part of it shows otherwise.
      results.set(now, []);
      this.#depth++;
      results.set(now, this.#compareNames(old, now) ?? this.#compareNested(old, now));
      this.#depth--;
    }
    return results.get(now) as readonly Change[];
  }

  /** Looks past the aliases of a pair's own types. `type A = Box<string>` is still compared by the name `Box`. */
  compareDeclared(old: ts.Type, now: ts.Type): readonly Change[] {
    const isReference = (type: ts.Type): boolean => type.aliasSymbol !== undefined && this.#namesOf(type).length > 1;
    const byName = isReference(old) || isReference(now) ? this.#compareNames(old, now, false) : undefined;
    return byName ?? this.compareContents(old, now);
  }

  /** Looks into two types even if they are a pair. */
  compareContents(old: ts.Type, now: ts.Type): readonly Change[] {
    const { checker } = this;
    if (old === now || isUnresolved(checker, old) || isUnresolved(checker, now)) return [];
    if (old.isUnion() || now.isUnion()) return this.#compareUnions(membersOfUnion(old), membersOfUnion(now));
    if (old.isIntersection() && now.isIntersection()) {
      const [gone, come] = this.#leftovers(old.types, now.types);
      if (gone.length + come.length === 0) return [];
    }
    if (old.isTypeParameter() && now.isTypeParameter())
      return this.#isSameParameter(old, now) ? [] : this.#replaced([old], [now]);
    const [a, b] = [operationOf(checker, old), operationOf(checker, now)];
    if (a ?? b) {
      const isSame = a && b && a.operator === b.operator && this.#compareLists(a.operands, b.operands)?.length === 0;
      return isSame ? [] : this.#replaced([old], [now]);
    }
    if (!this.#hasMembers(old) || !this.#hasMembers(now))
      return isSameLiteral(old, now) ? [] : this.#replaced([old], [now]);
    if (checker.isArrayType(old) || checker.isTupleType(old) || checker.isArrayType(now) || checker.isTupleType(now))
      return this.#compareInstances(old, now) ?? this.#replaced([old], [now]);
    const changes = compareObjects(this, old, now);
    // Nobody wants to hear that `Function` has `apply`, and `() => void` has not.
    const isWhole = this.#isForeign(old) || this.#isForeign(now);
    return changes.length > 0 && isWhole ? this.#replaced([old], [now]) : changes;
  }

  /** What may be left out takes `undefined`, whether or not the compiler writes that. */
  compareOptional(old: ts.Type, now: ts.Type): readonly Change[] {
    const defined = (type: ts.Type): ts.Type[] =>
      membersOfUnion(type).filter(({ flags }) => !(flags & ts.TypeFlags.Undefined));
    return this.#compareNames(old, now) ?? this.#compareUnions(defined(old), defined(now));
  }

  compareTypeParameters(old: readonly ts.Type[], now: readonly ts.Type[]): Change[] {
    const { checker } = this;
    const print = (list: readonly ts.Type[]) => (): string =>
      `<${list.map((each) => printType(checker, each)).join(', ')}>`;
    if (old.length !== now.length) return [changed('type parameters', print(old), print(now), ALWAYS)];
    for (const [index, a] of old.entries()) {
      const b = now[index] as ts.Type;
      this.#positions.set(a, index).set(b, index);
      this.#partners.set(a, (this.#partners.get(a) ?? new Set()).add(b));
    }
    return old.flatMap((a, index) => {
      const b = now[index] as ts.Type;
      const [x, y] = [a, b].map((each) => boundsOf(checker, each)) as [Bounds, Bounds];
      const constraint = under(
        { kind: 'inner', name: `the constraint of ${a.symbol.name}` },
        this.compare(x.constraint, y.constraint),
      );
      const printDefault = (type: ts.Type) => (): string => `${a.symbol.name} = ${printType(checker, type)}`;
      const defaults = x.default
        ? y.default
          ? under({ kind: 'inner', name: `the default of ${a.symbol.name}` }, this.compare(x.default, y.default))
          : [lost('default', printDefault(x.default), ALWAYS)]
        : y.default
          ? [added('default', printDefault(y.default), NEVER)]
          : [];
      // A consumer gives the type argument.
      return [...constraint.map((change) => ({ ...change, breaks: () => change.breaks('give') })), ...defaults];
    });
  }

  #compareNested(old: ts.Type, now: ts.Type): readonly Change[] {
    const changes = this.#compareInstances(old, now) ?? this.compareContents(old, now);
    const [a, b] = [old, now].map((type) => (type.isClassOrInterface() ? type.symbol.name : undefined));
    const areOtherClasses = a !== undefined && b !== undefined && a !== b && old.isClass() && now.isClass();
    const isWhole = changes.length > MAX_CHANGES || (changes.length > 0 && areOtherClasses);
    return isWhole ? this.#replaced([old], [now]) : changes;
  }

  #compareNames(old: ts.Type, now: ts.Type, withAliases = true): readonly Change[] | undefined {
    for (const a of this.#namesOf(old).filter(({ symbol }) => withAliases || symbol !== old.aliasSymbol)) {
      for (const b of this.#namesOf(now)) {
        if (a.meaning !== b.meaning || (a.symbol !== b.symbol && !this.pairs.claim(a.symbol, b.symbol, a.meaning)))
          continue;
        const changes = this.#compareLists(a.typeArguments, b.typeArguments) ?? [];
        // Other arguments can give the same type, as in `Partial<A>` and `Partial<Partial<A>>`.
        const isHarmless =
          changes.length > 0 && a.symbol === old.aliasSymbol && this.compareContents(old, now).length === 0;
        return isHarmless ? [] : changes;
      }
    }
    return undefined;
  }

  #namesOf(type: ts.Type): Named[] {
    const { aliasSymbol, aliasTypeArguments = [] } = type;
    const names: Named[] = aliasSymbol
      ? [{ symbol: aliasSymbol, meaning: 'type', typeArguments: aliasTypeArguments }]
      : [];
    const symbol = type.getSymbol();
    if (!symbol || !(type.flags & ts.TypeFlags.Object) || this.checker.isArrayType(type)) return names;
    if ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Anonymous)
      return isNamedValue(symbol) ? [...names, { symbol, meaning: 'value', typeArguments: [] }] : names;
    return isNamedType(symbol)
      ? [...names, { symbol, meaning: 'type', typeArguments: this.#argumentsOf(type) }]
      : names;
  }

  #argumentsOf(type: ts.Type): readonly ts.Type[] {
    const { target } = type as Partial<ts.TypeReference>;
    // The last argument may be that of `this`.
    return target
      ? this.checker.getTypeArguments(type as ts.TypeReference).slice(0, target.typeParameters?.length ?? 0)
      : [];
  }

  /** Compares two arrays, or two tuples of one shape. The labels of a tuple's elements do not count. */
  #compareInstances(old: ts.Type, now: ts.Type): readonly Change[] | undefined {
    const { checker } = this;
    const shapeOf = (type: ts.Type): unknown => {
      const { target } = type as ts.TupleTypeReference;
      return checker.isTupleType(type)
        ? `${target.readonly} ${target.elementFlags.join()}`
        : checker.isArrayType(type) && target;
    };
    const shape = shapeOf(old);
    return shape && shape === shapeOf(now)
      ? this.#compareLists(this.#argumentsOf(old), this.#argumentsOf(now), 'element type')
      : undefined;
  }

  #compareLists(old: readonly ts.Type[], now: readonly ts.Type[], noun = 'type argument'): Change[] | undefined {
    if (old.length !== now.length) return undefined;
    const name = (index: number): string => (old.length > 1 ? `${noun} ${index + 1}` : `the ${noun}`);
    return old.flatMap((a, index) =>
      under({ kind: 'inner', name: name(index) }, this.compare(a, now[index] as ts.Type)),
    );
  }

  #compareUnions(old: readonly ts.Type[], now: readonly ts.Type[]): readonly Change[] {
    const [gone, come] = this.#leftovers(old, now);
    if (gone.length + come.length === 0 || [...old, ...now].some((type) => isUnresolved(this.checker, type))) return [];
    const [a, b] = [gone[0], come[0]];
    if (a && b && gone.length + come.length === 2 && this.#hasMembers(a) && this.#hasMembers(b))
      return this.compare(a, b);
    const [change] = this.#replaced(old, now) as [Change];
    if (Math.max(old.length, now.length) <= LONGEST_WHOLE_UNION) return [change];
    const print = (part: readonly ts.Type[], all: readonly ts.Type[]) => (): string =>
      [...(part.length > 0 ? [printUnion(this.checker, part)] : []), ...(part.length < all.length ? ['…'] : [])].join(
        ' | ',
      );
    return [{ ...change, before: print(gone, old), after: print(come, now) }];
  }

  #leftovers(old: readonly ts.Type[], now: readonly ts.Type[]): [ts.Type[], ts.Type[]] {
    const keyOf = (type: ts.Type): unknown =>
      type.flags & ts.TypeFlags.Object ? (type.aliasSymbol ?? type.getSymbol())?.name : type;
    return leftovers(old, now, (a, b) => this.compare(a, b).length === 0, keyOf);
  }

  /** One change for all of two types, each given as the members of a union. */
  #replaced(old: readonly ts.Type[], now: readonly ts.Type[]): Change[] {
    const { checker } = this;
    const isAny = ({ flags }: ts.Type): boolean => (flags & ts.TypeFlags.Any) !== 0;
    // The two sides' copies of a class with private members are not assignable to each other.
    const fits = (from: readonly ts.Type[], to: readonly ts.Type[]): boolean =>
      from.every((a) => to.some((b) => checker.isTypeAssignableTo(a, b)));
    const breaks = (use: Use): boolean => {
      if (now.some(isAny) || (use === 'give' && now.some(({ flags }) => flags & ts.TypeFlags.Unknown))) return false;
      const [gone, come] = this.#leftovers(old, now);
      return old.some(isAny) || !(use === 'get' ? fits(come, old) : fits(gone, now));
    };
    return [
      changed(
        'type',
        () => printUnion(checker, old),
        () => printUnion(checker, now),
        breaks,
      ),
    ];
  }

  /** Those of `infer U`, of a mapped type and of `this` are not met in a list, and are taken to agree. */
  #isSameParameter(old: ts.Type, now: ts.Type): boolean {
    return !this.#positions.has(old) || !this.#positions.has(now) || this.#partners.get(old)?.has(now) === true;
  }

  #hasMembers(type: ts.Type): boolean {
    return type.isIntersection()
      ? type.types.every((part) => this.#hasMembers(part))
      : (type.flags & ts.TypeFlags.Object) !== 0;
  }

  /** Whether it is a class or an interface that neither side declares. */
  #isForeign(type: ts.Type): boolean {
    const symbol = type.getSymbol();
    return symbol !== undefined && isNamedType(symbol) && !this.pairs.isCompared(symbol);
  }
}

interface Bounds {
  readonly constraint: ts.Type;
  readonly default: ts.Type | undefined;
}

/** `T`, `T extends unknown` and `T extends any` take the same arguments. */
function boundsOf(checker: ts.TypeChecker, type: ts.Type): Bounds {
  const constraint = type.getConstraint();
  const isOpen = !constraint || constraint.flags & ts.TypeFlags.Any;
  return { constraint: isOpen ? checker.getUnknownType() : constraint, default: type.getDefault() };
}

function isSameLiteral(old: ts.Type, now: ts.Type): boolean {
  if (old.flags & ts.TypeFlags.Substitution) return true;
  if (old.isLiteral() && now.isLiteral()) return JSON.stringify(old.value) === JSON.stringify(now.value);
  if (old.flags !== now.flags || old.flags & ts.TypeFlags.StructuredType) return false;
  const nameOf = (type: ts.Type): unknown => (type as { intrinsicName?: string }).intrinsicName;
  return nameOf(old) === nameOf(now);
}
