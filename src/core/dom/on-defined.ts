// `whenDefined` cannot be cancelled. Waiting by name keeps it from holding on to a removed element.

const listenersByTag = new Map<string, Set<() => void>>();

/** Calls `listener` when a custom element's tag is defined. Returns a function that stops waiting. */
export function onDefined(tag: string, listener: () => void): () => void {
  const listeners = listenersByTag.get(tag) ?? new Set();
  if (!listenersByTag.has(tag)) {
    listenersByTag.set(tag, listeners);
    customElements.whenDefined(tag).then(
      () => listeners.forEach((each) => each()),
      () => {}, // Not every name with a hyphen can be defined.
    );
  }
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const awaitsDefinition = ({ localName }: Element): boolean =>
  /-/.test(localName) && !customElements.get(localName);
