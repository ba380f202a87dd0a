// What the words of a list's rows, before and now, say about which row is which.

import { byKey } from './keys.js';
import type { Served } from './served.js';

/** Each word with the one row that has it, or with nothing if several have. */
type Uses = Map<unknown, { row: Served } | undefined>;

/** Such as `$120`, `3 min` or `10:45`, which change while the record stays. */
const AMOUNT = /^(\p{Sc}|\d+[ .,:%])/u;

export class Words {
  #of: (row: Served) => string[];
  #before: Uses;
  #now: Uses;

  constructor(old: Served[], fresh: Served[], wordsOf: (row: Served) => string[]) {
    const usesIn = (list: Served[]): Uses =>
      byKey(
        list.flatMap((row) => [...new Set(wordsOf(row))].map((word) => ({ word, row }))),
        ({ word }) => word,
      );
    this.#of = wordsOf;
    this.#before = usesIn(old);
    this.#now = usesIn(fresh);
  }

  /** A status or a time can pass from row to row. Then the row's other words are found elsewhere. */
  agree(fresh: Served, old: Served): boolean {
    return [old, fresh].flatMap(this.#of).every((word) => {
      const [was, is] = [this.#before.get(word)?.row, this.#now.get(word)?.row];
      return !was || !is || (was === old && is === fresh);
    });
  }

  /** When one record takes the place of another, each has a word that is found nowhere else. */
  suggestAnother(fresh: Served, old: Served): boolean {
    const hasOwnWord = (row: Served, here: Uses, there: Uses): boolean =>
      this.#of(row).some((word) => here.get(word) && !there.has(word) && !AMOUNT.test(word));
    return hasOwnWord(old, this.#before, this.#now) && hasOwnWord(fresh, this.#now, this.#before);
  }
}
