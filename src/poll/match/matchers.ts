// Which row is which. The manual's four steps are `pairById`, `pairByKeys`, `pairByTexts` and `findDoubt`.

import { describerOf, pairContainers } from './containers.js';
import type { UserInput } from '../guard/input.js';
import {
  byKey,
  describe,
  identityOf,
  isRow,
  kindOf,
  lookOf,
  noteRepeats,
  roughKindOf,
} from '../snapshot/description.js';
import { Pairs } from './pairs.js';
import {
  isBox,
  isField,
  isListItem,
  lineOf,
  nameWithoutNumber,
  open,
  type Served,
} from '../snapshot/snapshot.js';

/** What is known of the whole answer, before any list is matched. */
export interface Known {
  input: UserInput;
  /** The nodes that are known by their ids wherever they are, under their signatures. */
  byId: Map<unknown, Served>;
  /** The nodes that would take input along: those round it, inside the nearest that is in `byId`. */
  withInput: Set<Node>;
  /** Those of them that are round the field with the focus. */
  beingEdited: Set<Node>;
}

interface List {
  parent: Served;
  pairs: Pairs;
  /** The old and the new elements with no id. */
  rows: [Served[], Served[]];
  /** The old children that hold the user's input. They are never paired by a guess. */
  withInput: Served[];
}

/**
 * Pairs a parent's children with those of the answer. `doubt` is a child with the user's input that
 * may be in the answer, though we cannot tell where.
 */
export function matchChildren(
  parent: Served,
  answer: Served,
  known: Known,
): { pairs: Pairs; doubt: Served | undefined } {
  const holdsInput = ({ node }: Served): boolean => known.withInput.has(node);
  const fresh = open(answer).children;
  parent.children = parent.children.filter((child) => child.parent === parent);
  const pairs = new Pairs(parent.children, fresh);
  pairById(pairs, known.byId);
  const withInput = pairs.open[0].filter(holdsInput);
  for (const side of pairs.open) noteRepeats(parent, side);
  // Most of an answer is as it was. But a row with input may say too little to be trusted.
  pairs.addBy(
    ({ hash }) => hash,
    (old) => !holdsInput(old) || !isRow(old),
  );

  // Input needs a key or a text that no neighbour has. Without it, the changed rows are enough.
  const sides = withInput.length ? [pairs.old, fresh] : pairs.open;
  const rows = sides.map((side) => side.filter(({ text, id }) => text === null && !id));
  const list = { parent, pairs, withInput, rows } as List;
  pairNonRows(list);
  pairByKeys(list);
  const unsure = pairContainers(pairs, list.rows, holdsInput);
  pairByTexts(list);
  const doubt = findDoubt(list, unsure);
  if (!doubt) pairByGuess(list);
  return { pairs, doubt };
}

/** Step 1: a row is known by its `id`. A node that has just been put in is known by itself. */
function pairById(pairs: Pairs, byId: Map<unknown, Served>): void {
  for (const child of pairs.fresh) pairs.add(byId.get(child.signature), child);
  pairs.addBy(({ id, signature, node }) => (id ? signature : node));
}

/** Step 2: without one it is known by its keys, unless several rows have ever had the same. */
function pairByKeys({ parent, pairs, rows }: List): void {
  const keysOf = (row: Served): string => identityOf(row, pairs.describe(row));
  for (const side of rows) noteRepeats(parent, side, keysOf);
  pairs.addBy(keysOf, (old) => !parent.repeated!.has(keysOf(old)), rows);
}

/** Step 3: a row with neither is known by the texts that set it apart from its neighbours. */
function pairByTexts({ pairs, rows }: List): void {
  // A text that every row has, such as "1 min ago", sets none apart, and so may change.
  const apart = new Map<Served, string>();
  for (const side of rows) {
    const texts = side.map((row) => pairs.describe(row).texts);
    const common = texts[1]?.filter((text) => texts.every((each) => each.includes(text)));
    side.forEach((row, at) =>
      apart.set(row, texts[at]!.filter((text) => !common?.includes(text)).join()),
    );
  }
  pairs.addBy((row) => pairs.textsOf(row), pairs.haveSameKeys, rows);
  pairs.addBy((row) => apart.get(row), pairs.haveSameKeys, rows);

  // If nothing has come, gone or moved, even rows that all read alike are still themselves.
  const { old, fresh, was } = pairs;
  const isInPlace = (child: Served, at: number): boolean =>
    was.has(child) ? was.get(child) === old[at] : child.hash === old[at]!.hash;
  if (old.length === fresh.length && fresh.every(isInPlace)) {
    fresh.forEach((child, at) => pairs.add(old[at], child));
  }
}

