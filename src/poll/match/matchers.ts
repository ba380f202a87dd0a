// Which old child is which new one. These are guesses, and know nothing of the user's input. A wrong
// one costs a scroll position or makes a list wait, as ../guard checks the plan before it is used.

import {
  describeOwn,
  differOnlyInKeys,
  haveSameOwnKeys,
  keysDigest,
} from '../snapshot/description.js';
import { attributeKeysOf, fieldKindOf, isField, nameOf } from '../snapshot/features.js';
import { isRow, kindsOf } from '../snapshot/rows.js';
import { filterIn, forEachIn, isListItem, type Snapshot } from '../snapshot/snapshot.js';
import { joinedValuesOf } from '../snapshot/values.js';
import { pairAcrossLists } from './ids.js';
import type { Pairs } from './pairs.js';

/** An element that is no item of a list or table, such as a card, a form or a wrapper. */
const isBlock = (child: Snapshot): boolean => child.text === null && !isListItem(child);

/** Scripts that were set up for a button or a `data-id` would act on the old record. */
const fits = (old: Snapshot, fresh: Snapshot): boolean =>
  old.signature === fresh.signature &&
  (old.tag === 'a' ||
    old.tag === 'input' ||
    String(attributeKeysOf(old)) === String(attributeKeysOf(fresh)));

const mayBeOneRow = (old: Snapshot, fresh: Snapshot): boolean =>
  old.signature === fresh.signature && haveSameOwnKeys(old, fresh) && !differOnlyInKeys(old, fresh);

const innerRowsOf = (child: Snapshot): unknown[] =>
  describeOwn(child).rows.map((row) => row.id ?? (keysDigest(row) || row.hash));

function shareMostRows(old: Snapshot, fresh: Snapshot): boolean {
  const [before, now] = [innerRowsOf(old), new Set(innerRowsOf(fresh))];
  return before.filter((row) => now.has(row)).length * 2 > Math.min(before.length, now.size);
}

function tagsIn(block: Snapshot): string {
  const tags = new Set<string>();
  forEachIn(block, (each) => {
    if (each.text === null) tags.add(each.tag);
    return isListItem(each);
  });
  return [...tags].sort().join();
}

/** In the order in which they are tried. Each sees what those before it have left. */
const inList: Record<string, (pairs: Pairs, parent: Snapshot) => void> = {
  id: (pairs) => pairs.addBy(({ id, signature }) => id && signature),

  column(pairs, parent) {
    const { old, fresh } = pairs;
    if (parent.tag !== 'tr') return;
    // The columns of a grid may shift, as a timesheet's days do. A cell then goes with its field.
    pairs.addBy((cell) => filterIn(cell, isField).map(nameOf).join());
    const hasShifted = fresh.some((cell, at) => (pairs.was.get(cell) ?? old[at]) !== old[at]);
    if (hasShifted || old.length !== fresh.length) return;
    fresh.forEach((cell, at) => cell.signature === old[at]!.signature && pairs.add(old[at], cell));
  },

  markup: (pairs) => pairs.addBy(({ hash }) => hash),

  /** An element that has never had a like sibling keeps its node, however its content changes. */
  onlyOne(pairs) {
    for (const keyOf of [({ signature }: Snapshot): string => signature, kindsOf]) {
      pairs.addBy(
        (child) => isBlock(child) && !isRow(child) && keyOf(child),
        (old, fresh) =>
          fits(old, fresh) || (old.tag === 'form' && old.signature === fresh.signature),
      );
    }
  },

  /** A field may be numbered by its row's position. */
  field: (pairs) => pairs.addBy((child) => isField(child) && fieldKindOf(child)),

  keys: (pairs) =>
    pairs.addBy(
      (child) => !child.id && keysDigest(child),
      (old, fresh) => old.signature === fresh.signature,
    ),

  /** One text or key in common is enough. The lists in a row may change meanwhile. */
  feature(pairs) {
    pairs.addBy(
      (child) => !child.id && [...describeOwn(child).keys, ...describeOwn(child).texts],
      mayBeOneRow,
    );
    // Rows may have nothing but fields.
    pairs.addBy((child) => !child.id && joinedValuesOf(child), mayBeOneRow);
  },

  innerRows: (pairs) =>
    pairs.addBy(
      (child) => !child.id && innerRowsOf(child),
      (old, fresh) => mayBeOneRow(old, fresh) && shareMostRows(old, fresh),
    ),

  /** A dashboard's card whose link has changed is known by its heading, or by what it is made of. */
  card(pairs) {
    if (!pairs.unpaired.every((side) => side.some(isBlock))) return;
    const cardsIn = (side: Snapshot[]): Snapshot[] =>
      side.filter((child) => isBlock(child) && !child.id);
    const sides: [Snapshot[], Snapshot[]] = [cardsIn(pairs.old), cardsIn(pairs.fresh)];
    pairs.addBy((card) => describeOwn(card).texts[0], fits, sides);
    if (sides.every((side) => side.length > 1)) pairs.addBy(tagsIn, fits, sides);
  },

  markupInPlace: (pairs) => pairs.addByPlace(({ hash }) => hash),

  /** A row's node is not used for a row with other keys, nor a term's for another term. */
  place: (pairs) =>
    pairs.addByPlace((child) => {
      if (child.tag === 'dt') return child.hash;
      return (
        child.signature + (/^(ul|ol|table|tbody|#text)$/.test(child.tag) ? '' : keysDigest(child))
      );
    }),
};

export const MATCHING = { acrossLists: pairAcrossLists, inList };
