/** Remembers `compute` for as long as its first argument lives. Further arguments must not affect the result. */
export function cached<Key extends object, Rest extends unknown[], Value>(
  compute: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  const known = new WeakMap<Key, { value: Value }>();
  return (key, ...rest) => {
    let entry = known.get(key);
    if (!entry) {
      entry = { value: compute(key, ...rest) };
      known.set(key, entry);
    }
    return entry.value;
  };
}

/** Remembers the last few results by the JSON of the first argument, since requests arrive as copies. */
export function memo<Request, Rest extends unknown[], Value>(
  compute: (request: Request, ...rest: Rest) => Value,
  capacity = 2,
): (request: Request, ...rest: Rest) => Value {
  const known = new Map<string, Value>();
  return (request, ...rest) => {
    const key = JSON.stringify(request);
    const value = known.has(key) ? (known.get(key) as Value) : compute(request, ...rest);
    known.delete(key);
    known.set(key, value);
    for (const oldest of known.keys()) if (known.size > capacity) known.delete(oldest);
    return value;
  };
}
