import { addTo } from '../../support/add-to.js';

/**
 * The errors of `now` that have no counterpart in `old`. Each key is one way to be a counterpart, the surest first, and
 * an old error counts once.
 */
export function unmatchedErrors<Error>(
  old: readonly Error[],
  now: readonly Error[],
  keys: readonly ((error: Error) => string)[],
): Error[] {
  const [before, after] = [new Set(old), new Set(now)];
  for (const keyOf of keys) {
    const unmatched = new Map<string, Error[]>();
    for (const error of before) addTo(unmatched, keyOf(error), error);
    for (const error of after) {
      const counterpart = unmatched.get(keyOf(error))?.pop();
      if (!counterpart) continue;
      before.delete(counterpart);
      after.delete(error);
    }
  }
  return [...after];
}
