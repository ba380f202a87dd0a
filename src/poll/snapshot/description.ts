// The keys and texts of a whole row, which tell it from another when it has no id.

import {
  addFeatures,
  attributeKeysOf,
  isControl,
  isField,
  isIdKey,
  type Features,
} from './features.js';
import { hashOf } from './hash.js';
import { memoized, tally } from './memo.js';
import { controlsIn, isRepeated, isRow, kindsOf } from './rows.js';
import { forEachIn, isListItem, type Snapshot } from './snapshot.js';

export interface Description extends Features {
  /** The rows that were not looked into. */
  rows: Snapshot[];
  /** Its fields, and the elements that its keys come from. */
  parts: Snapshot[];
}

function describe(top: Snapshot, isInnerRow?: (inner: Snapshot) => boolean): Description {
  const description: Description = { keys: [], texts: [], rows: [], parts: [] };
  forEachIn(top, (each) => {
    if (each !== top && isInnerRow?.(each)) return description.rows.push(each) > 0;
    const { length } = description.keys;
    addFeatures(each, description);
    if (isField(each) || description.keys.length > length) description.parts.push(each);
    // What a field holds is the user's to change.
    return isField(each);
  });
  return description;
}

/** Like siblings that hold only text are the cells of a row, and not a list in it. */
const isInnerRow = (inner: Snapshot): boolean =>
  isListItem(inner) ||
  (inner.text === null &&
    !isControl(inner) &&
    (attributeKeysOf(inner).some(isIdKey) ||
      (Boolean(inner.id ?? controlsIn(inner).length) && isRepeated(inner))));

/** All that is in it. */
export const describeWhole = memoized((top: Snapshot) => describe(top));

/** Without the lists in it: a column without its cards, or a comment without its replies. */
export const describeOwn = memoized((top: Snapshot) => describe(top, isInnerRow));

/** Equal if all the keys, or all the texts, are. It is 0 if there are none. Each level of a thread is read once. */
function digest(side: keyof Features): (top: Snapshot) => number {
  const digestOf: (top: Snapshot) => number = memoized((top) => {
    const own = describeOwn(top)[side];
    const inner = describeOwn(top).rows.map(digestOf).filter(Boolean);
    return own.length + inner.length && hashOf(own.join('\0'), inner);
  });
  return digestOf;
}

export const keysDigest = digest('keys');
export const textsDigest = digest('texts');

export const haveSameOwnKeys = (one: Snapshot, other: Snapshot): boolean =>
  describeOwn(one).keys.join() === describeOwn(other).keys.join();

/** Two orders can read the same, and differ only in where the items of their menus lead. */
export const differOnlyInKeys = (one: Snapshot, other: Snapshot): boolean =>
  textsDigest(one) === textsDigest(other) && keysDigest(one) !== keysDigest(other);

/**
 * Call this before a list changes. It may shrink to one row, which no longer shows that it is a row,
 * nor which of its keys every row has, such as a link to a help page.
 */
export function rememberRepeats(parent: Snapshot): void {
  const rows = parent.children.filter(isRow);
  if (rows.length < 2) return;
  const keys = rows.slice(0, 2).flatMap((row) => [...new Set(describeOwn(row).keys)]);
  const kinds = rows.flatMap((row) => (isListItem(row) ? [] : kindsOf(row)));
  const past = (parent.pastRepeats ??= new Set());
  for (const [each, count] of tally([...keys, ...kinds])) if (count > 1) past.add(each);
}
