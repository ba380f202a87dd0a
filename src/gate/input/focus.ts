import { activeElement } from '../../core/dom/active-element.js';
import { sideOf } from '../view/sides.js';

/** The focused element, also inside same-origin frames. */
export function deepestFocus(document: Document): HTMLElement | null {
  const focused = activeElement(document) as HTMLIFrameElement | null;
  return focused?.contentDocument ? deepestFocus(focused.contentDocument) : focused;
}

/**
 * Puts the focus just before a prompt, where Tab leads into it and Enter presses its button. On
 * the button itself, the focus would be taken away by a user who reaches for it with Tab.
 */
function addFocusAnchor(box: Element): HTMLElement {
  const anchor = document.createElement('span');
  anchor.className = 'anchor';
  anchor.tabIndex = -1;
  anchor.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || event.defaultPrevented) return;
    const shown = (box.lastChild as HTMLSlotElement).assignedElements({ flatten: true });
    const buttons = shown.flatMap((each) => [each, ...each.querySelectorAll('*')]);
    (buttons.find((each) => each.matches('button, [role=button]')) as HTMLElement)?.click();
  });
  box.prepend(anchor);
  anchor.focus({ preventScroll: true });
  return anchor;
}

/**
 * Content that is hidden cannot keep the focus. Call this before hiding it; the function it
 * returns puts focus and caret back, unless the user has moved on.
 */
export function takeFocus(gate: Element, prompt: Element | undefined): (() => void) | undefined {
  const document = gate.ownerDocument;
  const outer = activeElement(document) as HTMLElement | null;
  if (!outer || sideOf(gate, outer) !== 'content') return undefined;
  const focused = deepestFocus(document) ?? outer;
  // A form field keeps its own caret. That of editable content is the document's selection.
  const selection = focused.isContentEditable ? focused.ownerDocument.getSelection() : null;
  const { anchorNode, anchorOffset = 0, focusNode, focusOffset = 0 } = selection ?? {};
  // WebKit would scroll the page to reveal a caret that is not shown.
  selection?.removeAllRanges();
  const anchor = prompt && addFocusAnchor(prompt);
  // In a hidden tab no key can arrive, and the content is spared a blur.
  if (!document.hidden) outer.blur();

  return () => {
    const current = activeElement(document);
    const movedOn =
      current !== document.body && current !== outer && sideOf(gate, current) !== 'placeholder';
    anchor?.remove();
    if (movedOn) return;
    for (const element of [outer, focused]) element.focus({ preventScroll: true });
    if (!anchorNode?.isConnected || !focusNode?.isConnected) return;
    try {
      selection?.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
    } catch {
      // The text became shorter while it was hidden. The caret stays where focus put it.
    }
  };
}