/** Step 4: otherwise a row with the user's input has either gone, or makes its list wait. */
function findDoubt({ pairs, rows, withInput }: List, unsure: Served[]): Served | undefined {
  const lost = withInput.filter((old) => !pairs.is.has(old));
  if (!lost.length) return undefined;
  const [oldOwners, freshOwners] = rows.map((side) =>
    byKey(side, (row) => pairs.describe(row).formKeys),
  );
  const isList = rows.some((side) => side.length > 1);

  /** Its keys may have changed if it reads the same, has only more or fewer, or saves to the same place. */
  function mayBe(old: Served, fresh: Served): boolean {
    if (old.tag !== fresh.tag || !old.fields !== !fresh.fields || (old.id && fresh.id))
      return false;
    const [before, now] = [pairs.describe(old).keys, pairs.describe(fresh).keys];
    const shared = before.filter((key) => now.includes(key));
    return (
      !isRow(old) ||
      unsure.includes(old) ||
      pairs.textsOf(old) === pairs.textsOf(fresh) ||
      shared.length >= Math.min(before.length, now.length) ||
      (isList && shared.some((key) => oldOwners!.get(key) && freshOwners!.get(key)))
    );
  }
  const [, arrivals] = pairs.open;
  // A field that is a row by itself would be left under another row's heading.
  return lost.find(
    (old) => (isField(old) && isRow(old)) || arrivals.some((each) => mayBe(old, each)),
  );
}

/** Cells go by their column. What has never had a like sibling is itself, whatever it says now. */
function pairNonRows(list: List): void {
  const { parent, pairs } = list;
  const { old, fresh } = pairs;
  if (parent.tag === 'tr' && old.length === fresh.length) {
    fresh.forEach((cell, at) => cell.signature === old[at]!.signature && pairs.add(old[at], cell));
  }
  for (const kind of [roughKindOf, kindOf]) {
    pairs.addBy(
      (child) => !isListItem(child) && !parent.repeated!.has(kind(child)) && kind(child),
      (was, now) => fixedPartOf(list, was) === fixedPartOf(list, now),
    );
  }
  // A field may be numbered by its row, which has been told from the others already.
  const fieldOf = (child: Served): unknown =>
    isField(child) &&
    child.tag + nameWithoutNumber(child) + (isBox(child) && child.attributes.get('value'));
  if (list.withInput.length && lineOf(parent).some(isRow))
    pairs.addBy(fieldOf, undefined, [old, fresh]);
}

/** The keys that must be equal for a node to be used again: for a row, all that it holds. */
function fixedPartOf({ parent, pairs }: List, child: Served): string {
  const hasLikes = isRow(child) || parent.repeated!.has(lookOf(child));
  if (hasLikes && !/^(ul|ol|table|tbody)$/.test(child.tag)) return pairs.keysOf(child);
  if (child.tag === 'a' || child.tag === 'input') return '';
  if (child.tag !== 'form') return describe(child, () => true).keys.join();
  const forms = pairs.open.flat().filter(({ tag }) => tag === 'form');
  return describerOf(forms)(child).formKeys.join();
}

/** With no input at stake, one text in common is enough, or else the same place and keys. */
function pairByGuess(list: List): void {
  const { pairs, withInput, rows } = list;
  const textsOf = (row: Served): unknown => !withInput.includes(row) && pairs.describe(row).texts;
  pairs.addBy(textsOf, pairs.haveSameKeys, rows);
  pairs.addByPlace(({ hash }) => hash, withInput);
  pairs.addByPlace((child) => child.signature + fixedPartOf(list, child), withInput);
}
