// Follows every value through the steps of all files until nothing is added: Andersen's points-to analysis.
import { ANY_KEY, type Call, type Flow, ITEM, NOTHING, PARENT, type Slot, type Step, type Use } from './steps.js';
import { Cell, type Site, Value } from './values.js';

/** How much work the analysis may take, for each step of the package. */
const WORK_PER_STEP = 300;
const MIN_WORK = 100_000;
/** `a[key] = b` is not taken to write these. */
const BUILT_IN_KEYS = new Set(
  [Object, Function, Array, Map].flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype)).concat('prototype'),
);
const HIDDEN_KEYS = new Set(['prototype', 'constructor', 'super_', PARENT]);

export interface LinkedFlow extends Flow {
  readonly path: string;
  /** The files that each import may load. */
  readonly targets: readonly (readonly string[])[];
}

/**
 * A helper such as `each(list, callback)` would mix up all values of the package. So a parameter takes only `count`
 * values of these kinds, and then its function counts as code outside the package too.
 */
interface Limit {
  readonly count: number;
  readonly kinds: readonly Value['kind'][];
}

const LOOSE: Limit = { count: 16, kinds: ['object'] };
const TIGHT: Limit = { count: 4, kinds: ['object', 'instance'] };

export function solve(flows: readonly LinkedFlow[]): Solver {
  const solver = new Solver(flows, LOOSE);
  return solver.isComplete ? solver : new Solver(flows, TIGHT);
}

export class Solver {
  /** It is false if the package is too tangled to follow to the end. */
  readonly isComplete: boolean;
  readonly #cells = new Map<string, Cell[]>();
  readonly #functions = new Map<string, Value>();
  readonly #pending: [Cell, Value][] = [];
  readonly #turnedAway = new Set<Value>();
  #work = 0;

  constructor(
    flows: readonly LinkedFlow[],
    private readonly limit: Limit,
  ) {
    const maxWork = flows.reduce((sum, { steps }) => sum + steps.length * WORK_PER_STEP, MIN_WORK);
    const global = new Value('object');
    const modules = new Map(flows.map(({ path, module }) => [path, this.cellOf(path, module)]));
    for (const { path, steps, imports, targets, global: slot } of flows) {
      this.#add(this.cellOf(path, slot), global);
      for (const step of steps) this.#link(path, step);
      for (const [index, { to }] of imports.entries())
        for (const module of (targets[index] ?? []).flatMap((target) => modules.get(target) ?? []))
          this.#load(this.cellOf(path, to), module, 'exports');
    }
    for (let next; this.#work < maxWork && (next = this.#pending.pop());) {
      const [cell, value] = next;
      for (const target of cell.targets) this.#add(target, value);
      for (const listener of cell.listeners.slice()) listener(value);
    }
    this.isComplete = this.#pending.length === 0;
    for (const { path, steps } of this.isComplete ? flows : []) for (const step of steps) this.#recordUses(path, step);
  }

  cellOf(path: string, slot: Slot): Cell {
    let cells = this.#cells.get(path);
    if (!cells) this.#cells.set(path, (cells = []));
    return slot === NOTHING ? new Cell() : (cells[slot] ??= new Cell());
  }

  /** The function or the class that starts at an offset. */
  functionAt(path: string, start: number): Value | undefined {
    return this.#functions.get(`${path}:${start}`);
  }

