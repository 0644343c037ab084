// What a compiler rejects or misreads in one node of a type, and what to write instead.
import type { TagType } from '../../comments/tag-type.js';
import type { Versions } from '../../settings/compiler-behaviours.js';
import { replace, type Span } from '../../support/span.js';
import type { Printer } from '../../types/printer.js';
import type { ReferenceNode, TreeNode } from '../../types/tree.js';

export const PORTABLE_MESSAGES = {
  closureFunction:
    "TypeScript {{versions}} cannot read Closure's syntax in `{{type}}`, so this type is lost. Write an arrow function type, such as `(a: A) => R`.",
  missingResult:
    '`{{type}}` has no result type, which is an error in strict mode. Write an arrow function type, such as `(a: A) => R`.',
  emptyBraces:
    'The empty braces in `@{{tagName}}` are a syntax error in TypeScript. Write a type in them. An object type needs its own pair of braces.',
  unknownMark: 'TypeScript {{versions}} cannot read a lone `?` here. Write `any`.',
  fieldWithoutType:
    'The property `{{name}}` has no type, which is an error in strict mode. Write its type, or `{{name}}: any`.',
  typeAsParameter:
    'TypeScript reads `{{name}}` as the name of a parameter whose type is `any`. Write `{{replacement}}`.',
  innerOptional:
    'Compilers cannot read the `=` in `{{type}}`, because it is allowed only after a whole type. Write `name?: T` or `T | undefined`.',
  innerVariadic:
    'Compilers cannot read `{{type}}` inside another type, because `...` is allowed only before a whole type. Write `T[]`.',
  markInParentheses:
    'Compilers read `{{type}}` as the parameter list of a function. Write `| null` instead of the `?`.',
  trailingDots: 'Compilers cannot read the dots at the end of `{{type}}`. Put them before the type, as in `...T`.',
  doublePipe: 'Compilers cannot read the `||` in `{{type}}`. Write `|`.',
  bareFunction: 'A function type in a union or an intersection needs parentheses. Add them in `{{type}}`.',
  objectMap: 'In TypeScript {{versions}}, `{{type}}` is not a map here. {{advice}}',
  squareBrackets:
    'TypeScript reads the brackets in `{{type}}` as a property access. Write type arguments as in `Array<T>`, and a fixed length as in `[T, T]`.',
  computedKey:
    'TypeScript reads `[{{name}}]` as a computed key, but there is no such value. Write `name?: T` for an optional property, or `[key: string]: T` for a map.',
  literalIndexKey:
    'The key of an index signature cannot be `{{name}}`, so TypeScript drops it. Write a mapped type: `{[key in K]: V}`.',
  invalidIndexKey:
    'The key of an index signature cannot be `{{name}}`, so TypeScript rejects it. Write `string`, `number` or `symbol`.',
  repeatedKey:
    'This object type already has a property `{{name}}`, so TypeScript rejects the second. Remove one of the two.',
  reservedParameter:
    '`{{name}}` is a reserved word, so compilers cannot read it as the name of a parameter. Rename it.',
  circularAlias:
    'In TypeScript {{versions}}, the typedef `{{name}}` cannot refer to itself here, and becomes `any`. Move the reference into an object type, such as `{[key: string]: {{name}}}`.',
  circularQuery:
    'In TypeScript {{versions}}, `{{type}}` makes the type of `{{name}}` circular and so `any`, because the function calls a method of `{{name}}`. Name the type in a `@typedef`.',
  restOfElement: 'TypeScript rejects `{{type}}`, because the type after `...` must be an array. Add `[]` to it.',
  markAfterElement: 'TypeScript rejects the `?` at the end of `{{type}}`. Put it after the name, or write `| null`.',
  optionalBeforeRequired:
    'TypeScript rejects the optional `{{type}}` before a required one. Make it required, and add `| undefined` to its type.',
  strayVariadic: 'TypeScript {{versions}} cannot read `{{type}}` as an array outside a `@param`. Write `T[]`.',
  staticTemplate:
    '`{{name}}` is a type parameter of the class, which a static member cannot use. Give the member its own `@template {{name}}`.',
  typeofType: '`{{name}}` is a type, but `typeof` needs a value. Remove the `typeof`.',
  markBeforeOperator:
    'Compilers read the `?` in `{{type}}` as the start of a conditional type. Write `| null` instead.',
  missingArguments:
    '`{{name}}` has no type arguments, which is an error in strict mode or in the declaration files of TypeScript {{versions}}. Add them, or write `{{replacement}}`.',
  argumentCount:
    '`{{name}}` expects {{expected}} but has {{found}}, so this type becomes `any`. Correct the number of type arguments.',
  genericModule:
    'In TypeScript {{versions}}, `{{name}}` takes no type arguments, because that module exports typedefs beside its class. Name the class with `@import`, or write `InstanceType<typeof {{name}}<…>>`.',
  foreignName: 'TypeScript has no type `{{name}}`. Write `{{replacement}}`.',
  copiedName:
    'In TypeScript {{versions}}, `{{name}}` is copied into the declaration file, where it no longer means `{{replacement}}`. Write `{{replacement}}`.',
  markOnBase:
    'Compilers cannot read `{{type}}` in `@extends` or `@implements`. Write a plain name with its type arguments, without `!`, `?`, parentheses or a dot before `<`.',
  baseIsNoName:
    '`@{{tagName}}` accepts only a type name, not `{{type}}`. Name the type with `@import` or `@typedef`, and write that name.',
  namepath: 'Compilers cannot read the namepath `{{name}}`. Write a plain type name, or `import("…").Name`.',
  valueAsType: '`{{name}}` is a value, which TypeScript {{versions}} cannot use as a type. Write `{{replacement}}`.',
  constructorAsType:
    '`{{name}}` is a constructor function, which TypeScript {{versions}} cannot use as a type. Make it a `class`.',
  looseObject:
    'Without `noImplicitAny`, older compilers read `object` as `any`, but in TypeScript {{versions}} it has no members for the code to read. Write its keys, or `Record<string, any>`.',
  valueAsBase:
    '`{{name}}` is a value, which TypeScript {{versions}} cannot use in `@extends`. Remove the tag, or declare a `class {{name}}`.',
  strayThis:
    'In TypeScript {{versions}}, the type `this` exists only in the instance members of a class, and is `any` here. Write the name of the type instead.',
  write: 'Write `{{replacement}}`.',
};

/** Returns the new text of a node. */
export type Write = (printer: Printer) => string;

export interface Problem {
  readonly messageId: keyof typeof PORTABLE_MESSAGES;
  /** The offsets are relative to the type's text. */
  readonly at: Span;
  readonly data?: Readonly<Record<string, string | number>>;
  /** The versions of TypeScript that have the problem, unless all do. */
  readonly versions?: Versions | undefined;
  /** The node's new text, where there is one right answer. */
  readonly write?: Write | undefined;
  /** If there is no single right answer, these are the candidates, the most likely first. */
  readonly alternatives?: readonly Write[] | undefined;
}

/** Whether the node is the whole type of an `@extends` or an `@implements`. */
export function isBase({ tree, tag }: TagType, node: TreeNode): boolean {
  return node === tree && (tag.kind === 'augments' || tag.kind === 'implements');
}

export function renamed(node: ReferenceNode, name: string): Write {
  return (printer) => printer.printWith(node, [replace(node.name, name)]);
}

/** Offers fixed texts as alternatives. */
export function oneOf(...texts: string[]): Write[] {
  return texts.map((text) => () => text);
}
