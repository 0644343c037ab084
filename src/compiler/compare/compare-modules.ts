// Compares the exports of modules, and lists each difference at the declaration that causes it.
import ts from 'typescript';
import { namesOf } from '../declaration-tree.js';
import { added, ALWAYS, type Changed, lost, NEVER } from './change.js';
import { compareDeclaredTypes, compareValues, isFormerClass } from './declarations.js';
import { pairMentioned, withoutEffects } from './effects.js';
import { type Meaning, nodeOf, type Pair, Pairs, type SourceOf } from './pairs.js';
import { printDeclaredType, printMember } from './print.js';
import { exportsOf, isNamedType, moduleOf, topLevelOf, valueBehind, wholeOf } from './symbols.js';
import { TypeComparison } from './type-comparison.js';

export interface FilePair {
  readonly source: string;
  readonly old: ts.SourceFile;
  readonly now: ts.SourceFile;
}

const TYPE_OR_NAMESPACE = ts.SymbolFlags.Type | ts.SymbolFlags.Namespace;

/** Both sides are in the checker's program, so that what they import from elsewhere is one and the same type. */
export function compareModules(checker: ts.TypeChecker, files: readonly FilePair[], sourceOf: SourceOf): Changed[] {
  const comparison = new ModuleComparison(checker, new Pairs(sourceOf));
  for (const pair of files) comparison.pairExports(pair);
  return withoutEffects(checker, comparison.compare());
}

class ModuleComparison {
  readonly #types: TypeComparison;
  readonly #found: Changed[] = [];
  readonly #visited = new Set<ts.Node | undefined>();
  /** The module that exports a pair, for one that is declared in a package. */
  readonly #exporters = new Map<ts.Symbol, Pick<Changed, 'source' | 'names'>>();

  constructor(
    readonly checker: ts.TypeChecker,
    readonly pairs: Pairs,
  ) {
    this.#types = new TypeComparison(checker, pairs);
  }

  pairExports({ source, old, now }: FilePair): void {
    const { checker } = this;
    const [a, b] = [moduleOf(checker, old), moduleOf(checker, now)];
    if (!a) return this.#pairGlobals(source, topLevelOf(checker, old), topLevelOf(checker, now));
    if (!b) return this.#pairGlobals(source, exportsOf(checker, a), topLevelOf(checker, now));
    const [oldWhole, newWhole] = [wholeOf(checker, a), wholeOf(checker, b)];
    this.#pair(source, [], oldWhole, newWhole);
    this.#visited.add(nodeOf(oldWhole));
    const typesOf = (module: ts.Symbol, whole: ts.Symbol): Map<string, ts.Symbol> =>
      new Map([...exportsOf(checker, module), ...exportsOf(checker, whole)]);
    this.#pairMembers(source, [], typesOf(a, oldWhole), typesOf(b, newWhole), newWhole);
  }

  compare(): Changed[] {
    for (const pair of this.pairs.all) {
      const changes =
        pair.meaning === 'type' ? compareDeclaredTypes(this.#types, pair) : compareValues(this.#types, pair);
      if (changes.length === 0) continue;
      for (const change of changes) pairMentioned(this.checker, this.pairs, change);
      const place = this.#placeOf(pair);
      if (place) this.#found.push({ ...pair, ...place, changes });
    }
    // `export * from './a.js'` loses and gains the types that `a.js` does.
    const isAtHome = ({ old, now, source }: Changed): boolean =>
      this.pairs.sourceOf((old ?? now) as ts.Symbol) === source;
    const atHome = new Set(
      this.#found.filter((each) => !(each.old && each.now) && isAtHome(each)).map(({ old, now }) => old ?? now),
    );
    return this.#found.filter((each) => (each.old && each.now) || isAtHome(each) || !atHome.has(each.old ?? each.now));
  }

  /** Where one side only passes on what another file declares, it is the other side that has changed. */
  #placeOf({ old, now }: Pair): Pick<Changed, 'source' | 'names'> | undefined {
    const [oldSource, source] = [this.pairs.sourceOf(old), this.pairs.sourceOf(now)];
    if (source === undefined) return this.#exporters.get(old) ?? this.#exporters.get(now);
    const exporter = this.#exporters.get(now);
    const choices = [namesOf(nodeOf(now) as ts.Node), oldSource === source ? namesOf(nodeOf(old) as ts.Node) : []];
    // `const _exported` has its name in `export { _exported as name }`.
    if (exporter?.source === source && exporter.names[0] !== 'default') choices.push([...exporter.names]);
    return { source, names: choices.find((names) => names.length > 0) ?? [] };
  }

