// The guard's second question: are these two rows the same record? It looks only at what they say, and
// not at how they came to be paired.
//
//   <li id="order-41">Ann        →  <li id="order-41">Bob         the same, by its id
//   <li id="row-0">Ann           →  <li id="row-0">Cy <li>Ann     another: that id only counts rows
//   <li><a href="/41">5 min      →  <li><a href="/41">6 min       the same, by its keys
//   <li>Ann, 5 min <li>Bob, 5 min  →  <li>Ann, 6 min <li>Bob, 6 min   the same, by the text that sets it apart

import {
  describeOwn,
  describeWhole,
  differOnlyInKeys,
  haveSameOwnKeys,
  keysDigest,
  textsDigest,
} from '../../snapshot/description.js';
import { isControl, isField, nameOf, withoutNumbers } from '../../snapshot/features.js';
import { memoized, tally } from '../../snapshot/memo.js';
import { areAlike, countAlike } from '../../snapshot/rows.js';
import { filterIn, type Snapshot } from '../../snapshot/snapshot.js';
import { joinedValuesOf } from '../../snapshot/values.js';
import { hasOtherValues } from './values.js';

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
export const isUniqueTo = (key: string, row: Snapshot, root: Snapshot): boolean =>
  hasKey(row, key) &&
  countKey(row, key) === countKey(root, key) &&
  !row.parent!.pastRepeats?.has(key);

const keepsAKeyOfItsOwn = (
  old: Snapshot,
  fresh: Snapshot,
  sides: Sides,
  keys = describeOwn(old).keys,
): boolean =>
  keys.some((key) => isUniqueTo(key, old, sides.place) && isUniqueTo(key, fresh, sides.answer));

export function without(keys: string[], others: string[]): string[] {
  const unwanted = new Set(others);
  return keys.filter((key) => !unwanted.has(key));
}

/** The keys that have given way to one that differs only in its numbers: `/orders/42` to `/orders/43`. */
export function renumberedKeys(before: string[], after: string[]): string[] {
  const shapes = new Set(without(after, before).map(withoutNumbers));
  return without(before, after).filter((key) => shapes.has(withoutNumbers(key)));
}

/** For each start of an id among a parent's children, such as `row-`: whether they count from 0 or 1. */
const countingIn = memoized((parent: Snapshot) => {
  const next = new Map<string, number>();
  for (const { id } of parent.children) {
    const [, start, digits] = /^(.*?)(\d+)\D*$/.exec(id ?? '') ?? [];
    const number = Number(digits);
    if (digits)
      next.set(start!, number === (next.get(start!) ?? Math.min(number, 1)) ? number + 1 : NaN);
  }
  return next;
});

/** `row-0`, `row-1` in both answers may be positions. `order-41`, or 1, 2 and then 2, 1, name records. */
export function namesRecord(row: Snapshot, freshList: Snapshot | undefined): boolean {
  const start = /^(.*?)\d+\D*$/.exec(row.id ?? '')?.[1];
  const breaksCount = (list?: Snapshot): boolean =>
    Number.isNaN(list && countingIn(list).get(start!));
  // A row that stayed for the user may have left a gap in the page's count that no answer had.
  const lists = row.parent!.isBehind && freshList ? [freshList] : [row.parent, freshList];
  return Boolean(row.id) && (start === undefined || lists.some(breaksCount));
}

const textCountsIn = memoized((parent: Snapshot) => tally(parent.children.map(textsDigest)));

/**
 * Whether a row whose id counts has become another record. With no key of its own left, that shows
 * when its keys are renumbered, or when its keys or its texts are now another row's.
 *
 *   <li id="row-0">Ann  →  <li id="row-0">Cy  <li id="row-1">Ann
 */
