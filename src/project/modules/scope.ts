import { addTo } from '../../support/add-to.js';
import { CALLABLE, CONSTRUCTOR, mergeSymbols, type SymbolInfo, UNKNOWN } from '../symbol-info.js';
import type { Binding, ModuleSummary } from './summary.js';
import type { ParsedFile } from './syntax.js';

/** An export is a binding of its own, or the name of the scope's declarations. */
export type Exported = Binding | string;

/** What the statements of a file or a namespace have declared so far. */
export class Scope {
  readonly locals = new Map<string, Binding[]>();
  readonly exports = new Map<string, Exported[]>();
  readonly globals: [string, SymbolInfo][] = [];
  /** The names of typedefs inside statements, which may or may not be exported. */
  readonly nestedTypedefs = new Set<string>();
  /** Where the statements start that have an `@enum` tag and no `@type`. */
  readonly enumStarts = new Set<number>();
  /** The names whose `prototype` is assigned to, or that have a `@class` tag. */
  readonly constructors = new Set<string>();
  /** The variables to which an assignment adds no member, because of how they are declared. */
  readonly closedVariables = new Set<string>();
  readonly stars: string[] = [];
  readonly moduleBlocks: ModuleSummary['moduleBlocks'][number][] = [];
  readonly assignments: [owner: string, member: string, value: Exported][] = [];
  /** Those of the object that `module.exports` is given. */
  readonly properties: [name: string, value: Exported][] = [];
  isEsm = false;
  /** Whether an `export {}` or `export =` stops a declaration file from exporting all that it declares. */
  hasExportList = false;
  isOpen = false;
  /** How many top-level statements assign to `module.exports`. */
  wholeExports = 0;

  constructor(readonly file: ParsedFile) {}

  declare(name: string, binding: Binding): void {
    addTo(this.locals, name, { ...binding, name });
  }

  export(name: string, exported: Exported): void {
    if (this.exports.get(name)?.at(-1) !== exported) addTo(this.exports, name, exported);
  }

  /** What a name stands for, once every statement is read. */
  bindingsOf(exported: Exported): readonly Binding[] {
    if (typeof exported !== 'string') return [exported];
    const bindings = this.locals.get(exported) ?? [{}];
    if (!this.constructors.has(exported)) return bindings;
    return bindings.map((binding) => (binding.symbol === CALLABLE ? { ...binding, symbol: CONSTRUCTOR } : binding));
  }

  /** Every name that the scope declares, as a namespace or a script shows them. */
  symbols(): Map<string, SymbolInfo> {
    const names = [...this.locals.keys()].map((name): [string, Exported[]] => [name, [name]]);
    return new Map(
      [...this.exports, ...names].map(([name, all]) => {
        const symbols = all.flatMap((exported) => this.bindingsOf(exported)).map(({ symbol }) => symbol ?? UNKNOWN);
        return [name, mergeSymbols(symbols) ?? UNKNOWN];
      }),
    );
  }
}
