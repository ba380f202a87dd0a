type Field = HTMLInputElement | HTMLSelectElement;

const fieldsIn = (parent: Element): Field[] => [
  ...parent.querySelectorAll<Field>('input:not([type=hidden]), textarea, select'),
];

const isBox = ({ type }: Field): boolean => type === 'checkbox' || type === 'radio';

const keyOf = (field: Field): string =>
  [field.type, field.id, field.name, isBox(field) ? field.value : ''].join();

function carryChoice(from: HTMLSelectElement, to: HTMLSelectElement): void {
  const options = [...from.options];
  const defaults = options.filter((option) => option.defaultSelected);
  // With no default, a drop-down list shows its first option.
  if (!defaults.length && !from.multiple && from.size < 2) {
    defaults.push(...options.filter((option) => !option.disabled).slice(0, 1));
  }
  if (options.every((option) => option.selected === defaults.includes(option))) return;
  const chosen = [...from.selectedOptions].map(({ value }) => value);
  for (const option of to.options) option.selected = chosen.includes(option.value);
}

function carryEntry(from: HTMLInputElement, to: HTMLInputElement): void {
  if (from.files) to.files = from.files;
  else if (!isBox(from) && from.value !== from.defaultValue) to.value = from.value;
  else if (from.checked !== from.defaultChecked) to.checked = from.checked;
}

/** Notes what the user has entered. The function it returns enters that in the same fields again. */
export function rememberEntries(parent: Element): () => void {
  const before = fieldsIn(parent);
  return () => {
    // Fields with the same key are matched in order.
    const successors = new Map<string, Field[]>();
    for (const field of fieldsIn(parent)) {
      successors.set(keyOf(field), [...(successors.get(keyOf(field)) ?? []), field]);
    }
    for (const field of before) {
      const successor = successors.get(keyOf(field))?.shift();
      if (!successor || successor === field) continue;
      if ('options' in field) carryChoice(field, successor as HTMLSelectElement);
      else carryEntry(field, successor as HTMLInputElement);
    }
  };
}
