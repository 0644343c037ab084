import type { Shape } from './shape.js';
import type { Trace } from './trace.js';

/**
 * For each value that a caller can reach, the shortest list of keys that leads to it from the module or, in a script,
 * from the global scope. The members of instances are behind the key `prototype`.
 */
export function publicPaths(trace: Trace): Map<Shape, readonly string[]> {
  const paths = new Map<Shape, readonly string[]>([[trace.exports, []]]);
  const add = (shape: Shape | undefined, path: readonly string[]): void => {
    if (shape && !paths.has(shape) && shape !== trace.global && shape !== trace.module) paths.set(shape, path);
  };
  if (trace.format === 'script') {
    for (const [variable, { value }] of trace.bindings) if (trace.isTopLevel(variable)) add(value, [variable.name]);
    paths.set(trace.global, []);
  }
  // A `Map` iterates over the entries that are added meanwhile.
  for (const [shape, path] of paths) {
    for (const [key, { value }] of shape.members) add(value, [...path, key]);
    add(shape.prototype, [...path, 'prototype']);
    if (shape.instanceOf?.isKnown) add(shape.instanceOf.getPrototype(), path);
  }
  return paths;
}
