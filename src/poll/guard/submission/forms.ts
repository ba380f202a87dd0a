// A control's form, and what that sends besides the user's input.

import { unclobbered } from '../../../core/dom/unclobbered.js';
import { isButton, isField, isFixed, nameOf } from '../../snapshot/features.js';
import { memoized } from '../../snapshot/memo.js';
import { namesNoRecord } from '../../snapshot/names.js';
import { ancestorsOf, filterIn, type Snapshot } from '../../snapshot/snapshot.js';

/** A form's element, or the id of one that lies outside the content. */
export type Owner = Snapshot | string;

export interface Form {
  owner: Owner;
  /** Its element. For a form that lies outside the content, all of the content. */
  scope: Snapshot;
  /** Its hidden and read-only fields, and its buttons, without those that name no record. */
  hidden: Snapshot[];
  buttons: Snapshot[];
  /** The hidden fields under their prefixes: `form-0-id` is under `form-0`. */
  numbered: Map<string, Snapshot[]>;
}

export const fieldsIn = memoized((root: Snapshot) => filterIn(root, isField));

function groupBy(
  items: Snapshot[],
  keyOf: (item: Snapshot) => string | undefined,
): Map<string, Snapshot[]> {
  const groups = new Map<string, Snapshot[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

const tieOf = ({ attributes }: Snapshot): string | undefined => attributes.get('form');

/** Under a form's id: that form, and the controls that are tied to it. */
const tiesIn = memoized((root: Snapshot) =>
  groupBy(
    filterIn(root, () => true),
    (each) => (each.tag === 'form' ? each.id : tieOf(each)),
  ),
);

/** Whether a form has controls outside itself. */
export const hasTies = ({ id }: Snapshot, root: Snapshot): unknown =>
  id && tiesIn(root).get(id)?.some(tieOf);

/** Its form's element, if that is in `root`. */
export function formElementOf(control: Snapshot, root: Snapshot): Snapshot | undefined {
  const id = tieOf(control);
  return (id ? tiesIn(root).get(id) : ancestorsOf(control, root))?.find(
    ({ tag }) => tag === 'form',
  );
}

/** The start of a hidden field's name, up to the last number that something follows. */
const prefixOf = (name: string): string | undefined => /^.*\d(?=\D)/.exec(name)?.[0];

/** Of `form-0-start_1`, these are `form-0` and `form-0-start_1`. */
export const prefixesOf = (field: Snapshot): string[] =>
  [...nameOf(field).matchAll(/\d+/g)].map(
    ({ 0: digits, index, input }) => input.slice(0, index) + digits,
  );

const outerFormOf = memoized((place: Snapshot) =>
  unclobbered(place.node as Element).closest('form'),
);

/** The form that an element belongs to. `root` is `place`, or the answer for it. */
export function ownerOf(element: Snapshot, root: Snapshot, place: Snapshot): Owner | undefined {
  const outer = outerFormOf(place);
  return (
    formElementOf(element, root) ?? tieOf(element) ?? (outer ? unclobbered(outer).id : undefined)
  );
}

/** `formsIn(root, place)(owner)` */
export const formsIn = memoized((root: Snapshot, place: Snapshot) =>
  memoized((owner: Owner): Form => {
    const scope = typeof owner === 'string' ? root : owner;
    const tied = (scope !== root && scope.id && tiesIn(root).get(scope.id)) || [];
    const members = [...new Set([...filterIn(scope, () => true), ...tied])].filter(
      (each) =>
        (isFixed(each) || (isButton(each) && !namesNoRecord(nameOf(each)))) &&
        ownerOf(each, root, place) === owner,
    );
    const hidden = members.filter(isFixed);
    const numbered = groupBy(hidden, (each) => prefixOf(nameOf(each)));
    return { owner, scope, hidden, numbered, buttons: members.filter(isButton) };
  }),
);

export function formOf(control: Snapshot, root: Snapshot, place: Snapshot): Form | undefined {
  const owner = ownerOf(control, root, place);
  return owner === undefined ? undefined : formsIn(root, place)(owner);
}

/** The hidden fields that have one of its numbers, such as `form-0-id`, wherever in the form they stand. */
export const numberedWith = (control: Snapshot, form: Form | undefined): Snapshot[] =>
  prefixesOf(control).flatMap((prefix) => form?.numbered.get(prefix) ?? []);

/** The fields whose numbered hidden fields lie outside the content, where no answer changes them. */
export function fieldsTiedOutside(place: Snapshot): Snapshot[] {
  const form = outerFormOf(place);
  const outside = ([...(form ? unclobbered(form).elements : [])] as HTMLInputElement[]).filter(
    (field) =>
      field.type === 'hidden' &&
      !namesNoRecord(field.name) &&
      !unclobbered(place.node).contains(field),
  );
  const prefixes = new Set(outside.flatMap(({ name }) => prefixOf(name) ?? []));
  const isTied = (field: Snapshot): boolean => prefixesOf(field).some((each) => prefixes.has(each));
  return prefixes.size ? fieldsIn(place).filter(isTied) : [];
}
