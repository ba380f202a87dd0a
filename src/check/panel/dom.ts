/** A string among the children is always text, and never markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

export function button(label: string, onclick: () => unknown, className = ''): HTMLButtonElement {
  return Object.assign(create('button', { type: 'button', class: className }, label), { onclick });
}

/** To set the same text again would end a selection in it, and have a screen reader say it again. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}
