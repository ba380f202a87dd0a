// The work on gates' content that needs up-to-date styles. It is done once for all the gates that
// change in one script, as one by one each would force an update for the next. The batch only lists
// gates and their parts. It reads how each gate stands when it runs.

import { findIn, forEachBranch, parentOf, pathOf } from '../../core/dom/tree.js';
import { unclobbered } from '../../core/dom/unclobbered.js';
import { stopAnimation, stopMoversIn } from '../../motion/motion.js';
import type { GateView } from './gate-view.js';
import { sideOf } from './sides.js';

interface Entry {
  view: GateView;
  /** The elements to look at, each with all that it holds. */
  parts: Set<Element>;
  /** The CSS properties that the gate has just changed on its content. */
  changed: Set<string | undefined>;
}

let pending = new Map<Element, Entry>();

/** Lists a gate in the next batch, with those of `nodes` that are its content. */
export function inspect(view: GateView, nodes: Iterable<Node>, changed?: string): void {
  const { gate } = view;
  if (!pending.size) void Promise.resolve().then(runBatch);
  const entry = pending.get(gate) ?? { view, parts: new Set(), changed: new Set() };
  pending.set(gate, entry);
  entry.changed.add(changed);
  for (const node of nodes) {
    const isElement = unclobbered(node).nodeType === Node.ELEMENT_NODE;
    if (isElement && sideOf(gate, node) === 'content') entry.parts.add(node as Element);
  }
}

/**
 * Content with a `transition` would animate what a gate changes. It would linger on closing, fade in
 * and refuse the focus on opening, and hear of transitions that a <div> lacks.
 */
function isCausedByGate(animation: Animation, batch: Map<Element, Entry>): boolean {
  const { transitionProperty: property } = animation as CSSTransition;
  const path = property ? pathOf(parentOf((animation.effect as KeyframeEffect).target!)) : [];
  // Every descendant inherits `visibility`. The mask's `opacity` goes through slots alone.
  const reach =
    property === 'opacity'
      ? path.filter(({ localName }) => localName !== 'slot').slice(0, 1)
      : path;
  return reach.some((gate) => batch.get(gate)?.changed.has(property));
}

const isShown = (element: Element): boolean => getComputedStyle(element).visibility === 'visible';

export function runBatch(): void {
  const batch = pending;
  pending = new Map();
  /** A search for animations sees one tree at a time. */
  const trees = new Set<Node & Partial<DocumentOrShadowRoot>>();
  const contents = [...batch.values()].map(({ view, parts }) => {
    const branches: Element[] = [];
    for (const part of parts) forEachBranch(part, (branch) => branches.push(branch));
    for (const branch of branches) {
      const { resting } = view;
      if (!resting || resting.isPainted) trees.add(unclobbered(branch).getRootNode());
      if (!resting?.watch) continue;
      resting.watch.include(branch);
      stopMoversIn(branch);
    }
    return { view, branches };
  });

  let animations: Animation[];
  // Ending a transition starts the next, where such elements are nested.
  for (let ours; ;) {
    animations = [...trees].flatMap((tree) => tree.getAnimations?.() ?? []);
    ours = animations.filter((animation) => isCausedByGate(animation, batch));
    if (!ours.length) break;
    for (const transition of ours) transition.cancel();
  }
  // All gates measure before any changes the layout.
  const changes = contents.flatMap(({ view, branches }) => [
    view.resting?.isPainted && view.appearance.showsPlaceholder && view.placeholder!.fit(),
    view.mayShowThrough &&
      branches.some((branch) => findIn(branch, '*').some(isShown)) &&
      (() => view.setMasked(true)),
  ]);
  animations.forEach(stopAnimation);
  for (const change of changes) if (change) change();
}
