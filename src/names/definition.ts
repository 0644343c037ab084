import type { TSESLint } from '@typescript-eslint/utils';
import type { ImportBinding } from '../comments/import-tags.js';
import type { Tag } from '../comments/model.js';
import type { TemplateDefinition } from '../comments/templates.js';
import type { ImportSource } from '../project/import-source.js';
import type { LibraryDefinition } from '../project/libraries.js';
import type { SymbolInfo } from '../project/symbol-info.js';

/** Where the first word of a name is declared. */
export type Definition =
  /** `string`, `null`, `this` and the like. */
  | { readonly kind: 'keyword' }
  /** In the type itself (`infer`, a mapped key, a signature's parameter), or a `@param` of a callback. */
  | { readonly kind: 'type-local' }
  | TemplateDefinition
  /** A `@typedef`, `@callback` or `@enum`. Several, where they share the first word of a dotted name. */
  | { readonly kind: 'typedef'; readonly tags: ReadonlyMap<string, Tag>; readonly symbol: SymbolInfo }
  | { readonly kind: 'import-tag'; readonly tag: Tag; readonly binding: ImportBinding; readonly source: ImportSource }
  /** A variable that `import` or `require` binds. */
  | { readonly kind: 'import'; readonly variable: TSESLint.Scope.Variable; readonly source: ImportSource }
  /** Any other declaration in the code. */
  | { readonly kind: 'variable'; readonly variable: TSESLint.Scope.Variable; readonly symbol: SymbolInfo }
  | LibraryDefinition
  /** A global that another file of the project, or an installed `@types` package, declares. */
  | { readonly kind: 'ambient'; readonly symbol: SymbolInfo };
