/** Makes `compute` run once for each object, and keeps the result for as long as the object lives. */
export function oncePerObject<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    let result = results.get(key) as Result;
    if (result === undefined && !results.has(key)) results.set(key, (result = compute(key)));
    return result;
  };
}
