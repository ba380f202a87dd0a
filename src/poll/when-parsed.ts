import { listen } from '../core/dom/listen.js';
import { unclobbered } from '../core/dom/unclobbered.js';
import { pathOf } from '../core/dom/tree.js';

/**
 * Calls `action` once the parser has passed an element's end. An observer hears of that before the
 * next script runs.
 */
export function whenParsed(element: Element, action: () => void): void {
  const document = element.ownerDocument;
  const isParsed = (): boolean =>
    document.readyState !== 'loading' ||
    pathOf(element).some((node) => unclobbered(node).nextSibling);
  if (isParsed()) return action();

  function check(): void {
    if (!isParsed()) return;
    observer.disconnect();
    stop();
    action();
  }
  const observer = new MutationObserver(check);
  const stop = listen(document, ['readystatechange'], check);
  observer.observe(document, { childList: true, subtree: true });
}
