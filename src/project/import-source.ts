/** An export of another module. `imported` is `default`, a name, `*` for a namespace, or `=` for a whole `require`. */
export interface ImportSource {
  readonly specifier: string;
  readonly imported: string;
  /** `require('a').b` is only a value to TypeScript 7. */
  readonly isValueOnly?: boolean;
}
