import { pathOf } from './tree.js';
import { viewOf } from './view.js';

/**
 * The part of an element's `box` that neither the viewport nor a scrolling container cuts off. If
 * there is none, its width or its height is 0.
 */
export function shownPart(element: Element, box: DOMRect): DOMRect {
  const { innerWidth, innerHeight, document } = viewOf(element).window;
  const boxes = [box, new DOMRect(0, 0, innerWidth, innerHeight)];
  for (const outer of pathOf(element).slice(1)) {
    if (outer === document.body) break;
    if (getComputedStyle(outer).overflow !== 'visible') boxes.push(outer.getBoundingClientRect());
  }
  const overlap = (from: 'left' | 'top', to: 'right' | 'bottom'): [number, number] => {
    const start = Math.max(...boxes.map((each) => each[from]));
    return [start, Math.max(Math.min(...boxes.map((each) => each[to])) - start, 0)];
  };
  const [[x, width], [y, height]] = [overlap('left', 'right'), overlap('top', 'bottom')];
  return new DOMRect(x, y, width, height);
}
