import fc from 'fast-check';
import { fakeClock, nextTask, resetPage } from '../support/unit.js';

/** Change the seed, or raise the number of runs, to search further. */
export const SEARCH = { seed: 2026, numRuns: 300 };

/**
 * Runs `test` on random lists of steps, each time in a clean page with a fake clock. `choices` maps
 * the name of a step to the arguments that it may get. A step is `[name, argument]`.
 */
export function forAnySteps(choices, test, search) {
  const step = fc.oneof(
    ...Object.entries(choices).map(([name, values]) => ({
      arbitrary: fc.tuple(fc.constant(name), fc.constantFrom(...values)),
      weight: Math.min(values.length, 4),
    })),
  );
  const property = fc.asyncProperty(fc.array(step, { maxLength: 40, size: 'max' }), (steps) =>
    test(steps, fakeClock()),
  );
  return fc.assert(property.afterEach(resetPage), {
    ...SEARCH,
    ...search,
    includeErrorInReport: true,
  });
}

/**
 * Returns a function that takes one step, and then lets the script end so that a removal counts.
 * `move` and `connect` place `root`. Any other name is one of `actions`, or else an attribute of
 * `elements`, which `null` removes.
 */
export function stepper(root, actions, elements = [root]) {
  const parent = root.parentNode;
  const allActions = {
    move: () => root.isConnected && parent.append(root),
    connect: (connected) => (connected ? parent.append(root) : root.remove()),
    ...actions,
  };
  return (name, value) => {
    if (name in allActions) allActions[name](value);
    else if (value === null) elements.forEach((element) => element.removeAttribute(name));
    else elements.forEach((element) => element.setAttribute(name, value));
    return nextTask();
  };
}