  #link(path: string, step: Step): void {
    const cell = (slot: Slot): Cell => this.cellOf(path, slot);
    switch (step.kind) {
      case 'object':
        return this.#add(cell(step.to), new Value(step.isModule ? 'module' : 'object'));
      case 'function': {
        const { start, parameters, rest, self, result } = step.signature;
        const value = new Value('function', {
          path,
          start,
          parameters: parameters.map(cell),
          rest: cell(rest),
          self: cell(self),
          result: cell(result),
        });
        for (const slot of [...parameters, rest]) cell(slot).room = this.limit.count;
        this.#functions.set(`${path}:${start}`, value);
        return this.#add(cell(step.to), value);
      }
      case 'copy':
        return this.#connect(cell(step.from), cell(step.to));
      case 'load':
        return this.#load(cell(step.to), cell(step.from), step.key);
      case 'store':
        return this.#each(cell(step.to), (owner) => {
          owner.written.add(step.key);
          this.#connect(cell(step.from), this.#member(owner, step.key));
        });
      case 'assign':
        return this.#assign(cell(step.to), cell(step.from));
      case 'call':
        if (step.key !== undefined) this.#bindReceivers(cell(step.self), step.key);
        return this.#each(cell(step.callee), (callee) => this.#enter(callee, step, cell));
      default:
    }
  }

  /** The members go through one object in the middle, which saves linking each source to each target. */
  #assign(targets: Cell, sources: Cell): void {
    const middle = new Value('object');
    const copy = (from: Value, to: Value): void =>
      this.#eachMember(from, (key, member) => HIDDEN_KEYS.has(key) || this.#connect(member, this.#member(to, key)));
    this.#each(sources, (source) => copy(source, middle));
    this.#each(targets, (target) => copy(middle, target));
  }

  #bindReceivers(receivers: Cell, key: string): void {
    this.#each(receivers, (receiver) => {
      if (receiver.calledKeys.has(key)) return;
      receiver.calledKeys.add(key);
      this.#each(this.#lookUp(receiver, key), ({ callable }) => callable && this.#add(callable.self, receiver));
    });
  }

  #enter(callee: Value, { to, self, key, values, spread, isNew }: Call, cell: (slot: Slot) => Cell): void {
    const { callable } = callee;
    if (!callable) return;
    for (const [index, parameter] of callable.parameters.entries()) {
      if (values[index]) this.#connect(cell(values[index]), parameter);
      if (spread) this.#connect(cell(spread), parameter);
    }
    for (const slot of [...values, spread]) if (slot) this.#connect(cell(slot), callable.rest);
    this.#connect(callable.result, cell(to));
    if (isNew) this.#add(cell(to), this.#instanceOf(callee));
    else if (self && key === undefined) this.#connect(cell(self), callable.self);
  }

  /** Callers outside the package make instances too, so they are the `this` of the constructor and of each method. */
  #instanceOf(constructor: Value): Value {
    if (constructor.instance) return constructor.instance;
    const instance = (constructor.instance = new Value('instance'));
    const [prototype, prototypes] = [new Value('prototype'), this.#member(constructor, 'prototype')];
    const enter = ({ callable }: Value): void => callable && this.#add(callable.self, instance);
    enter(constructor);
    this.#add(prototypes, prototype);
    this.#add(this.#member(prototype, 'constructor'), constructor);
    this.#connect(prototypes, this.#member(instance, PARENT));
    this.#each(prototypes, (each) =>
      this.#eachMember(each, (key, member) => HIDDEN_KEYS.has(key) || this.#each(member, enter)),
    );
    return instance;
  }

  #load(to: Cell, from: Cell, key: string): void {
    this.#each(from, (owner) => this.#connect(this.#lookUp(owner, key), to));
  }

  #lookUp(owner: Value, key: string): Cell {
    if (key === 'prototype' || key === PARENT) return this.#member(owner, key);
    let cell = owner.lookups.get(key);
    if (cell) return cell;
    const found = (cell = new Cell());
    owner.lookups.set(key, cell);
    const computed = this.#member(owner, ANY_KEY);
    const addTableEntries = (member: Cell): void =>
      this.#each(member, (value) => (value.callable ?? value.kind === 'module') && this.#add(found, value));
    this.#connect(this.#member(owner, key === ANY_KEY ? ITEM : key), cell);
    // A computed key meets a written one only for functions and modules. Otherwise one `extend` would mix up all data.
    if (key === ANY_KEY || key === ITEM) this.#connect(computed, cell);
    else if (!BUILT_IN_KEYS.has(key)) addTableEntries(computed);
    if (key !== ANY_KEY) this.#load(cell, this.#member(owner, PARENT), key);
    else if (owner.kind !== 'instance')
      this.#eachMember(owner, (name, member) => HIDDEN_KEYS.has(name) || addTableEntries(member));
    return cell;
  }

  #member(owner: Value, key: string): Cell {
    let cell = owner.members.get(key);
    if (cell) return cell;
    owner.members.set(key, (cell = new Cell()));
    if (key === PARENT) this.#each(cell, ({ heirs }) => heirs.add(owner));
    if (key === 'prototype' && owner.callable) this.#instanceOf(owner);
    for (const listener of owner.memberListeners.slice()) listener(key, cell);
    return cell;
  }

  #eachMember(owner: Value, listener: (key: string, cell: Cell) => unknown): void {
    const members = [...owner.members];
    owner.memberListeners.push(listener);
    for (const [key, cell] of members) listener(key, cell);
  }

  /** Calls the listener at least once for each value that the cell has or gets. */
  #each(cell: Cell, listener: (value: Value) => unknown): void {
    cell.listeners.push(listener);
    for (const value of [...cell.values]) listener(value);
  }

  #connect(from: Cell, to: Cell): void {
    this.#work++;
    if (from === to || from.targets.has(to)) return;
    from.targets.add(to);
    for (const value of from.values) this.#add(to, value);
  }

  #add(cell: Cell, value: Value): void {
    this.#work++;
    if (cell.values.has(value)) return;
    if (this.limit.kinds.includes(value.kind) && cell.room-- <= 0) return void this.#turnedAway.add(value);
    cell.values.add(value);
    this.#pending.push([cell, value]);
  }

  #recordUses(path: string, step: Step): void {
    if (!('line' in step)) return;
    const site = { path, line: step.line };
    const valuesOf = (slot: Slot): Value[] => [...this.cellOf(path, slot).values];
    if (step.kind === 'load') {
      for (const { reads } of valuesOf(step.from)) if (!reads.has(step.key)) reads.set(step.key, site);
    } else if (step.kind === 'use') {
      const values = valuesOf(step.from);
      // A loop that gets some instances may also get those that a parameter has turned away.
      const isOpen = step.use === 'allKeys' && values.some(({ kind }) => kind === 'instance');
      const others = isOpen ? [...this.#turnedAway].filter(({ kind }) => kind === 'instance') : [];
      for (const value of [...values, ...others]) record(value, step.use, site);
    } else if (step.otherwise && !areFollowed(valuesOf(step.callee))) {
      if (step.isOfCollection && valuesOf(step.self).some(({ kind }) => kind === 'object')) return;
      // The `A` of `unknown.call(A)` is passed out too.
      const slots = [...step.values, step.spread, step.key === undefined ? step.self : NOTHING];
      for (const value of slots.flatMap(valuesOf)) record(value, step.otherwise, site);
    }
  }
}

function areFollowed(callees: readonly Value[]): boolean {
  const functions = callees.flatMap(({ callable }) => callable ?? []);
  // Most functions never read `rest`.
  const isFull = ({ room, targets, listeners }: Cell): boolean => room < 0 && targets.size + listeners.length > 0;
  return functions.length > 0 && !functions.some(({ parameters, rest }) => [...parameters, rest].some(isFull));
}

/** What is passed out takes along what it holds, as in `register({ type: A })`. */
function record(first: Value, use: Use, site: Site): void {
  const values = [first];
  for (const value of values) {
    if (value.uses.has(use)) continue;
    value.uses.set(use, site);
    if (!/^(?:object|module)$/.test(value.kind) || (use !== 'passedOut' && use !== 'inspected')) continue;
    for (const [key, cell] of value.members)
      if (!HIDDEN_KEYS.has(key)) for (const each of cell.values) values.push(each);
  }
}
