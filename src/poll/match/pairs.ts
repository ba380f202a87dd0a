import { byKey, describe, type Description } from '../snapshot/description.js';
import type { Served } from '../snapshot/snapshot.js';

/** One parent's children in the previous answer and the new one, and which are known to be the same. */
export class Pairs {
  /** From each new child to the one that it was. */
  readonly was = new Map<Served, Served>();
  /** From each old child to the one that it is now. */
  readonly is = new Map<Served, Served>();
  readonly old: Served[];
  readonly fresh: Served[];
  #descriptions = new Map<Served, Description>();

  constructor(old: Served[], fresh: Served[]) {
    this.old = old;
    this.fresh = fresh;
  }

  /** The old and the new children that have no partner yet. */
  get open(): [Served[], Served[]] {
    return [
      this.old.filter((child) => !this.is.has(child)),
      this.fresh.filter((child) => !this.was.has(child)),
    ];
  }

  add(old: Served | undefined, fresh: Served): void {
    if (!old || this.was.has(fresh) || this.is.has(old)) return;
    this.was.set(fresh, old);
    this.is.set(old, fresh);
  }

  /** Pairs the children that are alone in having a key, before and now, if `accept` agrees. */
  addBy(
    keysOf: (child: Served) => unknown,
    accept?: (old: Served, fresh: Served) => unknown,
    [old, fresh] = this.open,
  ): void {
    if (this.was.size === this.fresh.length || !old.length) return;
    const before = byKey(old, keysOf);
    for (const [key, now] of byKey(fresh, keysOf)) {
      const was = before.get(key);
      if (was && now && (!accept || accept(was, now))) this.add(was, now);
    }
  }

  /** Pairs children with equal keys that follow the same paired one, in their order. */
  addByPlace(keyOf: (child: Served) => number | string, except: Served[]): void {
    const queues = new Map<string, Served[]>();
    const ranks = new Map<Served | undefined, number>();
    let place = -1;
    this.old.forEach((child, rank) => {
      if (this.is.has(child)) ranks.set(child, (place = rank));
      else if (!except.includes(child)) {
        const key = `${place} ${keyOf(child)}`;
        if (!queues.get(key)?.push(child)) queues.set(key, [child]);
      }
    });
    place = -1;
    for (const child of queues.size ? this.fresh : []) {
      if (this.was.has(child)) place = ranks.get(this.was.get(child)) ?? place;
      else this.add(queues.get(`${place} ${keyOf(child)}`)?.shift(), child);
    }
  }

  haveSameKeys = (old: Served, fresh: Served): boolean =>
    old.signature === fresh.signature && this.keysOf(old) === this.keysOf(fresh);

  describe(child: Served): Description {
    if (!this.#descriptions.has(child)) this.#descriptions.set(child, describe(child));
    return this.#descriptions.get(child)!;
  }

  textsOf(child: Served): string {
    return this.describe(child).texts.join();
  }

  keysOf(child: Served): string {
    return this.describe(child).keys.join();
  }
}
