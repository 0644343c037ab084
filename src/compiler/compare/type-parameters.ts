import ts from 'typescript';
import { added, ALWAYS, type Change, changed, type Comparer, lost, NEVER, under } from './change.js';
import { printType } from './print.js';

/** Matches type parameters by position, and compares their bounds. */
export class TypeParameters {
  readonly #partners = new Map<ts.Type, Set<ts.Type>>();

  constructor(private readonly types: Pick<Comparer, 'checker' | 'compare'>) {}

  /** Those of `infer U`, of a mapped type and of `this` are in no list, and are taken to agree. */
  isSame(old: ts.Type, now: ts.Type): boolean {
    return !this.#partners.has(now) || (this.#partners.get(old)?.has(now) ?? true);
  }

  compare(old: readonly ts.Type[], now: readonly ts.Type[]): Change[] {
    const print = (list: readonly ts.Type[]) => (): string => `<${list.map(({ symbol }) => symbol.name).join(', ')}>`;
    if (old.length !== now.length) return [changed('type parameters', print(old), print(now), ALWAYS)];
    const pairs = old.map((each, index) => [each, now[index] as ts.Type] as const);
    for (const [a, b] of pairs) {
      this.#partners.set(a, (this.#partners.get(a) ?? new Set()).add(b));
      this.#partners.set(b, (this.#partners.get(b) ?? new Set()).add(a));
    }
    return pairs.flatMap(([a, b]) => [...this.#compareConstraints(a, b), ...this.#compareDefaults(a, b)]);
  }

  #compareConstraints(old: ts.Type, now: ts.Type): Change[] {
    const changes = this.types.compare(this.#constraintOf(old), this.#constraintOf(now));
    const written = [old, now].map(
      ({ symbol }) => symbol.declarations?.find(ts.isTypeParameterDeclaration)?.constraint,
    );
    return under({ kind: 'inner', name: `the constraint of ${old.symbol.name}` }, changes).map((change) => ({
      ...change,
      // A consumer gives the type argument.
      breaks: () => change.breaks('give'),
      written: [[written[0], written[1]], ...(change.written ?? [])],
    }));
  }

  /** `T`, `T extends unknown` and `T extends any` take the same arguments. */
  #constraintOf(type: ts.Type): ts.Type {
    const constraint = type.getConstraint();
    return !constraint || constraint.flags & ts.TypeFlags.Any ? this.types.checker.getUnknownType() : constraint;
  }

  #compareDefaults(old: ts.Type, now: ts.Type): Change[] {
    const { name } = old.symbol;
    const [a, b] = [old.getDefault(), now.getDefault()];
    if (a && b) return under({ kind: 'inner', name: `the default of ${name}` }, this.types.compare(a, b));
    const print = (type: ts.Type) => (): string => `${name} = ${printType(this.types.checker, type)}`;
    if (a) return [lost('default', print(a), ALWAYS)];
    return b ? [added('default', print(b), NEVER)] : [];
  }
}
