import type { Snapshot } from '../snapshot/snapshot.js';

/** Each key with the one item that has it, or with nothing if several have. */
export function byKey<Item>(
  items: Iterable<Item>,
  keysOf: (item: Item) => unknown,
): Map<unknown, Item | undefined> {
  const map = new Map<unknown, Item | undefined>();
  for (const item of items) {
    const keys = keysOf(item);
    for (const key of Array.isArray(keys) ? keys : [keys]) {
      if (key) map.set(key, !map.has(key) || map.get(key) === item ? item : undefined);
    }
  }
  return map;
}

/** One parent's children in the previous answer and in the new one, and which are taken to be the same. */
export class Pairs {
  /** From each new child to the one that it was. */
  readonly was = new Map<Snapshot, Snapshot>();
  /** From each old child to the one that it is now. */
  readonly is = new Map<Snapshot, Snapshot>();
  readonly old: Snapshot[];
  readonly fresh: Snapshot[];

  constructor(old: Snapshot[], fresh: Snapshot[]) {
    this.old = old;
    this.fresh = fresh;
  }

  /** The old and the new children that have no partner yet. */
  get unpaired(): [Snapshot[], Snapshot[]] {
    return [
      this.old.filter((child) => !this.is.has(child)),
      this.fresh.filter((child) => !this.was.has(child)),
    ];
  }

  add(old: Snapshot | undefined, fresh: Snapshot): void {
    if (!old || this.was.has(fresh) || this.is.has(old)) return;
    this.was.set(fresh, old);
    this.is.set(old, fresh);
  }

  /** Pairs the children that are alone in having a key, before and now, if `accept` agrees. */
  addBy(
    keysOf: (child: Snapshot) => unknown,
    accept?: (old: Snapshot, fresh: Snapshot) => unknown,
    [old, fresh] = this.unpaired,
  ): void {
    const before = byKey(old, keysOf);
    /** Two long lists may have thousands of keys in common, and are compared once. */
    const tried = new Map<unknown, Snapshot>();
    for (const [key, now] of before.size ? byKey(fresh, keysOf) : []) {
      const was = before.get(key);
      if (!was || !now || tried.get(was) === now) continue;
      tried.set(was, now);
      if (!accept || accept(was, now)) this.add(was, now);
    }
  }

  /** Pairs children with equal keys that follow the same paired one, in their order. */
  addByPlace(keyOf: (child: Snapshot) => number | string): void {
    const queues = new Map<string, Snapshot[]>();
    const ranks = new Map<Snapshot | undefined, number>();
    let place = -1;
    this.old.forEach((child, rank) => {
      if (this.is.has(child)) ranks.set(child, (place = rank));
      else {
        const key = `${place} ${keyOf(child)}`;
        if (!queues.get(key)?.push(child)) queues.set(key, [child]);
      }
    });
    place = -1;
    for (const child of this.fresh) {
      if (this.was.has(child)) place = ranks.get(this.was.get(child)) ?? place;
      else this.add(queues.get(`${place} ${keyOf(child)}`)?.shift(), child);
    }
  }
}
