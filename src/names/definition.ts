import type { TSESLint } from '@typescript-eslint/utils';
import type { ImportBinding } from '../comments/import-tags.js';
import type { Tag, TemplateParameter } from '../comments/model.js';
import type { SymbolInfo } from '../project/symbol-info.js';

/** An export of another module. `imported` is `default`, a name, `*` for a namespace, or `=` for a whole `require`. */
export interface ImportSource {
  readonly specifier: string;
  readonly imported: string;
  /** `require('a').b` is only a value to TypeScript 7. */
  readonly isValueOnly?: boolean;
}

/** Where the first word of a name is declared. */
export type Definition =
  /** `string`, `null`, `this` and the like. */
  | { readonly kind: 'keyword' }
  /** In the type itself (`infer`, a mapped key, a signature's parameter), or a `@param` of a callback. */
  | { readonly kind: 'type-local' }
  | { readonly kind: 'template'; readonly tag: Tag; readonly parameter: TemplateParameter }
  /** A `@typedef`, `@callback` or `@enum`. Several, where they share the first word of a dotted name. */
  | { readonly kind: 'typedef'; readonly tags: ReadonlyMap<string, Tag>; readonly symbol: SymbolInfo }
  | { readonly kind: 'import-tag'; readonly tag: Tag; readonly binding: ImportBinding; readonly source: ImportSource }
  /** A variable that `import` or `require` binds. */
  | { readonly kind: 'import'; readonly variable: TSESLint.Scope.Variable; readonly source: ImportSource }
  /** Any other declaration in the code. */
  | { readonly kind: 'variable'; readonly variable: TSESLint.Scope.Variable; readonly symbol: SymbolInfo }
  /** In TypeScript's libraries. `isBrowser` tells those of the DOM and workers from the language's own. */
  | { readonly kind: 'library'; readonly symbol: SymbolInfo; readonly isBrowser: boolean }
  /** A global that another file of the project, or an installed `@types` package, declares. */
  | { readonly kind: 'ambient'; readonly symbol: SymbolInfo };
