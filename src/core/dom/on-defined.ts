// `whenDefined` cannot be cancelled. Waiting by name keeps it from holding on to a removed element.

const listenersByTag = new Map<string, Set<() => void>>();

/** A function of its own, or the promise's callback would keep hold of the first listener. */
function awaitTag(tag: string): Set<() => void> {
  const listeners = new Set<() => void>();
  listenersByTag.set(tag, listeners);
  customElements.whenDefined(tag).then(
    () => listeners.forEach((each) => each()),
    () => {}, // Not every name with a hyphen can be defined.
  );
  return listeners;
}

/** Calls `listener` when a custom element's tag is defined. Returns a function that stops waiting. */
export function onDefined(tag: string, listener: () => void): () => void {
  const listeners = listenersByTag.get(tag) ?? awaitTag(tag);
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const awaitsDefinition = ({ localName }: Element): boolean =>
  /-/.test(localName) && !customElements.get(localName);
