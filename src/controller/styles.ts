import { adoptStyles, type CSSResult, type CSSResultOrNative } from '@lit/reactive-element';
import { perView, viewOf } from '../core/dom/view.js';

const copiesFor = /* @__PURE__ */ perView(() => new WeakMap<CSSResultOrNative, CSSStyleSheet>());

function textOf(style: CSSResultOrNative): string {
  const rules = (style as CSSStyleSheet).cssRules ?? [style as CSSResult];
  return Array.from(rules, ({ cssText }) => cssText).join('');
}

/** A style sheet works only in the document that made it, so any other document gets copies. */
export function applyStyles(root: ShadowRoot, styles: CSSResultOrNative[]): void {
  const view = viewOf(root.host);
  if (root.ownerDocument === document || !root.adoptedStyleSheets) return adoptStyles(root, styles);
  // A document with no window, such as a template's, shows nothing.
  if (view === globalThis) return;
  const copies = copiesFor(view);
  root.adoptedStyleSheets = styles.map((style) => {
    let copy = copies.get(style);
    if (!copy) {
      copies.set(style, (copy = new view.window.CSSStyleSheet()));
      copy.replaceSync(textOf(style));
    }
    return copy;
  });
}
