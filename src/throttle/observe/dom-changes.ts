// Hears what an observed call changes in the DOM.

import { parentOf } from '../../core/dom/tree.js';
import { statusOf } from '../../core/presence/gate-status.js';
import type { Call } from './call.js';
import type { Calls } from './calls.js';
import type { Tree, Trees } from './trees.js';

const CHANGES = { subtree: true, childList: true, attributes: true, characterData: true };

/** A node that is added to a gate is inside it, although the gate itself is not. */
function changedBy(record: MutationRecord): Node | undefined {
  const { target, type } = record;
  if (type === 'attributes') return target;
  if (target instanceof ShadowRoot) return target.host;
  const node = (statusOf(target as Element) && record.addedNodes[0]) || target;
  return node instanceof CharacterData && !statusOf(parentOf(node) ?? document.body)
    ? parentOf(node)
    : node;
}

/** A script may put a node in to measure it, and take it out again at once. GSAP does so in each frame. */
function withoutProbes(records: MutationRecord[]): MutationRecord[] {
  const probes = new Map<Node, Node>();
  return records.filter((record) => {
    if (record.type !== 'childList') return true;
    const { target, addedNodes, removedNodes } = record;
    const [node] = [...addedNodes, ...removedNodes];
    if (addedNodes.length + removedNodes.length !== 1) return true;
    if (addedNodes.length && node!.parentNode !== target) probes.set(node!, target);
    return probes.get(node!) !== target;
  });
}

function note(record: MutationRecord, calls: Calls, owners: Call[]): void {
  const node = changedBy(record);
  if (!node?.isConnected) return;
  if (node instanceof HTMLCanvasElement && /^(width|height)$/.test(record.attributeName!)) {
    // `canvas.width = canvas.width` is an old way to clear it.
    for (const call of owners) (call.canvases ??= new Map()).set(node, true);
    return;
  }
  calls.noteChange(node, owners);
  // An element that takes no other's place is a new one, as in a list that is being filled.
  if (record.type !== 'childList' || record.removedNodes.length) return;
  for (const added of record.addedNodes)
    if (added instanceof Element && added.isConnected) calls.noteChange(added, owners);
}

export function watchDomChanges(calls: Calls, trees: Trees): void {
  const observed = new WeakSet<Tree>();
  let ended: Tree[] = [];
  let version: number;

  /** An observer makes drawing dearer, so it ends at the first change that nobody wants to know of. */
  function observe(tree: Tree): void {
    if (observed.has(tree)) return;
    observed.add(tree);
    new MutationObserver((records, observer) => {
      const owners = calls.observed();
      if (owners.length)
        return withoutProbes(records).forEach((record) => note(record, calls, owners));
      observer.disconnect();
      observed.delete(tree);
      ended.push(tree);
    }).observe(tree, CHANGES);
  }

  calls.beforeObserving = () => {
    const all = trees.all();
    (trees.version === version ? ended : all).forEach(observe);
    version = trees.version;
    if (ended.length) ended = [];
  };
}
