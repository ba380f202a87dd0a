// Whether two rows are for certain the same record. This looks only at what they say, and not at how
// they came to be paired.

import {
  describeOwn,
  describeWhole,
  differOnlyInKeys,
  haveSameOwnKeys,
  keysDigest,
  textsDigest,
} from '../snapshot/description.js';
import { isControl, isField, isLinkKey, withoutNumbers } from '../snapshot/features.js';
import { memoized, tally } from '../snapshot/memo.js';
import { areAlike, countAlike } from '../snapshot/rows.js';
import type { Snapshot } from '../snapshot/snapshot.js';

/** The content as it is, and as the answer has it. */
export interface Sides {
  place: Snapshot;
  answer: Snapshot;
}

export type RowPair = [old: Snapshot, fresh: Snapshot];

const keyCountsIn = memoized((top: Snapshot) => tally(describeWhole(top).keys));

export const countKey = (top: Snapshot, key: string): number => keyCountsIn(top).get(key) ?? 0;

export const hasKey = (top: Snapshot, key: string): boolean => countKey(top, key) > 0;

/** Whether a row has this key, and nothing else in `root` has or has had it. */
export const isItsAlone = (key: string, row: Snapshot, root: Snapshot): boolean =>
  hasKey(row, key) &&
  countKey(row, key) === countKey(root, key) &&
  !row.parent!.pastRepeats?.has(key);

export const keepsAKeyOfItsOwn = (
  old: Snapshot,
  fresh: Snapshot,
  sides: Sides,
  keys = describeOwn(old).keys,
): boolean =>
  keys.some((key) => isItsAlone(key, old, sides.place) && isItsAlone(key, fresh, sides.answer));

/** The keys that have given way to one that differs only in its numbers: `/orders/42` to `/orders/43`. */
export function renumberedKeys(before: string[], after: string[]): string[] {
  const shapes = after.filter((key) => !before.includes(key)).map(withoutNumbers);
  return before.filter((key) => !after.includes(key) && shapes.includes(withoutNumbers(key)));
}

/** An id may only number a position. That shows when the row's keys are renumbered, or pass between rows. */
function hasOthersKeys(old: Snapshot, fresh: Snapshot, sides: Sides): boolean {
  const { place, answer } = sides;
  const [before, after] = [describeOwn(old).keys, describeOwn(fresh).keys];
  const passed = [
    ...renumberedKeys(before, after),
    ...before.filter(
      (key) => !after.includes(key) && isItsAlone(key, old, place) && hasKey(answer, key),
    ),
    ...after.filter(
      (key) => !before.includes(key) && isItsAlone(key, fresh, answer) && hasKey(place, key),
    ),
  ];
  // A link may lead to something else than the record, such as to whoever it is assigned to.
  return passed.some((key) => !isLinkKey(key) || !keepsAKeyOfItsOwn(old, fresh, sides));
}

/** The lists in a row may change, but not all at once. */
function haveRelatedContent(old: Snapshot, fresh: Snapshot): boolean {
  if (!haveSameOwnKeys(old, fresh) || differOnlyInKeys(old, fresh)) return false;
  const marksIn = (row: Snapshot): unknown[] =>
    describeOwn(row).rows.map(
      (inner) => inner.id ?? (describeOwn(inner).keys.join() || describeOwn(inner).texts.join()),
    );
  const [before, after] = [marksIn(old), new Set(marksIn(fresh))];
  return !before.length || !after.size || before.some((mark) => after.has(mark));
}

function isSameByKeys(old: Snapshot, fresh: Snapshot, sides: Sides): boolean {
  return keysDigest(old) && keysDigest(old) === keysDigest(fresh)
    ? keepsAKeyOfItsOwn(old, fresh, sides, describeWhole(old).keys)
    : haveRelatedContent(old, fresh) && keepsAKeyOfItsOwn(old, fresh, sides);
}

/** For each child, and each of two ways to read it: its texts, if no sibling with its tag has the same. */
const distinctTextsIn = memoized((parent: Snapshot) => {
  const elements = parent.children.filter(({ text }) => text === null);
  const textsOf = (child: Snapshot): string[] =>
    describeOwn(child).texts.map((text) => `${child.tag} ${text}`);
  const tags = tally(elements.map(({ tag }) => tag));
  const holders = tally(elements.flatMap((child) => [...new Set(textsOf(child))]));
  // A text that every row has, such as "1 min ago", sets none apart, and so may change.
  const apart = (child: Snapshot): string[] =>
    textsOf(child).filter((text) => holders.get(text)! < tags.get(child.tag)!);
  const readings = elements.map((child) => [
    `all ${child.tag}${textsOf(child).join()}`,
    apart(child).join(),
  ]);
  const counts = tally(readings.flat());
  return new Map(
    elements.map((child, at) => [
      child,
      readings[at]!.filter((each) => counts.get(each) === 1 && each),
    ]),
  );
});

const distinctTextsOf = (row: Snapshot): string[] => distinctTextsIn(row.parent!).get(row)!;

const indexesIn = memoized(
  (parent: Snapshot) => new Map(parent.children.map((child, at) => [child, at])),
);

export const indexOf = (child: Snapshot): number => indexesIn(child.parent!).get(child)!;

/** If nothing has come, gone or changed, even rows that all read alike are still themselves. */
function isInSameList(old: Snapshot, fresh: Snapshot): boolean {
  const [before, after] = [old.parent!, fresh.parent!];
  return (
    indexOf(old) === indexOf(fresh) &&
    before.children.length === after.children.length &&
    textsDigest(before) === textsDigest(after) &&
    keysDigest(before) === keysDigest(after)
  );
}

const isSameByTexts = (old: Snapshot, fresh: Snapshot): boolean =>
  haveRelatedContent(old, fresh) &&
  (isInSameList(old, fresh) ||
    // A field that has no row round it belongs to the texts beside it.
    (!isField(old) &&
      distinctTextsOf(old).some((texts) => distinctTextsOf(fresh).includes(texts))));

/** Where each record has two rows, the first of them. A table's one header is none. */
export function leadingRowOf(row: Snapshot): Snapshot | undefined {
  const siblings = row.parent!.children;
  let at = indexOf(row) - 1;
  while (siblings[at] && siblings[at]!.text !== null) at--;
  const lead = siblings[at];
  if (!lead || row.id || isControl(row) || (lead.tag !== row.tag && !/^(h\d|dt)$/.test(lead.tag)))
    return undefined;
  return lead.id || (!areAlike(lead, row) && countAlike(lead) >= countAlike(row))
    ? lead
    : undefined;
}

/** What shows that they are the same record. Nothing, if they may be two. */
export type Evidence = 'id' | 'keys' | 'texts' | undefined;

export function compareRows(
  old: Snapshot,
  fresh: Snapshot,
  sides: Sides,
  isLead = false,
): Evidence {
  if (old.id) return old.id === fresh.id && !hasOthersKeys(old, fresh, sides) ? 'id' : undefined;
  if (isSameByKeys(old, fresh, sides)) return 'keys';
  const [lead, freshLead] = isLead ? [] : [leadingRowOf(old), leadingRowOf(fresh)];
  const isSame =
    lead && freshLead
      ? compareRows(lead, freshLead, sides, true) &&
        haveRelatedContent(old, fresh) &&
        textsDigest(old) === textsDigest(fresh)
      : isSameByTexts(old, fresh);
  return isSame ? 'texts' : undefined;
}
