import type { Node } from '../../../support/node.js';
import { type Call, type Flow, type Import, ITEM, NOTHING, type Slot, type Step, type Use } from './steps.js';

/** Collects the steps of one file. */
export class Recorder implements Flow {
  readonly steps: Step[] = [];
  readonly imports: Import[] = [];
  readonly #loads = new Map<string, Slot>();
  #count = NOTHING;
  readonly module = this.object();
  readonly global = this.slot();
  /** The first value of `exports`, which also holds the exports of an ES module. */
  readonly exports = this.object(true);
  /** The line of the code that is being read. */
  line = 1;

  /** `rewritten` is the code that a class takes the place of, such as `Parent.call(this)`. It makes no use of a value. */
  constructor(readonly rewritten: ReadonlySet<Node>) {
    this.store(this.module, 'exports', this.exports);
  }

  slot(): Slot {
    return ++this.#count;
  }

  object(isModule = false): Slot {
    const to = this.slot();
    this.steps.push({ kind: 'object', to, isModule });
    return to;
  }

  /** An array with these items. */
  list(...items: Slot[]): Slot {
    const list = this.object();
    for (const item of items) this.store(list, ITEM, item);
    return list;
  }

  copy(to: Slot, from: Slot): void {
    if (to && from) this.steps.push({ kind: 'copy', to, from });
  }

  oneOf(slots: readonly Slot[]): Slot {
    const [first = NOTHING, ...others] = slots.filter(Boolean);
    if (others.length === 0) return first;
    const to = this.slot();
    for (const from of [first, ...others]) this.copy(to, from);
    return to;
  }

  load(from: Slot, key: string): Slot {
    let to = from && this.#loads.get(`${from}.${key}`);
    if (to !== undefined) return to;
    this.#loads.set(`${from}.${key}`, (to = this.slot()));
    this.steps.push({ kind: 'load', to, from, key, line: this.line });
    return to;
  }

  store(to: Slot, key: string, from: Slot): void {
    if (to) this.steps.push({ kind: 'store', to, from, key });
  }

  assign(to: Slot, from: Slot): void {
    if (to && from) this.steps.push({ kind: 'assign', to, from });
  }

  use(from: Slot, use: Use, node?: Node): void {
    if (from && !(node && this.rewritten.has(node))) this.steps.push({ kind: 'use', from, use, line: this.line });
  }

  call(callee: Slot, values: readonly Slot[], details: Partial<Call> = {}): Slot {
    const to = this.slot();
    const plain = { self: NOTHING, spread: NOTHING, isNew: false, otherwise: undefined };
    this.steps.push({ ...plain, ...details, kind: 'call', to, callee, values, line: this.line });
    return to;
  }

  import(request: Omit<Import, 'to'>): Slot {
    const to = this.slot();
    this.imports.push({ ...request, to });
    return to;
  }
}
