// Content with a `transition` would animate the veil's `visibility` and `opacity`. It would linger
// on closing, fade in and refuse the focus on opening, and hear of transitions that a <div> lacks.

const pending = new Set<Node>();

function drop(): void {
  const roots = new Set([...pending].map((gate) => gate.getRootNode() as Partial<Document>));
  const isInGate = (node: Node | null): boolean =>
    node !== null && (pending.has(node) || isInGate(node.parentNode));
  const isFromVeil = (animation: Animation): boolean => {
    const { transitionProperty } = animation as CSSTransition;
    const parent = (animation.effect as KeyframeEffect).target?.parentNode ?? null;
    if (transitionProperty === 'opacity') return pending.has(parent!);
    return transitionProperty === 'visibility' && isInGate(parent);
  };
  for (const root of roots) {
    // Ending one starts the next, where such elements are nested.
    for (let found; (found = root.getAnimations?.().filter(isFromVeil))?.length;) {
      for (const transition of found) transition.cancel();
    }
  }
  pending.clear();
}

/** Finding them forces a style update, so unless `atOnce` it is done once for all gates. */
export function dropVeilTransitions(gate: Element, atOnce: boolean): void {
  if (!pending.size) void Promise.resolve().then(drop);
  pending.add(gate);
  if (atOnce) drop();
}
