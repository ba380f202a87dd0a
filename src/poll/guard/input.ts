// What the user has entered in fields.

import { activeElement } from '../../core/dom/active-element.js';
import { unclobbered } from '../../core/dom/unclobbered.js';
import { pathOf } from '../../core/dom/tree.js';

type Field = HTMLInputElement | HTMLSelectElement;

const FIELDS = 'input, textarea, select';
const BUTTON_LIKE = /^(checkbox|radio|button|submit|reset|image)$/;

export const isNative = (node: Node): node is Field =>
  /^(input|textarea|select)$/.test((node as Element).localName);

/** With none marked, a drop-down list shows its first option. */
function defaultsOf({ options, multiple, size }: HTMLSelectElement): HTMLOptionElement[] {
  const marked = [...options].filter((option) => option.defaultSelected);
  if (multiple) return marked;
  const shown = marked.at(-1) ?? (size < 2 && [...options].find((option) => !option.disabled));
  return shown ? [shown] : [];
}

function isTouched(field: Field): boolean {
  if ('options' in field) {
    const defaults = defaultsOf(field);
    const chosen = [...field.selectedOptions];
    return chosen.length !== defaults.length || chosen.some((each, at) => each !== defaults[at]);
  }
  if (BUTTON_LIKE.test(field.type)) return field.checked !== field.defaultChecked;
  if (field.value === field.defaultValue) return false;
  if (field.files) return field.files.length > 0;
  // The browser tidies a value: a colour is in small letters, and a range has one by itself.
  const untouched = field.cloneNode() as HTMLInputElement;
  untouched.value = field.defaultValue;
  return field.value !== untouched.value;
}

export interface UserInput {
  /** The fields that the user has changed, and other elements that they have edited. */
  touched: Set<Element>;
  /** The field that has the focus, if one types or chooses in it. */
  editing: Element | undefined;
  /** All of those, and the elements round them. */
  round: Set<Node>;
  /** The nodes round the selection or the focus, which others move round. */
  inUse: Set<Node>;
}

/** `edited` has the elements that are no native fields, and have fired `input`. */
export function findInput(place: Element, edited: Set<Element>): UserInput {
  const fields = [place, ...unclobbered(place).querySelectorAll(FIELDS)].filter(isNative);
  for (const element of edited) if (!element.isConnected) edited.delete(element);
  const touched = new Set([...fields.filter(isTouched), ...edited]);
  const document = unclobbered(place).ownerDocument;
  const focused = activeElement(document) as HTMLInputElement | null;
  const takesInput = focused?.isContentEditable || (focused && isNative(focused));
  const editing = takesInput && !BUTTON_LIKE.test(focused.type) ? focused : undefined;
  const { type, anchorNode } = document.getSelection() ?? {};
  const inUse = new Set<Node>(pathOf(type === 'Range' && !editing ? anchorNode : focused));
  return { touched, editing, inUse, round: new Set([...touched, editing].flatMap(pathOf)) };
}

function choose(select: HTMLSelectElement, chosen: HTMLOptionElement[]): void {
  const wanted = new Set(chosen);
  if (!select.multiple) select.selectedIndex = chosen[0]?.index ?? -1;
  else
    for (const option of select.options)
      if (option.selected !== wanted.has(option)) option.selected = !option.selected;
}

/**
 * Call this before changing an element, and the function that it returns afterwards. A field then
 * shows what the user entered, or else what the server says.
 */
export function settleField(field: Node, input: UserInput): (() => void) | undefined {
  if (!isNative(field)) return undefined;
  const touched = input.touched.has(field);
  if ('options' in field) {
    const values = new Set(touched ? [...field.selectedOptions].map(({ value }) => value) : []);
    return () => {
      const chosen = [...field.options].filter(({ value }) => values.has(value));
      choose(field, chosen.length || (touched && field.multiple) ? chosen : defaultsOf(field));
    };
  }
  // Once a field has been set, even to its default, the browser no longer has it follow that.
  return () => {
    if (touched || !isTouched(field)) return;
    if (BUTTON_LIKE.test(field.type)) field.checked = field.defaultChecked;
    else field.value = field.defaultValue;
  };
}
