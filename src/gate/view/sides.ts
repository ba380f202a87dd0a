import { unclobbered } from '../../core/dom/unclobbered.js';
import { pathOf } from '../../core/dom/tree.js';

const SHOWN = ':not(template, br, [slot], p:empty:not([style], [class]))';

/** Which side of a gate shows `node`, across any number of slots and shadow roots. */
export function sideOf(
  gate: Element,
  node: Node | null | undefined,
): 'content' | 'placeholder' | undefined {
  for (const each of pathOf(node)) {
    const { parentNode, slot } = unclobbered(each);
    if (parentNode === gate) return slot ? 'placeholder' : 'content';
    if (parentNode === gate.shadowRoot) return 'placeholder';
  }
  return undefined;
}

/** Whether a gate has anything to show but templates, placeholders and what an editor left. */
export function hasContent(gate: Element): boolean {
  for (let node = gate.firstChild; node; node = unclobbered(node).nextSibling) {
    const isText = node.nodeType === Node.TEXT_NODE;
    if (isText ? node.nodeValue?.trim() : unclobbered(node as Element).matches?.(SHOWN))
      return true;
  }
  return false;
}
