// Replaces some of the page's methods, but only for calls from a template's scripts.

import { perView, type View } from '../../core/dom/view.js';

type Method = (...args: never[]) => unknown;

/** Whether the code that is running now is a certain script's. */
export type IsCalling = () => boolean;

/** An object, the name of its method, and what a template's script gets in its place. */
export type Override = [
  owner: object,
  name: string,
  replacement: (callOriginal: () => unknown, ...args: never[]) => unknown,
];

function replace([owner, name, replacement]: Override, isCalling: IsCalling): () => void {
  const methods = owner as Record<string, Method>;
  const original = methods[name]!;
  const wrapper = (methods[name] = function (this: unknown, ...args) {
    const callOriginal = (): unknown => original.apply(this, args);
    return (this ?? owner) === owner && isCalling()
      ? replacement(callOriginal, ...args)
      : callOriginal();
  });
  return () => {
    // The script may have put its own replacement over ours.
    if (methods[name] !== wrapper) return;
    delete methods[name];
    // The page had a replacement of its own.
    if (methods[name] !== original) methods[name] = original;
  };
}

/**
 * Makes a function that puts the overrides in force for one script, and returns a function that ends
 * that. With no script left, the page has its own methods back.
 */
export function overriding(
  overridesOf: (view: View) => Override[],
): (view: View, isCalling: IsCalling) => () => void {
  const startOf = perView((view) => {
    const callers = new Set<IsCalling>();
    const isAnyCalling = (): boolean => [...callers].some((isCalling) => isCalling());
    let restores: (() => void)[];
    return (isCalling: IsCalling) => {
      if (!callers.size) restores = overridesOf(view).map((each) => replace(each, isAnyCalling));
      callers.add(isCalling);
      return () => {
        if (callers.delete(isCalling) && !callers.size) restores.forEach((restore) => restore());
      };
    };
  });
  return (view, isCalling) => startOf(view)(isCalling);
}
