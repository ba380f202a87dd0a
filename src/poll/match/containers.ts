// A container, such as a column that holds a list, stays itself while the list changes.

import { describe, isRow, kindOf, type Description } from '../snapshot/description.js';
import type { Pairs } from './pairs.js';
import { forEachIn, isField, isListItem, type Served } from '../snapshot/snapshot.js';

/** A row often has several of these, and they are no list. */
const CONTROL = /^(a|button|label|input|textarea|select)$/;

/** Gives a function that describes these elements apart from the rows of the lists in them. */
export function describerOf(containers: Served[]): (container: Served) => Description {
  // A list of one is known by the longer lists beside it, before or now.
  const kinds = new Set<string>();
  for (const child of containers.flatMap(({ children }) => children)) {
    forEachIn(child, (inner) => {
      if (!inner.id && !CONTROL.test(inner.tag) && isRow(inner)) kinds.add(kindOf(inner));
      return isListItem(inner);
    });
  }
  return (container) =>
    describe(container, (inner) =>
      inner.id
        ? !isField(inner) && !CONTROL.test(inner.tag)
        : isListItem(inner) ||
          (kinds.has(kindOf(inner)) && (inner.fields || describe(inner).keys.length)),
    );
}

/**
 * Knows a container by its own keys and texts, such as a heading, or else by most of its rows. It
 * takes both for a list item with input, or if the input is in none of the rows. Returns those that had only one.
 */
export function pairContainers(
  pairs: Pairs,
  sides: [Served[], Served[]],
  holdsInput: (served: Served) => boolean,
): Served[] {
  const describeOwn = describerOf(sides.flat());
  const own = new Map(sides.flat().map((child) => [child, describeOwn(child)]));
  const unsure: Served[] = [];
  if (![...own.values()].some(({ rows }) => rows.length)) return unsure;

  const namesOfRows = (child: Served): string[] =>
    own.get(child)!.rows.map((row) => row.id ?? (pairs.keysOf(row) || String(row.hash)));
  const headingOf = (child: Served): unknown => own.get(child)!.texts.join();

  function isSame(old: Served, fresh: Served): boolean {
    const [before, now] = [own.get(old)!, own.get(fresh)!];
    const [oldRows, freshRows] = [namesOfRows(old), new Set(namesOfRows(fresh))];
    // Two orders can read the same and differ only in where their actions lead.
    const isOtherRecord = pairs.textsOf(old) === pairs.textsOf(fresh);
    if (!oldRows.length && !freshRows.size) return false;
    if (isOtherRecord || old.signature !== fresh.signature) return false;
    if (before.keys.join() !== now.keys.join()) return false;

    const fewest = Math.min(oldRows.length, freshRows.size);
    const byRows = !fewest || oldRows.filter((row) => freshRows.has(row)).length * 2 > fewest;
    const byHeading = headingOf(old) === headingOf(fresh);
    const needsBoth = isListItem(old) ? holdsInput(old) : before.fields.some(holdsInput);
    if (needsBoth && byRows !== byHeading) unsure.push(old);
    return needsBoth ? byRows && byHeading : byRows || byHeading;
  }
  pairs.addBy(headingOf, isSame, sides);
  pairs.addBy(namesOfRows, isSame, sides);
  return unsure;
}
