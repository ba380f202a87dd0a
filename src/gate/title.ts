import { perView, viewOf } from '../core/dom/view.js';

type Claim = (gate: Element, title: string | null | undefined) => void;

const titleOf = /* @__PURE__ */ perView(({ document }): Claim => {
  /** The gates that want the title now. The first to ask has it. */
  const claims = new Map<Element, string>();
  const observer = new MutationObserver(update);
  let pageTitle = '';
  /** What we last wrote, as the browser tidied it. Anything else in the title is the page's own. */
  let written: string | undefined;

  function update(): void {
    if (document.title !== written) pageTitle = document.title;
    const [claimed] = claims.values();
    observer.disconnect();
    document.title = claimed ?? pageTitle;
    written = claimed && document.title;
    if (claimed) {
      observer.observe(document.head, { subtree: true, childList: true, characterData: true });
    }
  }

  return (gate, title) => {
    if (title) claims.set(gate, title);
    else if (!claims.delete(gate)) return;
    update();
  };
});

/** The title that each gate last claimed. It may have left that document since. */
const claimed = new WeakMap<Element, Claim>();

/** Puts `title` in place of the page's own, or withdraws the gate's claim if there is none. */
export function claimTitle(gate: Element, title: string | null | undefined): void {
  if (title) claimed.set(gate, titleOf(viewOf(gate)));
  claimed.get(gate)?.(gate, title);
}
