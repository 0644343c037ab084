import type { Span, TextSpan } from '../support/span.js';

// One tree for the JSDoc, Closure and TypeScript dialects. Offsets count from the start of the type's text.

interface Node<Kind extends string> extends Span {
  readonly kind: Kind;
}

/** `<A, B>`, or Closure's `.<A, B>`, whose span starts at the dot. */
export interface TypeArguments extends Span {
  readonly isDotted: boolean;
  readonly types: readonly TypeNode[];
}

/** A dotted name, or a JSDoc namepath such as `module:a/b~C`. */
export interface EntityName extends TextSpan {
  /** The first identifier, which is the one that a scope has to define. */
  readonly head: string;
  /** Whether it uses `~`, `#`, `/`, `-`, quotes or a prefix such as `module:`. */
  readonly isNamepath: boolean;
}

/** A name with any type arguments. Keywords such as `string`, `null`, `true` and `this` are names too. */
export interface ReferenceNode extends Node<'reference'> {
  readonly name: EntityName;
  readonly typeArguments?: TypeArguments | undefined;
}

/** `typeof a.b` */
export interface QueryNode extends Node<'query'> {
  readonly name: EntityName;
  readonly typeArguments?: TypeArguments | undefined;
}

/** `import('a').B<C>`, with or without `typeof`. */
export interface ImportNode extends Node<'import'> {
  readonly isQuery: boolean;
  /** The text between the quotes. */
  readonly specifier: TextSpan;
  readonly qualifier?: EntityName | undefined;
  readonly typeArguments?: TypeArguments | undefined;
}

/** `*` is `star`; a lone `?` is `unknown-mark`. */
export type MarkNode = Node<'star'> | Node<'unknown-mark'>;

export interface LiteralNode extends Node<'literal'> {
  readonly form: 'string' | 'number';
  /** As written, with any quotes. */
  readonly text: string;
}

/** A template literal type, with the types in its `${}`. */
export interface TemplateNode extends Node<'template'> {
  readonly types: readonly TypeNode[];
}

export interface ListNode<Kind extends 'union' | 'intersection'> extends Node<Kind> {
  readonly types: readonly TypeNode[];
}

/** `T[]` is `array`, `(T)` is `parenthesized`, `T=` is `optional`. */
export interface WrapperNode<Kind extends 'array' | 'parenthesized' | 'optional'> extends Node<Kind> {
  readonly type: TypeNode;
}

/** `?T`, `!T` and `...T`, or the same with the mark after the type. */
export interface MarkedNode<Kind extends 'nullable' | 'non-nullable' | 'variadic'> extends Node<Kind> {
  readonly type: TypeNode;
  readonly isPostfix: boolean;
}

export interface OperatorNode extends Node<'operator'> {
  readonly operator: 'keyof' | 'readonly' | 'unique';
  readonly type: TypeNode;
}

/** `T[K]` */
export interface IndexedNode extends Node<'indexed'> {
  readonly type: TypeNode;
  readonly index: TypeNode;
}

export interface TupleNode extends Node<'tuple'> {
  readonly elements: readonly ParameterNode[];
}

/** A parameter or a tuple element. Those of Closure's `function(…)` have no name, except `this` and `new`. */
export interface ParameterNode extends Node<'parameter'> {
  readonly name?: TextSpan | undefined;
  readonly isRest: boolean;
  readonly isOptional: boolean;
  /** Without the `...`, `?` or `=`. */
  readonly type?: TypeNode | undefined;
}

export interface TypeParameterNode extends Node<'type-parameter'> {
  readonly name: TextSpan;
  readonly constraint?: TypeNode | undefined;
  readonly defaultType?: TypeNode | undefined;
}

export interface Signature {
  readonly typeParameters: readonly TypeParameterNode[];
  /** The parentheses and what is in them. */
  readonly parameterList: Span;
  readonly parameters: readonly ParameterNode[];
  readonly returns?: TypeNode | undefined;
}

/** `(a: A) => R` and `new (a: A) => R` */
export interface FunctionNode extends Node<'function'>, Signature {
  readonly isConstructor: boolean;
}

/** `function(A): R` */
export interface ClosureFunctionNode extends Node<'closure-function'>, Signature {}

/** `a is T`, `asserts a` and `asserts a is T` */
export interface PredicateNode extends Node<'predicate'> {
  readonly asserts: boolean;
  readonly name: TextSpan;
  readonly type?: TypeNode | undefined;
}

export interface ConditionalNode extends Node<'conditional'> {
  readonly checked: TypeNode;
  readonly extended: TypeNode;
  readonly whenTrue: TypeNode;
  readonly whenFalse: TypeNode;
}

export interface InferNode extends Node<'infer'> {
  readonly name: TextSpan;
  readonly constraint?: TypeNode | undefined;
}

export interface ObjectNode extends Node<'object'> {
  /** A member's span leaves out the `,` or `;` after it. */
  readonly members: readonly MemberNode[];
}

export interface PropertyNode extends Node<'property'> {
  /** As written, with any quotes or brackets. */
  readonly key: TextSpan;
  readonly isOptional: boolean;
  readonly isReadonly: boolean;
  readonly type?: TypeNode | undefined;
}

export interface MethodNode extends Node<'method'>, Signature {
  readonly form: 'method' | 'call' | 'construct' | 'get' | 'set';
  readonly key?: TextSpan | undefined;
  readonly isOptional: boolean;
}

/** `[name: Key]: T` is `index-signature`; `[name in Key as Alias]: T` is `mapped`. */
export interface KeyedNode<Kind extends 'index-signature' | 'mapped'> extends Node<Kind> {
  readonly name: TextSpan;
  readonly keyType: TypeNode;
  readonly alias?: TypeNode | undefined;
  readonly type?: TypeNode | undefined;
}

export type MemberNode = PropertyNode | MethodNode | KeyedNode<'index-signature'> | KeyedNode<'mapped'>;

export type TypeNode =
  | ReferenceNode
  | QueryNode
  | ImportNode
  | MarkNode
  | LiteralNode
  | TemplateNode
  | ListNode<'union'>
  | ListNode<'intersection'>
  | WrapperNode<'array'>
  | WrapperNode<'parenthesized'>
  | WrapperNode<'optional'>
  | MarkedNode<'nullable'>
  | MarkedNode<'non-nullable'>
  | MarkedNode<'variadic'>
  | OperatorNode
  | IndexedNode
  | TupleNode
  | FunctionNode
  | ClosureFunctionNode
  | PredicateNode
  | ConditionalNode
  | InferNode
  | ObjectNode;

export type TreeNode = TypeNode | MemberNode | ParameterNode | TypeParameterNode;

/** Syntax that our parser accepts, but no version of TypeScript does. */
export interface ForeignSyntax extends Span {
  readonly feature:
    | 'namepath'
    | 'double-pipe'
    | 'nested-optional'
    | 'nested-variadic'
    | 'postfix-variadic'
    | 'inner-postfix-nullable'
    | 'bare-function'
    | 'named-closure-parameter';
}

/** Why a type could not be parsed. If `isLimit` is set, the type is too long or too deeply nested, not invalid. */
export interface TypeSyntaxError extends Span {
  readonly message: string;
  readonly isLimit: boolean;
}

export interface ParsedType {
  readonly tree: TypeNode | undefined;
  readonly error: TypeSyntaxError | undefined;
  readonly foreignSyntax: readonly ForeignSyntax[];
  /** Every node of the tree, parents first. */
  readonly nodes: readonly TreeNode[];
  readonly parentOf: (node: TreeNode) => TreeNode | undefined;
}
