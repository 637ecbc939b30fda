/** `compute`, which is run only once for each object. */
export function remembered<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const found = new WeakMap<Key, T>();
  return (key) => {
    if (!found.has(key)) found.set(key, compute(key));
    return found.get(key) as T;
  };
}
