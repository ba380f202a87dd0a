// Where a control's input is saved: its form's action, the hidden values that go with it, and its own name.

import { describeOwn, describeWhole } from '../snapshot/description.js';
import {
  attributeKeysOf,
  fieldKindOf,
  isField,
  isHiddenKey,
  isIdKey,
  nameOf,
} from '../snapshot/features.js';
import { isRepeated } from '../snapshot/rows.js';
import { ancestorsOf, filterIn, type Snapshot } from '../snapshot/snapshot.js';
import { formOf, hiddenValuesIn, numberedKeysOf, scopeOf, unnumberedValuesIn } from './forms.js';
import { keepsAKeyOfItsOwn, renumberedKeys, type RowPair, type Sides } from './identity.js';

/** `known` is the row round it that its id or its keys make certain, if there is one. */
export function isSavedElsewhere(
  old: Snapshot,
  fresh: Snapshot,
  known: RowPair | undefined,
  sides: Sides,
): boolean {
  const { place, answer } = sides;
  const scope = scopeOf(old, place, place);
  // For one of several records in a form, the form's other hidden values are not its own.
  const isOneOfSeveral =
    known && ancestorsOf(known[0].parent).includes(scope!) && known.some(isRepeated);

  function destinationOf(control: Snapshot, row: Snapshot | undefined, root: Snapshot): string {
    const [form, scope] = [formOf(control, root), scopeOf(control, root, place)];
    const numbered = numberedKeysOf(control, scope);
    return JSON.stringify([
      form && attributeKeysOf(form),
      row && describeOwn(row).keys.filter((key) => isHiddenKey(key) || isIdKey(key)),
      numbered,
      scope && !isOneOfSeveral && (numbered.length ? unnumberedValuesIn : hiddenValuesIn)(scope),
    ]);
  }
  if (destinationOf(old, known?.[0], place) !== destinationOf(fresh, known?.[1], answer))
    return true;

  const [keys, freshKeys] = [attributeKeysOf(old), attributeKeysOf(fresh)];
  if (!isField(old)) return old.tag !== fresh.tag || renumberedKeys(keys, freshKeys).length > 0;
  if (fieldKindOf(old) !== fieldKindOf(fresh) || String(keys) !== String(freshKeys)) return true;
  // The number in `note-42` may be its record's, unless something else shows which record that is.
  return (
    nameOf(old) !== nameOf(fresh) &&
    !numberedKeysOf(old, scope).length &&
    !(known && keepsAKeyOfItsOwn(...known, sides, describeWhole(known[0]).keys))
  );
}

const optionValuesIn = (select: Snapshot): string[] =>
  filterIn(select, ({ tag }) => tag === 'option').map(
    ({ node }) => (node as HTMLOptionElement).value,
  );

/** An option that a script has added is not the server's to take away. */
export function losesChosenOption(old: Snapshot, fresh: Snapshot): boolean {
  const { selectedOptions } = old.node as Partial<HTMLSelectElement>;
  if (old.tag !== 'select') return false;
  const [before, after] = [optionValuesIn(old), optionValuesIn(fresh)];
  return [...selectedOptions!].some(
    ({ value }) => before.includes(value) && !after.includes(value),
  );
}
