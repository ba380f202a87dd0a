// Works out which of a parent's children in the new answer are which of the previous one.

import { byKey, describe, isInRow, keysOf, type Description } from './keys.js';
import { isField, type Served } from './served.js';
import { Words } from './words.js';

/** As `Order 12`, `#12` and `1041` are. Each text of a heading ends in a null. */
const NUMBERED_HEADING = /(\p{L} ?|#)\d+\0|\d{3}/u;

/** Siblings of one type differ in kind by holding fields or not, and more finely by which. */
const kindsOf = ({ type, fields }: Served): [string, string] => [
  `${type} ${fields > 0}`,
  `${type} ${fields}`,
];

/** The runs of children that are not paired, each under the paired node that comes before it. */
function gapsOf(list: Served[], pairedAs: (child: Served) => unknown): Map<unknown, Served[]> {
  let gap: Served[] = [];
  const gaps = new Map<unknown, Served[]>([[undefined, gap]]);
  for (const child of list) {
    if (pairedAs(child)) gaps.set(pairedAs(child), (gap = []));
    else gap.push(child);
  }
  return gaps;
}

/**
 * Goes from the best evidence to the weakest. A node that holds something the user entered is never
 * paired by a guess: where only a guess is left, the pairing is `unsure`.
 */
export class Pairing {
  /** From each new child to the node that it is. */
  readonly pairs = new Map<Served, Served>();
  unsure = false;
  #taken = new Set<Served>();
  #old: Served[];
  #fresh: Served[];
  #holders: Set<Served>;
  #repeated: Set<string>;
  #descriptions = new Map<Served, Description>();

  /** `survivors` has the nodes that are known by their ids wherever they are, under their types. */
  constructor(
    parent: Served,
    fresh: Served[],
    survivors: Map<unknown, Served>,
    entries: Set<Node>,
  ) {
    const isOpen = (child: Served): boolean => !survivors.has(child.type);
    const old = (this.#old = parent.children);
    this.#fresh = fresh;
    this.#repeated = parent.repeated ??= new Set();
    this.#holders = new Set(old.filter((child) => entries.has(child.node) && isOpen(child)));
    for (const child of fresh) this.#link(child, survivors.get(child.type));
    for (const child of old) if (!isOpen(child)) this.#taken.add(child);

    this.#pairBy(({ type, id }) => id && type);
    if (/^tr /.test(parent.type) && old.length === fresh.length) {
      fresh.forEach(
        (cell, column) => cell.type === old[column]!.type && this.#link(cell, old[column]),
      );
    }
    this.#noteRows(isOpen);
    // A row that says nothing may belong to the heading before it, whatever that has become.
    const saysSomething = (row: Served): boolean =>
      Boolean(this.#describe(row).heading + this.#describe(row).keys);
    this.#pairBy(
      ({ hash }) => hash,
      (row) => !this.#isRow(row, 1) || saysSomething(row),
    );
    this.#pairLoneOnes();
    if (this.#holders.size || this.#unpairedElements() > 1) this.#pairRows();
    // Some forms number their fields by row. The row itself has been told from the others already.
    if (this.#holders.size && isInRow(parent)) {
      this.#pairBy((child) => isField(child) && child.type.replace(/\d/g, ''));
    }
    this.#pairUnshifted();
    this.#pairGaps();
  }

  #link(fresh: Served, old: Served | undefined): void {
    if (!old || this.pairs.has(fresh) || this.#taken.has(old)) return;
    this.pairs.set(fresh, old);
    this.#taken.add(old);
  }

  /** Pairs the children that are alone in having their key, before and now. Near an entry, it must also agree. */
  #pairBy(
    keyOf: (child: Served) => unknown,
    agrees?: (fresh: Served, old: Served) => boolean,
  ): void {
    if (this.pairs.size === this.#fresh.length) return;
    const before = byKey(this.#old, keyOf);
    for (const [key, fresh] of byKey(this.#fresh, keyOf)) {
      const old = before.get(key);
      if (fresh && old && (!this.#holders.size || agrees?.(fresh, old) !== false)) {
        this.#link(fresh, old);
      }
    }
  }

  #unpairedElements(): number {
    const count = (list: Served[], paired: { has(child: Served): boolean }): number =>
      list.filter((child) => child.text === null && !paired.has(child)).length;
    return Math.max(count(this.#old, this.#taken), count(this.#fresh, this.pairs));
  }

  #noteRows(isOpen: (child: Served) => boolean): void {
    for (const list of [this.#old, this.#fresh]) {
      for (const [kind, sole] of byKey(list.filter(isOpen).flatMap(kindsOf), (kind) => kind)) {
        if (!sole) this.#repeated.add(kind as string);
      }
    }
  }

  #isRow(child: Served, fineness: 0 | 1): boolean {
    return this.#repeated.has(kindsOf(child)[fineness]) || /^(li|tr) /.test(child.type);
  }

  /** What has never had a sibling of its kind is no row, and is still itself whatever it says. */
  #pairLoneOnes(): void {
    const recordOf = (child: Served): string =>
      /^form /.test(child.type) ? this.#describe(child).keys : keysOf(child);
    for (const fineness of [0, 1] as const) {
      this.#pairBy(
        (child) => !this.#isRow(child, fineness) && kindsOf(child)[fineness] + recordOf(child),
      );
    }
  }

  #pairRows(): void {
    const keyFrom =
      (pick: (description: Description) => string) =>
      (row: Served): unknown => {
        const key = row.text === null && pick(this.#describe(row));
        return key && row.type + key;
      };
    const words = new Words(this.#old, this.#fresh, (row) => this.#describe(row).words);
    const forms = [this.#old, this.#fresh].map((list) => list.filter(({ fields }) => fields));
    const isNumberedByPosition = [0, 1].some((first) =>
      forms[1]!.every((row, index) =>
        this.#describe(row).fieldNames.includes(String(first + index)),
      ),
    );
    // In a list of one, having a key that no other row has proves nothing.
    const isList = !this.#holders.size || forms.some((rows) => rows.length > 1);
    // A key with no number may be a status, which the next record in that place has too.
    const agrees = (fresh: Served, old: Served, isNumbered: boolean): boolean =>
      words.agree(fresh, old) &&
      (isNumbered || !this.#holders.has(old) || (isList && !words.suggestAnother(fresh, old)));

    if (isList) this.#pairBy(keyFrom(({ keys, ids }) => keys + ids));
    this.#pairBy(
      keyFrom(({ heading, keys }) => heading && heading + keys),
      (fresh, old) => agrees(fresh, old, NUMBERED_HEADING.test(this.#describe(old).heading)),
    );
    this.#pairBy(
      keyFrom(({ fieldNames, keys }) => fieldNames && fieldNames + keys),
      (fresh, old) =>
        isList &&
        !isNumberedByPosition &&
        agrees(fresh, old, /\d/.test(this.#describe(old).fieldNames)),
    );
  }

  /** Rows that are alike are still themselves in a list where nothing has come, gone or moved. */
  #pairUnshifted(): void {
    const old = this.#old;
    const isInPlace = (child: Served, index: number): boolean =>
      this.pairs.has(child)
        ? this.pairs.get(child) === old[index]
        : child.hash === old[index]!.hash;
    if (old.length !== this.#fresh.length || !this.#fresh.every(isInPlace)) return;
    this.#fresh.forEach((child, index) => this.#link(child, old[index]));
  }

  /** What is left goes by its place between the others. */
  #pairGaps(): void {
    const open = new Set(
      this.#fresh.filter((child) => !this.pairs.has(child)).map((child) => kindsOf(child)[0]),
    );
    // A field that is a row by itself would be left under another row's heading.
    const mayBeThere = (holder: Served): boolean =>
      open.has(kindsOf(holder)[0]) || (isField(holder) && this.#isRow(holder, 1));
    this.unsure = [...this.#holders].some(
      (holder) => !this.#taken.has(holder) && mayBeThere(holder),
    );
    const before = gapsOf(this.#old, (child) => this.#taken.has(child) && child);
    for (const [start, fresh] of gapsOf(this.#fresh, (child) => this.pairs.get(child))) {
      for (const key of ['hash', 'type'] as const)
        this.#pairInOrder(before.get(start) ?? [], fresh, key);
    }
  }

  #pairInOrder(old: Served[], fresh: Served[], key: 'hash' | 'type'): void {
    const queues = new Map<unknown, Served[]>();
    for (const child of [...old].reverse()) {
      if (this.#taken.has(child) || this.#holders.has(child)) continue;
      if (!queues.get(child[key])?.push(child)) queues.set(child[key], [child]);
    }
    for (const child of fresh) {
      if (!this.pairs.has(child)) this.#link(child, queues.get(child[key])?.pop());
    }
  }

  #describe(child: Served): Description {
    if (!this.#descriptions.has(child)) this.#descriptions.set(child, describe(child));
    return this.#descriptions.get(child)!;
  }
}
