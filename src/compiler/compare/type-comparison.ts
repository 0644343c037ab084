// Compares two types of one program by what they mean: not by aliases, by order or by the names of parameters.
import ts from 'typescript';
import { type Change, type Comparer, leftovers, under } from './change.js';
import { compareObjects } from './members.js';
import type { Meaning, Pairs } from './pairs.js';
import { replacement } from './replacement.js';
import { isNamedType, isNamedValue, isUnresolved, membersOfUnion } from './symbols.js';
import { operationOf } from './type-operators.js';
import { TypeParameters } from './type-parameters.js';

/** `Box<T>` with a member of the type `Box<T[]>` never repeats. */
const MAX_DEPTH = 24;
/** Types with more differences than this are shown whole. */
const MAX_CHANGES = 8;

interface Named {
  readonly symbol: ts.Symbol;
  readonly meaning: Meaning;
  readonly typeArguments: readonly ts.Type[];
}

export class TypeComparison implements Comparer {
  readonly #known = new Map<ts.Type, Map<ts.Type, readonly Change[]>>();
  #depth = 0;
  readonly typeParameters = new TypeParameters(this);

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
      return this.typeParameters.isSame(old, now) ? [] : this.#replaced([old], [now]);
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

  #compareNested(old: ts.Type, now: ts.Type): readonly Change[] {
    const changes = this.compareContents(old, now);
    const areOtherClasses = old.isClass() && now.isClass() && old.symbol.name !== now.symbol.name;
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
    return this.#replaced(old, now);
  }

  #leftovers(old: readonly ts.Type[], now: readonly ts.Type[]): [ts.Type[], ts.Type[]] {
    const keyOf = (type: ts.Type): unknown =>
      type.flags & ts.TypeFlags.Object ? (type.aliasSymbol ?? type.getSymbol())?.name : type;
    return leftovers(old, now, (a, b) => this.compare(a, b).length === 0, keyOf);
  }

  /** One change for all of two types, each given as the members of a union. */
  #replaced(old: readonly ts.Type[], now: readonly ts.Type[]): Change[] {
    return [replacement(this.checker, old, now, () => this.#leftovers(old, now))];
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

function isSameLiteral(old: ts.Type, now: ts.Type): boolean {
  // `NoInfer<T>`, or `T` in the first branch of `T extends U ? … : …`.
  if ((old.flags | now.flags) & ts.TypeFlags.Substitution) return true;
  if (old.isLiteral() && now.isLiteral()) return JSON.stringify(old.value) === JSON.stringify(now.value);
  if (old.flags !== now.flags || old.flags & ts.TypeFlags.StructuredType) return false;
  const nameOf = (type: ts.Type): unknown => (type as { intrinsicName?: string }).intrinsicName;
  return nameOf(old) === nameOf(now);
}
