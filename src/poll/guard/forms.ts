// A control's form, and the hidden fields in that.

import { unclobbered } from '../../core/dom/unclobbered.js';
import { attributeKeysOf, isField, isHidden, isToken, nameOf } from '../snapshot/features.js';
import { memoized } from '../snapshot/memo.js';
import { ancestorsOf, filterIn, type Snapshot } from '../snapshot/snapshot.js';

export const fieldsIn = memoized((root: Snapshot) => filterIn(root, isField));

const formsIn = memoized((root: Snapshot) => filterIn(root, ({ tag }) => tag === 'form'));

/** Its form, if that is in `root`. */
export function formOf(control: Snapshot, root: Snapshot): Snapshot | undefined {
  const id = control.attributes.get('form');
  return id
    ? formsIn(root).find((form) => form.id === id)
    : ancestorsOf(control, root).find(({ tag }) => tag === 'form');
}

const outerFormOf = (place: Snapshot): HTMLFormElement | null =>
  unclobbered(place.node as Element).closest('form');

/** The same, but for a form that lies outside the content, all of the content. */
export const scopeOf = (control: Snapshot, root: Snapshot, place: Snapshot): Snapshot | undefined =>
  formOf(control, root) ??
  (control.attributes.has('form') || outerFormOf(place) ? root : undefined);

/** Of `form-0-note` that is `form-0`, and of `items[0][note]` it is `items[0`. Empty if there is no number. */
const prefixOf = (name: string): string => /^.*\d/.exec(name)?.[0] ?? '';

/** Under the prefixes of their names. Tokens are left out. */
const hiddenFieldsIn = memoized((form: Snapshot) => {
  const groups = new Map<string, Snapshot[]>();
  for (const field of filterIn(form, (each) => isHidden(each) && !isToken(nameOf(each)))) {
    const prefix = prefixOf(nameOf(field));
    if (!groups.get(prefix)?.push(field)) groups.set(prefix, [field]);
  }
  return groups;
});

/** The keys of the hidden fields that have its number, such as `form-0-id`, wherever in the form they stand. */
export function numberedKeysOf(control: Snapshot, form: Snapshot | undefined): string[] {
  const prefix = prefixOf(nameOf(control));
  return ((form && prefix && hiddenFieldsIn(form).get(prefix)) || []).flatMap(attributeKeysOf);
}

const valuesOf = (fields: Snapshot[] = []): string =>
  fields.map((field) => `${nameOf(field)}=${field.attributes.get('value')}`).join();

export const hiddenValuesIn = memoized((form: Snapshot) =>
  valuesOf([...hiddenFieldsIn(form).values()].flat()),
);

export const unnumberedValuesIn = memoized((form: Snapshot) =>
  valuesOf(hiddenFieldsIn(form).get('')),
);

/** The fields whose numbered hidden fields lie outside the content, where no answer changes them. */
export function fieldsTiedOutside(place: Snapshot): Snapshot[] {
  const form = outerFormOf(place);
  const hidden = form
    ? [...unclobbered(form).querySelectorAll<HTMLInputElement>('input[type=hidden]')]
    : [];
  const outside = hidden.filter((field) => !unclobbered(place.node).contains(field));
  const prefixes = new Set(outside.map(({ name }) => prefixOf(name)).filter(Boolean));
  return prefixes.size
    ? fieldsIn(place).filter((field) => prefixes.has(prefixOf(nameOf(field))))
    : [];
}
