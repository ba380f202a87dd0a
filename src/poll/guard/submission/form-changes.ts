// What changes for all the fields of a form: its own hidden values and its buttons, but not those of its rows.
//
//   <form><input type="hidden" name="week" value="41">  →  value="42"       a change
//   <form><input name="q"><tr><input type="hidden" value="41">  →  "42"     none: that is a row's

import {
  attributeKeysOf,
  isField,
  isHidden,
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
import { fieldsIn, formAt, numberedWith, prefixesOf, type Form } from './forms.js';

/** Django's counts of a formset's rows. */
const ROW_COUNT = /-(TOTAL|INITIAL)_FORMS$/;

/** What a hidden field or a button adds to a request. */
const sentBy = (part: Snapshot): string =>
  [nameOf(part), nameOf(part) && part.attributes.get('value'), attributeKeysOf(part)].join();

const kindOf = (part: Snapshot): string => withoutNumbers(nameOf(part) || sentBy(part));

/** What the hidden fields or the buttons of each form send, without those that belong to its rows. */
function withoutRows(forms: Form[], parts: 'hidden' | 'buttons'): string[][] {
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
    return form[parts].filter((part) => !isOfRow(part)).map(sentBy);
  });
}

/** What changes for all the controls of a form: `changesFrom(old)(fresh)`. */
export const changesFrom = memoized((old: Form) =>
  memoized((fresh: Form) => {
    const [hidden, freshHidden] = withoutRows([old, fresh], 'hidden');
    const [before, after] = withoutRows([old, fresh], 'buttons');
    return {
      hidden: String(hidden) !== String(freshHidden),
      // A button that only comes, or only goes, takes nothing elsewhere.
      buttons: without(before!, after!).length > 0 && without(after!, before!).length > 0,
    };
  }),
);

/** Boxes of one name differ in their values, and any number of `notes[]` can be sent together. */
const namesIn = memoized((top: Snapshot) =>
  tally(
    filterIn(top, (each) => isField(each) || isHidden(each))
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
    changesFrom(old)(formAt(scope, answer)).hidden ||
    (old.scope !== place && String(attributeKeysOf(old.scope)) !== String(attributeKeysOf(scope)))
  );
}
