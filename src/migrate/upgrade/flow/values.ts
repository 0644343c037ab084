// The values of a package. One stands for all that an expression makes, and one for all instances of a constructor.
import type { Use } from './steps.js';

/** A line of a file. */
export interface Site {
  readonly path: string;
  readonly line: number;
}

/** The values that a variable, an expression or a member may have. */
export class Cell {
  readonly values = new Set<Value>();
  readonly listeners: ((value: Value) => void)[] = [];
  readonly targets = new Set<Cell>();
  /** How many more values of the limited kinds it takes. It is negative once one has been turned away. */
  room = Infinity;
}

export interface Callable {
  readonly path: string;
  readonly start: number;
  readonly parameters: readonly Cell[];
  readonly rest: Cell;
  readonly self: Cell;
  readonly result: Cell;
}

export class Value {
  /** Its own members. */
  readonly members = new Map<string, Cell>();
  /** What reading each key gives, inherited members included. */
  readonly lookups = new Map<string, Cell>();
  readonly memberListeners: ((key: string, cell: Cell) => void)[] = [];
  /** The first site of each use, and of the reading of each key. */
  readonly uses = new Map<Use, Site>();
  readonly reads = new Map<string, Site>();
  /** The keys that code writes to. */
  readonly written = new Set<string>();
  readonly calledKeys = new Set<string>();
  /** The objects whose prototype it is. */
  readonly heirs = new Set<Value>();
  instance: Value | undefined;

  constructor(
    readonly kind: 'object' | 'module' | 'function' | 'instance' | 'prototype',
    readonly callable?: Callable,
  ) {}

  valuesAt(key: string): Value[] {
    return [...(this.members.get(key)?.values ?? [])];
  }
}

/** These values, and all that inherit from one of them. */
export function withHeirs(values: Iterable<Value>): Value[] {
  const all = new Set(values);
  for (const { heirs } of all) for (const heir of heirs) all.add(heir);
  return [...all];
}

/** The first site of one of these uses of one of these values. */
export function findUse(values: readonly Value[], ...uses: Use[]): Site | undefined {
  return values.flatMap((value) => uses.flatMap((use) => value.uses.get(use) ?? []))[0];
}
