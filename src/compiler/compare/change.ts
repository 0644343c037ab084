// What a comparison of two types gives.
import type ts from 'typescript';
import { addTo } from '../../support/add-to.js';
import type { Meaning, Pairs } from './pairs.js';

/** One step from a type to a part of it. `inner` leads to a type argument, an index signature or the like. */
export interface Step {
  readonly kind: 'member' | 'parameter' | 'result' | 'inner';
  readonly name: string;
}

/** Whether a consumer gets a value of the type, or has to give one. */
export type Use = 'get' | 'give';

/** Most changes are found while unions are matched and then dropped, so what is costly is computed on demand. */
export interface Change {
  readonly steps: readonly Step[];
  readonly kind: 'lost' | 'added' | 'changed';
  /** What is lost, added or changed: `type`, `member`, `overload`, `modifier` and so on. */
  readonly subject: string;
  readonly before?: () => string;
  readonly after?: () => string;
  readonly breaks: (use: Use) => boolean;
  /** The innermost declarations on the way to the change. */
  readonly oldNode?: ts.Node | undefined;
  readonly newNode?: ts.Node | undefined;
  /** The written types on the way to it, old and new. A name in them may be the real cause. */
  readonly written?: readonly WrittenPair[];
}

export type WrittenPair = readonly [old: ts.TypeNode | undefined, now: ts.TypeNode | undefined];

/** The changes of one declaration. `names` lead to it in `source`; the module itself has none. */
export interface Changed {
  readonly source: string;
  readonly names: readonly string[];
  readonly meaning: Meaning;
  readonly old: ts.Symbol | undefined;
  readonly now: ts.Symbol | undefined;
  readonly changes: readonly Change[];
}

/** What the comparisons of members and signatures need, to go on with the types in them. */
export interface Comparer {
  readonly checker: ts.TypeChecker;
  readonly pairs: Pairs;
  readonly typeParameters: { compare(old: readonly ts.Type[], now: readonly ts.Type[]): Change[] };
  compare(old: ts.Type, now: ts.Type): readonly Change[];
  compareOptional(old: ts.Type, now: ts.Type): readonly Change[];
}

export const ALWAYS = (): boolean => true;
export const NEVER = (): boolean => false;
export const ON_GET = (use: Use): boolean => use === 'get';
export const ON_GIVE = (use: Use): boolean => use === 'give';

export function lost(subject: string, before: () => string, breaks: Change['breaks']): Change {
  return { steps: [], kind: 'lost', subject, before, breaks };
}

export function added(subject: string, after: () => string, breaks: Change['breaks']): Change {
  return { steps: [], kind: 'added', subject, after, breaks };
}

export function changed(subject: string, before: () => string, after: () => string, breaks: Change['breaks']): Change {
  return { steps: [], kind: 'changed', subject, before, after, breaks };
}

/** The changes of a part, as changes of the whole. `nodes` are the old and the new declaration of the part. */
export function under(step: Step, changes: readonly Change[], nodes: readonly (ts.Node | undefined)[] = []): Change[] {
  const [oldNode, newNode] = nodes;
  const written = nodes.map((node) => (node as ts.VariableDeclaration | undefined)?.type);
  return changes.map((change) => ({
    ...change,
    steps: [step, ...change.steps],
    // Whoever gets a function gives its arguments.
    breaks: step.kind === 'parameter' ? (use) => change.breaks(use === 'get' ? 'give' : 'get') : change.breaks,
    oldNode: change.oldNode ?? oldNode,
    newNode: change.newNode ?? newNode,
    written: [[written[0], written[1]], ...(change.written ?? [])],
  }));
}

/** Pairs off the items that are the same, and returns the others. Likely pairs have the same key, and go first. */
export function leftovers<Item>(
  old: readonly Item[],
  now: readonly Item[],
  isSame: (a: Item, b: Item) => boolean,
  keyOf: (item: Item) => unknown = () => 0,
): [old: Item[], now: Item[]] {
  const alike = new Map<unknown, Item[]>();
  for (const item of now) addTo(alike, keyOf(item), item);
  const matched = new Set<Item>();
  const findIn = (candidates: readonly Item[], a: Item): boolean => {
    const match = candidates.find((b) => !matched.has(b) && isSame(a, b)) ?? candidates.find((b) => isSame(a, b));
    if (match !== undefined) matched.add(match);
    return match !== undefined;
  };
  const unlikely = old.filter((a) => !findIn(alike.get(keyOf(a)) ?? [], a));
  const left = unlikely.filter((a) => !findIn(now, a));
  return [left, now.filter((b) => !matched.has(b) && !old.some((a) => isSame(a, b)))];
}
