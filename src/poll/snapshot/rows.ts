// What counts as a row: an item of a list or table, or one of several like siblings.

import {
  fieldKindOf,
  isButton,
  isControl,
  isField,
  isPressable,
  nameOf,
  withoutNumbers,
} from './features.js';
import { memoized, tally } from './memo.js';
import { ancestorsOf, isListItem, type Snapshot } from './snapshot.js';

/** The kinds of control in an element, sorted. Those in the items of a list in it do not count. */
export const controlsIn: (snapshot: Snapshot) => string[] = memoized((snapshot) => {
  if (isField(snapshot)) return [`field ${withoutNumbers(nameOf(snapshot))}`];
  if (isPressable(snapshot)) return [isButton(snapshot) ? 'button' : 'link'];
  const inner = snapshot.children.flatMap((child) =>
    child.text !== null || isListItem(child) ? [] : controlsIn(child),
  );
  return [...new Set(inner)].sort();
});

/**
 * Siblings are alike if they have a kind in common. That is the same tag and the same fields, or
 * with no fields the same tag and first class, or the same tag and a button.
 */
export const kindsOf = memoized((snapshot: Snapshot): string[] => {
  const { tag, text, attributes } = snapshot;
  if (text !== null) return [];
  if (isField(snapshot)) return [fieldKindOf(snapshot) + nameOf(snapshot)];
  const controls = controlsIn(snapshot);
  const fields = controls.filter((control) => control.startsWith('field'));
  if (fields.length) return [tag + fields.join()];
  const look = `${tag}.${attributes.get('class')?.split(' ')[0]} ${controls.length > 0}`;
  return controls.includes('button') && !isControl(snapshot) ? [look, `${tag} button`] : [look];
});

const kindCountsIn = memoized((parent: Snapshot) => tally(parent.children.flatMap(kindsOf)));

/** How many of its parent's children are like it, itself included. */
export const countAlike = (snapshot: Snapshot): number =>
  Math.max(...kindsOf(snapshot).map((kind) => kindCountsIn(snapshot.parent!).get(kind)!));

export const areAlike = (one: Snapshot, other: Snapshot): boolean =>
  kindsOf(one).some((kind) => kindsOf(other).includes(kind));

/** Whether it has a like sibling, or has ever had one. */
export const isRepeated = memoized((snapshot: Snapshot): boolean => {
  const { parent, tag, text } = snapshot;
  if (!parent || text !== null || tag === 'td' || tag === 'th') return false;
  const past = parent.pastRepeats;
  if (past && kindsOf(snapshot).some((kind) => past.has(kind))) return true;
  // In a long list of one kind, the first two rows settle it.
  const isLike = (other: Snapshot): boolean =>
    other !== snapshot && other.tag === tag && areAlike(other, snapshot);
  const { children } = parent;
  return children.slice(0, 6).some(isLike) || (children.length > 6 && countAlike(snapshot) > 1);
});

export const isRow = (snapshot: Snapshot): boolean => isListItem(snapshot) || isRepeated(snapshot);

/** Buttons and links side by side in a row are its actions, and no records themselves. */
export const countsAsRow = (snapshot: Snapshot, root: Snapshot): boolean =>
  isRow(snapshot) && !(isPressable(snapshot) && ancestorsOf(snapshot.parent, root).some(isRow));
