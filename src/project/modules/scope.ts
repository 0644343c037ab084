import { addTo } from '../../support/add-to.js';
import { mergeSymbols, type SymbolInfo, UNKNOWN } from '../symbol-info.js';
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
  /** The variables to which an assignment adds no member, because of how they are declared. */
  readonly closedVariables = new Set<string>();
  readonly stars: string[] = [];
  readonly moduleBlocks: ModuleSummary['moduleBlocks'][number][] = [];
  isEsm = false;
  /** Whether an `export {}` or `export =` stops a declaration file from exporting all that it declares. */
  hasExportList = false;
  isOpen = false;

  constructor(readonly file: ParsedFile) {}

  declare(name: string, binding: Binding): void {
    addTo(this.locals, name, { ...binding, name });
  }

  export(name: string, exported: Exported): void {
    if (this.exports.get(name)?.at(-1) !== exported) addTo(this.exports, name, exported);
  }

  /** What a name stands for, once every statement is read. */
  bindingsOf(exported: Exported): readonly Binding[] {
    return typeof exported === 'string' ? (this.locals.get(exported) ?? [{}]) : [exported];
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
