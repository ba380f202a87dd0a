type Field = HTMLInputElement;

const fieldsIn = (parent: Element): Field[] => [
  ...parent.querySelectorAll<Field>('input:not([type=hidden], [type=file]), textarea'),
];

const isBox = ({ type }: Field): boolean => type === 'checkbox' || type === 'radio';

const keyOf = (field: Field): string =>
  [field.type, field.id, field.name, isBox(field) ? field.value : ''].join();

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
      if (field.checked !== field.defaultChecked) successor.checked = field.checked;
      if (!isBox(field) && field.value !== field.defaultValue) successor.value = field.value;
    }
  };
}
