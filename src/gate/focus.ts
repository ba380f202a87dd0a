import { activeElement } from '../core/presence/active-element.js';

/** Whether `node` is rendered through `slot`, across any number of shadow roots. */
function isShownBy(slot: HTMLSlotElement, node: Node | null): boolean {
  while (node && node !== slot) {
    node = (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host;
  }
  return node === slot;
}

/**
 * Browsers drop the focus of an element that is no longer rendered. Call this before hiding
 * `content`; the function it returns puts focus and caret back, unless the user has moved on.
 */
export function rememberFocus(
  content: HTMLSlotElement,
  placeholder: HTMLSlotElement,
): (() => void) | undefined {
  const focused = activeElement() as HTMLElement | null;
  if (!focused || !isShownBy(content, focused)) return undefined;
  // A form field keeps its own caret. That of editable content is the document's selection.
  const selection = focused.isContentEditable ? getSelection() : null;
  const { anchorNode, anchorOffset = 0, focusNode, focusOffset = 0 } = selection ?? {};
  // WebKit would scroll to the top of the page to reveal a caret that is not rendered.
  selection?.removeAllRanges();

  return () => {
    const current = activeElement();
    if (current !== document.body && current !== focused && !isShownBy(placeholder, current)) {
      return;
    }
    focused.focus({ preventScroll: true });
    if (!anchorNode?.isConnected || !focusNode?.isConnected) return;
    try {
      selection?.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
    } catch {
      // The text became shorter while it was hidden. The caret stays where focus put it.
    }
  };
}
