// What a plan would do to one control: where it goes, and the answers to the guard's two questions there.

import type { Plan } from '../match/plan.js';
import { describeOwn } from '../snapshot/description.js';
import { attributeKeysOf, isField, isIdKey } from '../snapshot/features.js';
import { isUnchanged } from '../snapshot/mounted.js';
import { countsAsRow, isRow } from '../snapshot/rows.js';
import { ancestorsOf, type Snapshot } from '../snapshot/snapshot.js';
import { differenceIn, type Difference } from './submission/submission.js';
import { compareRows, indexOf, namesRecord, without, type RowPair } from './record/same-record.js';
import { idsIn } from './record/in-answer.js';

export interface ControlOutcome {
  /** What the control becomes, if it stays. */
  target?: Snapshot | undefined;
  /** Otherwise, the outermost element that is removed with it. */
  removed?: Snapshot | undefined;
  /** The outermost element around it that stays, but may then be another record's. */
  otherRecord?: Snapshot | undefined;
  /** Set if it stays, but would send something else. */
  difference?: Difference | undefined;
}

/** From each element on the way to a control to what it becomes, from the outside in. */
type Path = Map<Snapshot, Snapshot | undefined>;

function follow(control: Snapshot, { place, becomes }: Plan): Path {
  const path: Path = new Map();
  /** What the parent becomes, if it is unchanged, so that the plan does not list its children. */
  let unchanged: Snapshot | undefined;
  for (const old of ancestorsOf(control, place).reverse()) {
    const isShadowRoot = old.tag[0] === '#';
    const fresh =
      becomes.get(old) ?? (isShadowRoot ? unchanged?.shadow : unchanged?.children[indexOf(old)]);
    path.set(old, fresh);
    unchanged = isUnchanged(old, fresh) ? fresh : undefined;
    // An inner timer has content of its own, of which this answer knows nothing.
    if (unchanged?.attributes.has('poll')) break;
  }
  return path;
}

/** An element with an id may go to another column, or leave a wrapper behind. It may not leave its record. */
function leavesRecord(
  old: Snapshot,
  control: Snapshot,
  freshPath: Snapshot[],
  plan: Plan,
): boolean {
  if (old.id && !idsIn(plan.answer).has(old.id)) return true;
  const { keys } = describeOwn(old);
  if (!isRow(old)) return keys.some(isIdKey);
  const fresh = freshPath.find((each) => each.tag === old.tag && isRow(each));
  return keys.length > 0 && !(fresh && compareRows(old, fresh, control, plan));
}

/** What an element that is no row is known by. A field's id may be numbered. */
const idsOf = (element: Snapshot): string =>
  [!isField(element) && element.id, attributeKeysOf(element).filter(isIdKey)].join();

/** The only card of a column has no sibling to show that it is a row. `card-7` is one, and `reply` is not. */
const isCard = (element: Snapshot): boolean => !isField(element) && /\d/.test(element.id!);

/**
 * A card with an id is its own record, whatever other cards its column gets. What the rows around it
 * say must stay, or else it is a part of one of them.
 *
 *   <section>To do <div id="card-7">  →  <section>To do <div id="card-8">    a card that goes
 *   <li>Order 7 <form id="reply-7">   →  <li>Order 8 <form id="reply-8">     a part of order 7
 */
function isCardThatGoes(card: Snapshot, path: Path, { place, answer }: Plan): boolean {
  if (!isCard(card) || idsIn(answer).has(card.id) || !namesRecord(card, path.get(card.parent!)))
    return false;
  const keepsItsTexts = (row: Snapshot): boolean =>
    !without(
      describeOwn(row).texts,
      [card, path.get(row)!].flatMap((each) => describeOwn(each).texts),
    ).length;
  return ancestorsOf(card.parent, place).every(
    (each) => !isRow(each) || !path.get(each) || keepsItsTexts(each),
  );
}

/** Goes outwards from `start`, until it comes to a row that its id or its keys make certain. */
function compareAncestors(
  start: Snapshot,
  control: Snapshot,
  path: Path,
  plan: Plan,
): Pick<ControlOutcome, 'otherRecord'> & { known?: RowPair } {
  const { place, answer } = plan;
  const freshPath = ancestorsOf(path.get(start), answer);
  const onFreshPath = new Set<Snapshot | undefined>(freshPath);
  let otherRecord: Snapshot | undefined;
  for (const old of ancestorsOf(start, place)) {
    const fresh = path.get(old)!;
    if (!onFreshPath.has(fresh)) {
      if (leavesRecord(old, control, freshPath, plan)) otherRecord = old;
    } else if (
      countsAsRow(old, place) ||
      countsAsRow(fresh, answer) ||
      (plan.moves.has(old) && isCard(old))
    ) {
      const evidence = compareRows(old, fresh, control, plan);
      if (!evidence) otherRecord = old;
      else if (evidence !== 'texts') return { otherRecord, known: [old, fresh] };
    } else if (idsOf(old) !== idsOf(fresh)) otherRecord = old;
  }
  return { otherRecord };
}

export function outcomeOf(control: Snapshot, plan: Plan): ControlOutcome {
  const path = follow(control, plan);
  const outwards = [...path.keys()].reverse();
  const staysAt = outwards.findIndex((old) => path.get(old));
  const stays = outwards[staysAt];
  if (!stays) return { removed: outwards.at(-1) };
  const removed = outwards[staysAt - 1];
  if (removed && isCardThatGoes(removed, path, plan)) return { removed };
  const { otherRecord, known } = compareAncestors(stays, control, path, plan);
  if (removed) return { otherRecord, removed };
  const target = path.get(stays)!;
  return { target, otherRecord, difference: differenceIn([stays, target], known, plan) };
}
