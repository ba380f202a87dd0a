/** The update that is running. `results` has what has been worked out in it, for each function. */
let current: { ignoredFields: Set<string>; results: Map<unknown, Map<unknown, unknown>> };

/** Runs one update. Snapshots change with it, so what it works out is not kept for the next. */
export function inOneUpdate<Result>(
  update: () => Result,
  ignoredFields = new Set<string>(),
): Result {
  const outer = current;
  current = { ignoredFields, results: new Map() };
  try {
    return update();
  } finally {
    current = outer;
  }
}

/** The names in the `ignore-fields` of the timer that is updating. */
export const ignoredFields = (): Set<string> => current.ignoredFields;

/** Makes a function that works out its result once an update for each first argument. */
export function memoized<Key, Rest extends unknown[], Value>(
  compute: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  return (key, ...rest) => {
    const { results } = current;
    const cache = results.get(compute) ?? results.set(compute, new Map()).get(compute)!;
    if (!cache.has(key)) cache.set(key, compute(key, ...rest));
    return cache.get(key) as Value;
  };
}

/** How often each of the values occurs. */
export function tally<Value>(values: Iterable<Value>): Map<Value, number> {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}
