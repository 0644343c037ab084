// The values that a file makes while it loads, as far as its text shows them.
import type { TSESLint } from '@typescript-eslint/utils';
import type { FunctionNode } from '../../code/declarations.js';
import type { Block, Tag } from '../../comments/model.js';
import type { Node } from '../../support/node.js';

export type Variable = TSESLint.Scope.Variable;

export interface Member {
  /** A member that only a comment declares has neither a value nor accessors. */
  value?: TracedValue | undefined;
  get?: FunctionNode | undefined;
  set?: FunctionNode | undefined;
  blocks: readonly Block[];
  /** The `@property` that declares it in its owner's comment. */
  tag?: Tag | undefined;
}

/** A module, or one of its exports. */
export interface ImportSource {
  readonly specifier: string;
  readonly name?: string | undefined;
}

/** One value. All the variables and members that hold it share this object, which is how aliases are followed. */
export class TracedValue {
  readonly members = new Map<string, Member>();
  /** The values of members that were read, but that this file does not define. */
  readonly unknownMembers = new Map<string, TracedValue>();
  /** Values with unknown members that were copied into this one. */
  readonly mixins: TracedValue[] = [];
  blocks: readonly Block[] = [];
  /** Whether it got members after it was made. */
  isExtended = false;
  constant: { readonly value: unknown } | undefined;
  source: ImportSource | undefined;
  /** The code to print, if it is not that of `node`. */
  written: Node | string | undefined;
  prototype: TracedValue | undefined;
  prototypeOf: TracedValue | undefined;
  /** The constructor whose prototype this value inherits from. */
  instanceOf: TracedValue | undefined;
  /** `A`, if this value is given to a function that was not followed, as in `f(A, value)`. */
  passedWith: TracedValue | undefined;

  /** `node` is the code that makes the value. What only a comment declares has none. */
  constructor(
    public kind: 'object' | 'function' | 'class' | 'unknown',
    readonly node?: Node,
  ) {}

  get isKnown(): boolean {
    return this.kind !== 'unknown';
  }

  getPrototype(): TracedValue {
    return this.prototype ?? this.setPrototype(new TracedValue('object'));
  }

  setPrototype(prototype: TracedValue): TracedValue {
    for (const [key, member] of this.prototype?.members ?? [])
      if (!prototype.members.has(key)) prototype.members.set(key, member);
    prototype.instanceOf ??= this.prototype?.instanceOf;
    prototype.prototypeOf ??= this;
    return (this.prototype = prototype);
  }

  /** Adds a member. If it exists, the first documented value stays, since later ones tend to be wrappers of it. */
  attach(key: string, member: Member): void {
    const old = this.members.get(key);
    this.isExtended ||= !old || member.blocks.length > 0 || member.tag !== undefined || member.value?.isKnown === true;
    if (!old) return void this.members.set(key, member);
    const isBetterDocumented = old.blocks.length === 0 && member.blocks.length > 0;
    const isEmpty = !old.get && !old.set && (!old.value || isNullish(old.value));
    const isBetterKnown = old.value?.isKnown === false && member.value?.isKnown === true;
    const winner = (member.value ?? member.get) && (isEmpty || isBetterDocumented || isBetterKnown) ? member : old;
    this.members.set(key, {
      ...winner,
      get: winner.get ?? (winner.value ? undefined : member.get),
      set: winner.set ?? (winner.value ? undefined : member.set),
      blocks: isBetterDocumented ? member.blocks : old.blocks,
      tag: old.tag ?? member.tag,
    });
  }
}

export function constantValue(value: unknown, node?: Node): TracedValue {
  const traced = new TracedValue('unknown', node);
  traced.constant = { value };
  return traced;
}

function isNullish({ constant }: TracedValue): boolean {
  return constant !== undefined && (constant.value === undefined || constant.value === null);
}

/** Whether a condition with this value holds, or `undefined` if the text does not tell. */
export function truthOf(value: TracedValue): boolean | undefined {
  return value.constant ? Boolean(value.constant.value) : value.isKnown || undefined;
}

export function contains(outer: Node, inner: Node | undefined): boolean {
  return inner !== undefined && outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

/** Well-known symbols are the only computed keys that we keep. Their key is their code: `[Symbol.iterator]`. */
export function isSymbolKey(key: string): boolean {
  return key.startsWith('[Symbol.');
}
