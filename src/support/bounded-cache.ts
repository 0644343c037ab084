/**
 * Caches `compute(key)` for recent keys, so that memory stays bounded in a long-lived process. `capacity` is the total
 * length of the keys. Each time it is reached, the keys that were not used since the previous time are dropped.
 */
export function boundedCache<Value extends object | boolean>(
  capacity: number,
  compute: (key: string) => Value,
): (key: string) => Value {
  let recent = new Map<string, Value>();
  let older = new Map<string, Value>();
  let weight = 0;
  return (key) => {
    const known = recent.get(key);
    if (known !== undefined) return known;
    const ownKey = detach(key);
    const value = older.get(key) ?? compute(ownKey);
    weight += key.length + 1;
    if (weight > capacity) {
      [older, recent, weight] = [recent, new Map<string, Value>(), key.length];
    }
    recent.set(ownKey, value);
    return value;
  };
}

/** Copies a string, because V8 keeps a whole file's text in memory for as long as a slice of it is in use. */
export function detach(text: string): string {
  return ` ${text}`.slice(1);
}
