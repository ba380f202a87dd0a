/** What has been worked out in the update that is running: for each function, its results. */
let results: Map<unknown, Map<unknown, unknown>>;

/** Runs one update. Snapshots change with it, so what it works out is not kept for the next. */
export function inOneUpdate<Result>(update: () => Result): Result {
  const outer = results;
  results = new Map();
  try {
    return update();
  } finally {
    results = outer;
  }
}

/** Makes a function that works out its result once an update for each first argument. */
export function memoized<Key, Rest extends unknown[], Value>(
  compute: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  return (key, ...rest) => {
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
