// Skipped content is left out of the page's CSS counters, so the headings or figures after it would
// be renumbered. Asking all the content whether it counts is slow, so we ask whether it could.

import { parentOf } from '../core/dom/tree.js';

/** The answers during this script. Gates that close together share most of what precedes them. */
const known = new Map<Element, boolean>();

const preceding = (element: Element): Element | undefined =>
  element.previousElementSibling ?? parentOf(element);

/** Every list has a counter of its own, for its items. */
const startsCounter = (element: Element): boolean =>
  !/^(none|list-item \d+|)$/.test(getComputedStyle(element).counterReset);

/** Whether a counter that was started outside the gate's content reaches into it. */
export function isInCounterScope(gate: Element): boolean {
  if (!known.size) void Promise.resolve().then(() => known.clear());
  const trail: Element[] = [];
  let element: Element | undefined = gate;
  while (element && !known.has(element) && !startsCounter(element)) {
    trail.push(element);
    element = preceding(element);
  }
  // The walk ended at the top of the page, at an earlier answer, or at a counter.
  const answer = element !== undefined && (known.get(element) ?? true);
  if (element) trail.push(element);
  for (const each of trail) known.set(each, answer);
  return answer;
}
