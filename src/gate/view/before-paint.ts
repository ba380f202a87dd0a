// A hidden tab gets no frames, unless it is being captured or a test only pretends that it is hidden.

const actions = new Set<() => void>();

function onFrame(): void {
  for (const action of actions) if (actions.delete(action)) action();
}

export function beforePaint(action: () => void): void {
  if (!actions.size) globalThis.requestAnimationFrame?.(onFrame);
  actions.add(action);
}

export function cancelBeforePaint(action: () => void): void {
  actions.delete(action);
}
