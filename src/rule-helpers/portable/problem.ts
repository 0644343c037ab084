// What a compiler rejects or misreads in one node of a type, and what to write instead.
import type { TagType } from '../../comments/tag-type.js';
import { replace, type Span } from '../../support/span.js';
import type { Printer } from '../../types/printer.js';
import type { ReferenceNode, TreeNode } from '../../types/tree.js';

export const PORTABLE_MESSAGES = {
  closureFunction: 'TypeScript 7 cannot read `function(…)`, so this type is lost. Write `(a: A) => R`.',
  emptyBraces:
    'Empty braces are a syntax error to the compiler. Write a type in them; that of an object has its own braces.',
  unknownMark: 'TypeScript 7 cannot read a lone `?`. Write `any`.',
  fieldWithoutType:
    'Field `{{name}}` has no type, which is an error in strict code. Write `{{name}}: any`, or its type.',
  typeAsParameter: '`{{name}}` is read as the name of a parameter of any type. Write `{{replacement}}`.',
  innerOptional: 'Compilers read `=` only behind a whole type. Write `name?: T`, or `T | undefined`.',
  innerVariadic: 'Compilers read `...` only before a whole type. Write `T[]`.',
  markInParentheses: 'Compilers take `(T?)` for the parameters of a function. Write `(T | null)`.',
  trailingDots: 'Compilers cannot read `T...`. Write `...T`.',
  doublePipe: 'Compilers cannot read `||`. Write `|`.',
  bareFunction: 'A function type needs parentheses here.',
  objectMap: 'Not every compiler reads this `{{name}}<…>` as a map. Write `Record<K, V>`.',
  missingArguments:
    '`{{name}}` is generic, and strict code must say of what. Write `{{replacement}}`, or its real arguments.',
  argumentCount: '`{{name}}` takes {{expected}} type argument(s), not {{found}}, so this type becomes `any`.',
  foreignName: 'TypeScript has no type `{{name}}`. Write `{{replacement}}`.',
  copiedName:
    'Here TypeScript 7 emits `{{name}}` as it stands, where it no longer means `{{replacement}}`. Write that.',
  markOnBase:
    'Compilers read a base only as a plain name with its arguments. Write it without `!`, `?` or a dot before `<`.',
  baseIsNoName:
    'Compilers read `@{{tagName}}` only with a name. Give this type one, with `@import` or `@typedef`, and write that.',
  namepath: 'Compilers cannot read the namepath `{{name}}`. Name the type, or write `import("…").Name`.',
  valueAsType: '`{{name}}` is a value, which TypeScript 7 does not take for a type. Write `{{replacement}}`.',
  valueAsBase:
    '`{{name}}` is a value, which TypeScript 7 rejects in this tag. Remove the tag, or declare a `class {{name}}`.',
  strayThis: 'The type `this` exists only in the instance members of a class, and is `any` here. Name the type.',
  write: 'Write `{{replacement}}`.',
};

export interface Problem {
  readonly messageId: keyof typeof PORTABLE_MESSAGES;
  /** In the type's text. */
  readonly at: Span;
  readonly data?: Readonly<Record<string, string | number>>;
  /** The node's new text, where there is one right answer. */
  readonly write?: ((printer: Printer) => string) | undefined;
  /** Otherwise, what may have been meant, the compiler's own reading first. */
  readonly alternatives?: readonly string[];
}

/** Whether the node is the whole type of an `@extends` or an `@implements`. */
export function isBase({ tree, tag }: TagType, node: TreeNode): boolean {
  return node === tree && (tag.kind === 'augments' || tag.kind === 'implements');
}

export function renamed(node: ReferenceNode, name: string): (printer: Printer) => string {
  return (printer) => printer.printWith(node, [replace(node.name, name)]);
}
