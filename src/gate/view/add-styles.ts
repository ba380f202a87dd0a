import { viewOf } from '../../core/dom/view.js';

/** Adds CSS to a gate's shadow tree, as its `style` is the user's. Returns a function that undoes that. */
export function addStyles(gate: Element, css: string): () => void {
  const root = gate.shadowRoot!;
  if (!root.adoptedStyleSheets) {
    const style = root.appendChild(document.createElement('style'));
    style.textContent = css;
    return () => style.remove();
  }
  const sheet = new (viewOf(gate).window.CSSStyleSheet)();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet));
}
