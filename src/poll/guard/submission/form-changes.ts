// What changes for all the fields of a form: its own hidden values and its buttons, but not those of its rows.
//
//   <form><input type="hidden" name="week" value="41">  →  value="42"       a change
//   <form><input name="q"><tr><input type="hidden" value="41">  →  "42"     none: that is a row's

import {
  attributeKeysOf,
  isField,
  isFixed,
  nameOf,
  withoutNumbers,
} from '../../snapshot/features.js';
import { memoized, tally } from '../../snapshot/memo.js';
import { isRow } from '../../snapshot/rows.js';
import {
  ancestorsOf,
  filterIn,
  isBox,
  isListItem,
  type Snapshot,
} from '../../snapshot/snapshot.js';
import type { Plan } from '../../match/plan.js';
import { without } from '../record/same-record.js';
import { fieldsIn, formsIn, numberedWith, prefixesOf, type Form } from './forms.js';

/** Django's counts of a formset's rows. */
const ROW_COUNT = /-(TOTAL|INITIAL)_FORMS$/;

/** What a hidden field or a button adds to a request. */
const sentBy = (part: Snapshot): string =>
  [nameOf(part), nameOf(part) && part.attributes.get('value'), attributeKeysOf(part)].join();

const kindOf = (part: Snapshot): string => withoutNumbers(nameOf(part) || sentBy(part));

/** What the hidden fields or the buttons of each form send, without those that belong to its rows. */
function withoutRows(forms: Form[], parts: 'hidden' | 'buttons'): Snapshot[][] {
  const rowOf = (part: Snapshot, { scope }: Form): Snapshot | undefined =>
    ancestorsOf(part.parent, scope).find(isRow);
  const counts = forms.map((form) =>
    tally(form[parts].filter((part) => rowOf(part, form)).map(kindOf)),
  );
  // A form may be laid out in rows. It lists records if several have such a part, or there is only one.
  const holdsRecord = (row: Snapshot | undefined, part: Snapshot): unknown =>
    row &&
    (counts.some((count) => count.get(kindOf(part))! > 1) ||
      (isListItem(row) && fieldsIn(row).length === fieldsIn(row.parent!).length));
  return forms.map((form) => {
    const prefixes = new Set(fieldsIn(form.scope).flatMap(prefixesOf));
    const isOfRow = (part: Snapshot): unknown =>
      ROW_COUNT.test(nameOf(part)) ||
      prefixesOf(part).some((prefix) => prefixes.has(prefix)) ||
      holdsRecord(rowOf(part, form), part);
    return form[parts].filter((part) => !isOfRow(part));
  });
}

/** The names of the parts that send something else, or nothing if all send the same. A part may have no name. */
export function changedNames(
  before: Snapshot[],
  after: Snapshot[],
  sent: (part: Snapshot) => string,
): string[] | undefined {
  const [old, fresh] = [before.map(sent), after.map(sent)];
  if (String(old) === String(fresh)) return undefined;
  const changed = new Set([...without(old, fresh), ...without(fresh, old)]);
  return [...new Set([...before, ...after].filter((part) => changed.has(sent(part))).map(nameOf))];
}

/** What changes for all the controls of a form: `changesFrom(old)(fresh)`. */
export const changesFrom = memoized((old: Form) =>
  memoized((fresh: Form) => {
    const [hidden, freshHidden] = withoutRows([old, fresh], 'hidden');
    const [buttons, freshButtons] = withoutRows([old, fresh], 'buttons');
    const [before, after] = [buttons!.map(sentBy), freshButtons!.map(sentBy)];
    // A button that only comes, or only goes, takes nothing elsewhere.
    const isReplaced = without(before, after).length > 0 && without(after, before).length > 0;
    return {
      hidden: changedNames(hidden!, freshHidden!, sentBy),
      buttons: isReplaced ? changedNames(buttons!, freshButtons!, sentBy) : undefined,
    };
  }),
);

/** Boxes of one name differ in their values, and any number of `notes[]` can be sent together. */
const namesIn = memoized((top: Snapshot) =>
  tally(
    filterIn(top, (each) => isField(each) || isFixed(each))
      .map((field) => nameOf(field) + (isBox(field) ? field.attributes.get('value') : ''))
      .filter((name) => name && !name.endsWith('[]')),
  ),
);

/**
 * Whether a row that the answer no longer has could not be sent with the form that the answer has.
 *
 *   the box ids=41 stays, and ids=42 comes           no clash
 *   form-0-note stays, and a new form-0-note comes   a clash
 */
export function clashes(control: Snapshot, row: Snapshot, old: Form, plan: Plan): boolean {
  const { place, answer, becomes } = plan;
  const scope = becomes.get(old.scope);
  if (!scope) return false;
  const isTakenOver = ([name, count]: [string, number]): boolean =>
    namesIn(old.scope).get(name) === count && namesIn(scope).has(name);
  return (
    [...namesIn(row)].some(isTakenOver) ||
    // A server reads a formset only as far as its count of rows.
    numberedWith(control, old).length > 0 ||
    Boolean(
      changesFrom(old)(formsIn(answer, place)(old.scope === place ? old.owner : scope)).hidden,
    ) ||
    (old.scope !== place && String(attributeKeysOf(old.scope)) !== String(attributeKeysOf(scope)))
  );
}
