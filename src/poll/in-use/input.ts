// Which controls hold the user's input.

import { unclobbered } from '../../core/dom/unclobbered.js';
import { snapshots } from '../snapshot/mounted.js';
import { contentOf, filterIn, Snapshot } from '../snapshot/snapshot.js';

export type NativeField = HTMLInputElement | HTMLSelectElement;

export const BUTTON_LIKE = /^(checkbox|radio|button|submit|reset|image)$/;

export const isNative = (node: Node): node is NativeField =>
  /^(input|textarea|select)$/.test((node as Element).localName);

/** Whether one types or chooses in it, while it has the focus. */
export const hasCaret = (element: Element): boolean =>
  (element as HTMLElement).isContentEditable ||
  (isNative(element) && !BUTTON_LIKE.test(element.type));

/** With none marked, a drop-down list shows its first option. */
export function defaultsOf({ options, multiple, size }: HTMLSelectElement): HTMLOptionElement[] {
  const marked = [...options].filter((option) => option.defaultSelected);
  if (multiple) return marked;
  const shown = marked.at(-1) ?? (size < 2 && [...options].find((option) => !option.disabled));
  return shown ? [shown] : [];
}

export function differsFromDefault(field: NativeField): boolean {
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

/** For editable content and components. `source` is where its event began, in its shadow root. */
function differsFromSnapshot(element: Element, source: Node): boolean {
  const { value, checked, isContentEditable } = element as HTMLInputElement;
  const snapshot = snapshots.get(element);
  if (typeof checked === 'boolean' && (source as HTMLInputElement).type !== 'text') {
    if (checked !== Boolean(snapshot?.attributes.has('checked'))) return true;
    if (!isNative(source) || BUTTON_LIKE.test(source.type)) return false;
  }
  if (typeof value === 'string') return value !== (snapshot?.attributes.get('value') ?? '');
  if (isNative(source)) return differsFromDefault(source);
  if (!isContentEditable) return true;
  // A browser leaves a <br> in editable content that has been cleared.
  const isBlank = !element.textContent.trim() && !element.querySelector('img');
  if (!snapshot) return !isBlank;
  return isBlank
    ? filterIn(snapshot, ({ text }) => text?.trim()).length > 0
    : contentOf(new Snapshot(element)) !== contentOf(snapshot);
}

export class UserInput {
  /** The elements that are no native fields and have fired `input`, each with that event's source. */
  #edited = new Map<Element, Node>();

  constructor(timer: Element) {
    const note = (event: Event): unknown =>
      isNative(event.target as Node) ||
      this.#edited.set(event.target as Element, event.composedPath()[0] as Node);
    timer.addEventListener('input', note, true);
  }

  /** The controls that hold input now. */
  find(place: Element): Set<Element> {
    const fields = [place, ...unclobbered(place).querySelectorAll('input,textarea,select')];
    const found = new Set(fields.filter((field) => isNative(field) && differsFromDefault(field)));
    for (const [element, source] of this.#edited) {
      if (element.isConnected && differsFromSnapshot(element, source)) found.add(element);
      else this.#edited.delete(element);
    }
    return found;
  }
}
