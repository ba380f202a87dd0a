import { unclobbered } from '../core/dom/unclobbered.js';

/** Built by hand, as Lit's template engine would add 3 KB and Trusted Types forbid `innerHTML`. */
export function createSlot(name?: string): HTMLSlotElement {
  const slot = document.createElement('slot');
  if (name) slot.name = name;
  return slot;
}

/**
 * Rich-text editors wrap loose markup in paragraphs, but `slot` works only on a direct child.
 * Moves such elements, and plain templates, out of a paragraph that has no attributes.
 */
export function liftFromParagraphs(host: Element): void {
  for (let child = host.firstElementChild; child; child = unclobbered(child).nextElementSibling) {
    if (child.localName !== 'p' || !child.firstElementChild || child.hasAttributes()) continue;
    const isMisplaced = (inner: Element): boolean =>
      inner.localName === 'template' ? !inner.hasAttributes() : inner.hasAttribute('slot');
    child.before(...[...child.children].filter(isMisplaced));
  }
}
