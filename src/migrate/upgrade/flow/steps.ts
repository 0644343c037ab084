// What a file does with its values, without the order or the conditions. It is plain data, so that no tree is kept.

/** A variable or an expression of one file. `NOTHING` is what we do not follow, such as a number. */
export type Slot = number;

export const NOTHING: Slot = 0;
/** The key of `a[b]`. */
export const ANY_KEY = '*';
/** The key of the items of an array, a set or a map. */
export const ITEM = '[]';
export const PARENT = '__proto__';

/** What code can do with a value that a class, a method or a field would change. */
export type Use =
  /** `a()` or `a.call(b)` */
  | 'called'
  /** `a()`, which has no `this` */
  | 'detached'
  /** `a.bind(b)`, whose result is taken for `a` itself */
  | 'bound'
  /** `new a()` */
  | 'constructed'
  /** `Object.keys(a)` or `{ ...a }` */
  | 'ownKeys'
  /** `for (const key in a)`, which also lists what is inherited */
  | 'allKeys'
  /** `'b' in a` or `a.hasOwnProperty('b')` */
  | 'testedForKey'
  /** `a.prototype = b` */
  | 'newPrototype'
  /** An argument of a function that the package does not define */
  | 'passedOut'
  /** An argument of one that only looks at it, such as `console.log` */
  | 'inspected';

export interface Signature {
  /** The offset of the function or the class. */
  readonly start: number;
  readonly parameters: readonly Slot[];
  /** Gets every argument, for `arguments` and `...rest`. */
  readonly rest: Slot;
  readonly self: Slot;
  readonly result: Slot;
}

export interface Call {
  readonly kind: 'call';
  readonly to: Slot;
  readonly callee: Slot;
  readonly self: Slot;
  /** The `b` of `a.b()`. Each value of `self` is then the `this` of its own method alone. */
  readonly key?: string | undefined;
  readonly values: readonly Slot[];
  /** What may be in any position, as after `...`. */
  readonly spread: Slot;
  readonly isNew: boolean;
  /** What happens to the arguments if the package does not define the callee. */
  readonly otherwise: Use | undefined;
  /** It is a method of arrays or maps, and so is known if `self` is one. */
  readonly isOfCollection?: boolean;
  readonly line: number;
}

export type Step =
  | Call
  | { readonly kind: 'object'; readonly to: Slot; readonly isModule: boolean }
  | { readonly kind: 'function'; readonly to: Slot; readonly signature: Signature }
  | { readonly kind: 'copy'; readonly to: Slot; readonly from: Slot }
  | { readonly kind: 'load'; readonly to: Slot; readonly from: Slot; readonly key: string; readonly line: number }
  | { readonly kind: 'store'; readonly to: Slot; readonly from: Slot; readonly key: string }
  /** Copies each member under its own key, as `Object.assign` does. */
  | { readonly kind: 'assign'; readonly to: Slot; readonly from: Slot }
  | { readonly kind: 'use'; readonly from: Slot; readonly use: Use; readonly line: number };

export interface Import {
  readonly to: Slot;
  /** It has a `*` for each part that is computed, as in `require('./rules/' + name)`. */
  readonly specifier: string;
  /** The line of an `import { a }` or `import * as a`, for which Node searches the text of a CommonJS file. */
  readonly namesAt?: number | undefined;
  /** The line on which the importer first uses it while it loads. */
  readonly usedAt?: number | undefined;
}

export interface Flow {
  readonly steps: readonly Step[];
  readonly imports: readonly Import[];
  /** The slots of `module` and of `globalThis`. */
  readonly module: Slot;
  readonly global: Slot;
}
