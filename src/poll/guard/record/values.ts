// In a row with no id that names its record, what the server sent for its fields tells it from its neighbours.
//
//   <tr>1. <select name="Items[0].Sku">A  →  <tr>1. <select name="Items[0].Sku">Z    another record

import { memoized, tally } from '../../snapshot/memo.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { valuesIn, type SentValue } from '../../snapshot/values.js';

const keyOf = ({ kind, value }: SentValue): string => `${kind}=${value}`;

/** How many of a parent's children have fields, each kind of field, and each value. */
const countsIn = memoized(({ children }: Snapshot) => {
  const rows = children.map(valuesIn).filter(({ length }) => length);
  const count = (of: (sent: SentValue) => string): Map<string, number> =>
    tally(rows.flatMap((values) => [...new Set(values.map(of))]));
  return { rows: rows.length, kinds: count(({ kind }) => kind), values: count(keyOf) };
});

/** Each field of a row whose value the server has changed, other than to what the user entered. */
function changedValues(old: Snapshot, fresh: Snapshot): [before: SentValue, after: SentValue][] {
  const unpaired = [...valuesIn(fresh)];
  return valuesIn(old).flatMap((before) => {
    const at = unpaired.findIndex(({ kind }) => kind === before.kind);
    const [after] = at < 0 ? [] : unpaired.splice(at, 1);
    const entered = (before.field.node as Partial<HTMLInputElement>).value;
    return after && after.value !== before.value && after.value !== entered
      ? [[before, after]]
      : [];
  });
}

/**
 * Whether the values show that `fresh` is another record. A change of any field that the other rows have
 * too does. The control's own value, or any in a row that has a key of its own, must have passed to another row.
 */
export function hasOtherValues(
  old: Snapshot,
  fresh: Snapshot,
  control: Snapshot,
  hasOwnKey: boolean,
): boolean {
  return changedValues(old, fresh).some(([before, after]) => {
    const [oldCounts, freshCounts] = [countsIn(old.parent!), countsIn(fresh.parent!)];
    if (!hasOwnKey && before.field !== control)
      return oldCounts.rows === 1 || oldCounts.kinds.get(before.kind)! > 1;
    const passes = (sent: SentValue, from = oldCounts, to = freshCounts): boolean =>
      sent.value !== '' && from.values.get(keyOf(sent)) === 1 && to.values.has(keyOf(sent));
    return passes(before) || passes(after, freshCounts, oldCounts);
  });
}
