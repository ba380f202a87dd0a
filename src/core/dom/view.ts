/** A document and its window. `globalThis` is the one that loaded this code; a server's is empty. */
export type View = Pick<typeof globalThis, 'document' | 'window'>;

/** Where an element is now, which may be a frame, a popup or a picture-in-picture window. */
export function viewOf({ ownerDocument }: Element): View {
  const window = ownerDocument?.defaultView;
  return window && ownerDocument !== globalThis.document
    ? { document: ownerDocument, window }
    : globalThis;
}

/** Makes a function that calls `create` once for each document, and remembers the result. */
export function perView<Rest extends unknown[], Value>(
  create: (view: View, ...rest: Rest) => Value,
): (view: View, ...rest: Rest) => Value {
  const values = new WeakMap<object, Value>();
  return (view, ...rest) => {
    const key = view.document ?? view;
    if (!values.has(key)) values.set(key, create(view, ...rest));
    return values.get(key)!;
  };
}
