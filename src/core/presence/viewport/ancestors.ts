// A class far up the page, such as `scrolled` on the body, can restyle anything below it.

import { pathOf } from '../../dom/tree.js';

/** Each listener, with the nodes that it cares for. One observer serves them all. */
const listeners = new Map<() => void, Node[]>();
let observer: MutationObserver | undefined;

function onRecords(records: MutationRecord[]): void {
  // Adding a class that is already there makes a record too, and pages do so on every scroll.
  const changed = records.filter(
    ({ target, oldValue }) => (target as Element).getAttribute('class') !== oldValue,
  );
  const affected = [...listeners].filter(([, ancestors]) =>
    changed.some(({ target }) => ancestors.includes(target)),
  );
  for (const [listener] of affected) listener();
}

/** Calls `listener` when an ancestor's classes change. Returns a function that stops that. */
export function onAncestorClass(element: Element, listener: () => void): () => void {
  observer ??= new MutationObserver(onRecords);
  const ancestors = pathOf(element).slice(1);
  for (const node of ancestors) {
    observer.observe(node, { attributeFilter: ['class'], attributeOldValue: true });
  }
  listeners.set(listener, ancestors);
  return () => {
    if (listeners.delete(listener) && !listeners.size) observer?.disconnect();
  };
}
