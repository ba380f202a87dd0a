/** Adds one listener for several types of event. Returns a function that removes it. */
export function listen(
  target: EventTarget,
  types: readonly string[],
  listener: (event: Event) => void,
  options?: AddEventListenerOptions | boolean,
): () => void {
  types.forEach((type) => target.addEventListener(type, listener, options));
  return () => types.forEach((type) => target.removeEventListener(type, listener, options));
}
