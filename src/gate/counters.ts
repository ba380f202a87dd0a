// Skipped content is left out of the page's CSS counters, so the headings or figures after it would
// be renumbered. Asking all the content whether it counts is slow, so we ask whether it could.

/** The answers during this script. Gates that close together share most of what precedes them. */
const known = new Map<Element, boolean>();

const preceding = (element: Element): Element | undefined =>
  element.previousElementSibling ??
  element.parentElement ??
  (element.parentNode as ShadowRoot | null)?.host;

/** Every list has a counter of its own, for its items. */
const startsCounter = (element: Element): boolean =>
  !/^(none|list-item \d+|)$/.test(getComputedStyle(element).counterReset);

/** Whether a counter that was started outside the gate's content reaches into it. */
export function isInCounterScope(gate: Element): boolean {
  if (!known.size) void Promise.resolve().then(() => known.clear());
  const trail: Element[] = [];
  let answer: boolean | undefined;
  for (let each: Element | undefined = gate; each && answer === undefined; each = preceding(each)) {
    trail.push(each);
    answer = known.get(each) ?? (startsCounter(each) || undefined);
  }
  for (const each of trail) known.set(each, answer ?? false);
  return answer ?? false;
}