  #pairGlobals(source: string, old: ReadonlyMap<string, ts.Symbol>, now: ReadonlyMap<string, ts.Symbol>): void {
    for (const [name, symbol] of old) {
      if (symbol.flags & ts.SymbolFlags.Value && !now.has(name)) this.#lose(source, [name], symbol, 'value', 'global');
    }
    this.#pairMembers(source, [], old, now);
  }

  /** A value that is lost shows as a lost member of its owner, so only types are reported here. */
  #pairMembers(
    source: string,
    outer: readonly string[],
    old: ReadonlyMap<string, ts.Symbol>,
    now: ReadonlyMap<string, ts.Symbol>,
    owner?: ts.Symbol,
  ): void {
    const { checker } = this;
    const values = owner && owner.flags & ts.SymbolFlags.Value ? checker.getTypeOfSymbol(owner) : undefined;
    for (const [name, a] of old) {
      const property = values?.getProperty(name);
      const b = now.get(name) ?? (property && valueBehind(checker, property));
      const isLostValue = a.flags & ts.SymbolFlags.Value && !b;
      if (a === b || isLostValue || (b && checker.isUnknownSymbol(b))) continue;
      const names = [...outer, name];
      if (b) this.#pair(source, names, a, b);
      // `export = { A }` gives the class as a value only. In any other object, it was a type only by accident.
      if (isNamedType(a) && !now.has(name) && (!b || (isNamedType(b) && outer.length === 0)))
        this.#lose(source, names, a, 'type', 'type');
      if (!(a.flags & ts.SymbolFlags.Module) || this.#visited.has(nodeOf(a))) continue;
      this.#visited.add(nodeOf(a));
      this.#pairMembers(source, names, exportsOf(checker, a), b ? exportsOf(checker, b) : new Map(), b);
    }
    for (const [name, b] of now) {
      if (old.has(name) || !(b.flags & TYPE_OR_NAMESPACE) || b.flags & ts.SymbolFlags.Value) continue;
      const changes = [{ ...added('type', () => name, NEVER), newNode: nodeOf(b) }];
      this.#found.push({ source, names: [...outer, name], meaning: 'type', old: undefined, now: b, changes });
    }
  }

  #pair(source: string, names: readonly string[], old: ts.Symbol, now: ts.Symbol): void {
    const { checker, pairs } = this;
    if (checker.isUnknownSymbol(old) || checker.isUnknownSymbol(now)) return;
    for (const symbol of [old, now]) if (!this.#exporters.has(symbol)) this.#exporters.set(symbol, { source, names });
    const isValue = ({ flags }: ts.Symbol): boolean => (flags & ts.SymbolFlags.Value) !== 0;
    const isMember = ({ flags }: ts.Symbol): boolean => (flags & ts.SymbolFlags.ClassMember) !== 0;
    const isWhole = names.length === 0;
    if (isValue(old) && isValue(now) && (isWhole || !(isMember(old) || isMember(now)))) pairs.add(old, now, 'value');
    if (!isNamedType(old)) return;
    if (isNamedType(now)) pairs.add(old, now, 'type');
    // A class that has become a function is one change, which the comparison of the values finds.
    else if (!isFormerClass(checker, old, now))
      this.#lose(source, isWhole ? namesOf(nodeOf(old) as ts.Node) : names, old, 'type', 'type');
  }

  #lose(source: string, names: readonly string[], old: ts.Symbol, meaning: Meaning, subject: string): void {
    const print = (): string =>
      meaning === 'type' ? printDeclaredType(this.checker, old) : printMember(this.checker, old.name, old);
    const changes = [{ ...lost(subject, print, ALWAYS), oldNode: nodeOf(old) }];
    this.#found.push({ source, names, meaning, old, now: undefined, changes });
  }
}
