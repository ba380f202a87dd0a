import { perView } from '../../core/dom/view.js';
import { beforePaint } from './before-paint.js';

/** A page's start-up lasts until its `load` handlers have run, or something is about to be painted. */
export const startUpOf = /* @__PURE__ */ perView(({ document, window }) => {
  const waiting = new Set<() => void>();
  let isOver = document.readyState === 'complete';
  const end = (): void => {
    isOver = true;
    window.removeEventListener('pageshow', end);
    for (const onEnd of waiting) if (waiting.delete(onEnd)) onEnd();
  };
  if (!isOver) {
    window.addEventListener('pageshow', end);
    beforePaint(end);
  }
  return {
    isOver: (): boolean => isOver,
    whenOver: (onEnd: () => void) => void waiting.add(onEnd),
  };
});
