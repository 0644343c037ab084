/**
 * Remembers `compute(key)` for recent keys, so that memory stays flat in a long-lived process.
 * Keys weigh their length; when `capacity` is reached, those unused since the last time are dropped.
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

/** V8 keeps a whole file's text alive for as long as a slice of it lives. This copy does not. */
export function detach(text: string): string {
  return ` ${text}`.slice(1);
}
