// Properties that were set on an element before its upgrade.
//
// Lit puts them aside until its first update, but our elements act at connection, which comes
// sooner. Lit has no hook for this. It finds them by calling the element's `hasOwnProperty` for each
// property while it constructs the element, so we answer that call and put them aside ourselves.
// test/unit/controller/early-properties.test.js fails if Lit stops making that call.

const early = new WeakMap<object, object>();

/** Call this for each property that Lit asks about during construction. */
export function putAside(element: Element, name: PropertyKey): void {
  // Lit also asks a class's prototype, which has a `constructor` of its own.
  if (Object.hasOwn(element, 'constructor') || !Object.hasOwn(element, name)) return;
  early.set(element, { ...early.get(element), [name]: Reflect.get(element, name) as unknown });
  Reflect.deleteProperty(element, name);
}

export function restoreEarlyProperties(element: Element): void {
  Object.assign(element, early.get(element));
  early.delete(element);
}
