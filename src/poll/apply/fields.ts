import { BUTTON_LIKE, defaultsOf, differsFromDefault, isNative } from '../in-use/input.js';
import { mount } from '../snapshot/mounted.js';
import { contentOf, type Snapshot } from '../snapshot/snapshot.js';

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
export function settleField(field: Node, holdsInput: boolean): (() => void) | undefined {
  if (!isNative(field)) return undefined;
  if ('options' in field) {
    const values = new Set(holdsInput ? [...field.selectedOptions].map(({ value }) => value) : []);
    return () => {
      const chosen = [...field.options].filter(({ value }) => values.has(value));
      choose(field, chosen.length || (holdsInput && field.multiple) ? chosen : defaultsOf(field));
    };
  }
  // Once a field has been set, even to its default, the browser no longer has it follow that.
  return () => {
    if (holdsInput || !differsFromDefault(field)) return;
    if (BUTTON_LIKE.test(field.type)) field.checked = field.defaultChecked;
    else field.value = field.defaultValue;
  };
}

/** An edit that the server has taken over is no input any more, and follows the server from then on. */
export function settleEditable(old: Snapshot, fresh: Snapshot): void {
  const [edited, sent] = [old, fresh].map(({ node }) => node.textContent!.replace(/\s/g, ''));
  if (edited !== sent || contentOf(old) === contentOf(fresh)) return;
  old.readChildren = undefined;
  mount(old);
}