function hasPassedOn(old: Snapshot, fresh: Snapshot, sides: Sides): boolean {
  const { place, answer } = sides;
  const [before, after] = [describeOwn(old).keys, describeOwn(fresh).keys];
  const passes = (row: Snapshot, other: Snapshot, root: Snapshot, otherRoot: Snapshot): string[] =>
    without(describeOwn(row).keys, describeOwn(other).keys).filter(
      (key) => isUniqueTo(key, row, root) && hasKey(otherRoot, key),
    );
  const passed = [
    ...renumberedKeys(before, after),
    ...passes(old, fresh, place, answer),
    ...passes(fresh, old, answer, place),
  ];
  // A link may lead to something else than the record, such as to whoever it is assigned to.
  if (keepsAKeyOfItsOwn(old, fresh, sides)) return passed.some((key) => !key.startsWith('href='));
  const textPasses = (row: Snapshot, other: Snapshot): boolean =>
    textsDigest(row) !== textsDigest(other) &&
    textCountsIn(row.parent!).get(textsDigest(row)) === 1 &&
    textCountsIn(other.parent!).has(textsDigest(row));
  return passed.length > 0 || textPasses(old, fresh) || textPasses(fresh, old);
}

/** `<tr id="selected" data-id="41">` is another record with `data-id="42"`. */
const keepsDataId = (old: Snapshot, fresh: Snapshot): boolean =>
  ['data-id', 'data-pk', 'data-key'].every(
    (name) => old.attributes.get(name) === fresh.attributes.get(name),
  );

/**
 * Rows with no id must have the same keys. If both hold a list, one of its items must stay.
 *
 *   <section>To do <li>A <li>B  →  <section>To do <li>B <li>C    the same column
 */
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

/** For each child, and each of three ways to read it: its texts, if no sibling with its tag has the same. */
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
    // A cell of a grid may have nothing but its field's name.
    `all ${child.tag}${textsOf(child).join() || filterIn(child, isField).map(nameOf).join()}`,
    apart(child).join(),
    joinedValuesOf(child) && `values ${child.tag}${textsOf(child).join()} ${joinedValuesOf(child)}`,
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
    // A field that has no row around it belongs to the texts beside it.
    (!isField(old) &&
      distinctTextsOf(old).some((texts) => distinctTextsOf(fresh).includes(texts))));

/** Where each record has two rows, the first of them. A table's one header is none. */
export function leadingRowOf(row: Snapshot): Snapshot | undefined {
  const siblings = row.parent!.children;
  let at = indexOf(row) - 1;
  while (siblings[at] && siblings[at]!.text !== null) at--;
  const lead = siblings[at];
  if (lead?.tag === 'dt' && row.tag === 'dd') return lead;
  if (!lead || row.id || isControl(row) || (lead.tag !== row.tag && !/^h\d$/.test(lead.tag)))
    return undefined;
  return lead.id || (!areAlike(lead, row) && countAlike(lead) >= countAlike(row))
    ? lead
    : undefined;
}

/** What shows that they are the same record. Nothing, if they may be two. */
export type Evidence = 'id' | 'keys' | 'texts' | undefined;

function evidenceFor(old: Snapshot, fresh: Snapshot, sides: Sides, isLead = false): Evidence {
  if (old.id) {
    if (old.id !== fresh.id) return undefined;
    const isSame = namesRecord(old, fresh.parent)
      ? keepsDataId(old, fresh)
      : !hasPassedOn(old, fresh, sides);
    return isSame ? 'id' : undefined;
  }
  if (isSameByKeys(old, fresh, sides)) return 'keys';
  const [lead, freshLead] = isLead ? [] : [leadingRowOf(old), leadingRowOf(fresh)];
  const isSame =
    lead && freshLead
      ? evidenceFor(lead, freshLead, sides, true) &&
        haveRelatedContent(old, fresh) &&
        textsDigest(old) === textsDigest(fresh)
      : isSameByTexts(old, fresh);
  return isSame ? 'texts' : undefined;
}

/** `control` is the one in the row for whose sake this is asked. */
export function compareRows(
  old: Snapshot,
  fresh: Snapshot,
  control: Snapshot,
  sides: Sides,
): Evidence {
  const evidence = evidenceFor(old, fresh, sides);
  if (!evidence || namesRecord(old, fresh.parent)) return evidence;
  const hasOwnKey = evidence === 'keys' || keepsAKeyOfItsOwn(old, fresh, sides);
  // A key that has moved with its row is no mere position, as that of `Items.Index` is.
  if (hasOwnKey && indexOf(old) !== indexOf(fresh)) return evidence;
  return hasOtherValues(old, fresh, control, hasOwnKey) ? undefined : evidence;
}
