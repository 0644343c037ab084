import type { TracedValue } from './traced-value.js';
import type { Trace } from './trace.js';

/**
 * For each value that a caller can reach, the shortest list of keys that leads to it from the module or, in a script,
 * from the global scope. The members of instances come after the key `prototype`.
 */
export function publicPaths(trace: Trace): Map<TracedValue, readonly string[]> {
  const paths = new Map<TracedValue, readonly string[]>([[trace.exports, []]]);
  const add = (traced: TracedValue | undefined, path: readonly string[]): void => {
    if (traced && !paths.has(traced) && traced !== trace.global && traced !== trace.module) paths.set(traced, path);
  };
  if (trace.format === 'script') {
    for (const [variable, { value }] of trace.bindings) if (trace.isTopLevel(variable)) add(value, [variable.name]);
    paths.set(trace.global, []);
  }
  // A `Map` iterates over the entries that are added meanwhile.
  for (const [traced, path] of paths) {
    for (const [key, { value }] of traced.members) add(value, [...path, key]);
    add(traced.prototype, [...path, 'prototype']);
    if (traced.instanceOf?.isKnown) add(traced.instanceOf.getPrototype(), path);
  }
  return paths;
}
