import type { TSESLint } from '@typescript-eslint/utils';
import type { ImportBinding } from '../comments/import-tags.js';
import type { Tag } from '../comments/model.js';
import type { TemplateDefinition } from '../comments/templates.js';
import type { ImportSource } from '../project/import-source.js';
import type { LibraryDefinition } from '../project/libraries.js';
import type { SymbolInfo } from '../project/symbol-info.js';

/** Where the first identifier of a name, such as the `A` of `A.B`, is declared. */
export type Definition =
  /** `string`, `null`, `this` and the like. */
  | { readonly kind: 'keyword' }
  /**
   * A name that the type itself declares (`infer`, a mapped key, a signature's parameter), or a callback's `@param`.
   */
  | { readonly kind: 'type-local' }
  | TemplateDefinition
  /** A `@typedef`, `@callback` or `@enum`. Dotted names with the same first identifier share one definition. */
  | { readonly kind: 'typedef'; readonly tags: ReadonlyMap<string, Tag>; readonly symbol: SymbolInfo }
  | { readonly kind: 'import-tag'; readonly tag: Tag; readonly binding: ImportBinding; readonly source: ImportSource }
  /** A variable that `import` or `require` binds. */
  | { readonly kind: 'import'; readonly variable: TSESLint.Scope.Variable; readonly source: ImportSource }
  /** Any other declaration in the code. */
  | { readonly kind: 'variable'; readonly variable: TSESLint.Scope.Variable; readonly symbol: SymbolInfo }
  | LibraryDefinition
  /** A global that another file of the project, or an installed `@types` package, declares. */
  | { readonly kind: 'ambient'; readonly symbol: SymbolInfo };
