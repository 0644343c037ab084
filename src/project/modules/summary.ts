import type { ImportSource } from '../import-source.js';
import type { SymbolInfo } from '../symbol-info.js';

/** One declaration of a name. With neither a symbol nor a source, it is an expression whose type is not known. */
export interface Binding {
  /** What the declaring file calls it. */
  readonly name?: string | undefined;
  readonly symbol?: SymbolInfo | undefined;
  /** Where it comes from, if this is only an alias. A typedef of an `import()` has a symbol too. */
  readonly source?: ImportSource | undefined;
  /** It is a property of the object that `module.exports` is given, which TypeScript 7 reads only as a value. */
  readonly isProperty?: boolean;
}

/** What other files can see of a file. */
export interface ModuleSummary {
  /** A script has no imports or exports, and all that it declares is global unless the config says otherwise. */
  readonly format: 'esm' | 'commonjs' | 'script';
  /** By exported name. `=` is what `module.exports` or `export =` is given. */
  readonly exports: ReadonlyMap<string, readonly Binding[]>;
  /** The specifiers of `export * from`. */
  readonly stars: readonly string[];
  /** Whether it may export more than its top-level statements show. */
  readonly isOpen: boolean;
  readonly globals: ReadonlyMap<string, SymbolInfo>;
  /** Each `declare module '…'`, with what it declares. */
  readonly moduleBlocks: readonly { readonly name: string; readonly members: ReadonlyMap<string, SymbolInfo> }[];
}
