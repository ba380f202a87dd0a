// Runs the page's callbacks, and finds out what each draws on.

import { statusOf } from '../core/presence/gate-status.js';
import { untracked } from '../core/time/zone.js';
import type { Call, Loop } from './loop.js';
import { setTimeout } from './native.js';
import { treesOfPage, type Tree } from './trees.js';

const CHANGES = { subtree: true, childList: true, attributes: true, characterData: true };

/** A callback goes on through this many `await`s, or turns of the microtask queue. */
const AWAITS = 6;

/** React commits in a task that it starts with a message, within this many milliseconds. */
const COMMIT_TIME = 12;

/** The call that is running. What it asks for goes on with its loop. */
export let running: Call | undefined;

/** The calls that have just ended. What a framework commits now may be their doing. */
const justEnded = new Set<Call>();

let messageAt = -Infinity;

export const onMessagePosted = (): unknown => (messageAt = performance.now());

function note(loop: Loop, node: Node, isDom?: boolean): void {
  loop.targets.add(node);
  loop.drewAt = loop.calls;
  loop.changesDom ||= isDom;
}

export const isWatching = (): unknown => (running ? running.isWatched : justEnded.size);

export function drawOn(node: Node, isDom?: boolean): void {
  if (running?.isWatched) note(running.loop, node, isDom);
  else if (!running) {
    // While a page loads, its own start-up changes the DOM between any two frames.
    const isCommit = isDom && document.readyState === 'complete';
    for (const { loop } of justEnded) note(loop, node, isCommit);
  }
}

/** A node that is added to a gate is inside it, although the gate itself is not. */
function changedBy({ target, addedNodes }: MutationRecord): Node {
  if (target instanceof ShadowRoot) return target.host;
  return (statusOf(target as Element) && addedNodes[0]) || target;
}

const observed = new WeakSet<Tree>();

/** An observer makes drawing dearer, so it ends at the first change that nobody wants to know of. */
function observe(tree: Tree): void {
  if (observed.has(tree)) return;
  observed.add(tree);
  new MutationObserver((records, observer) => {
    if (isWatching()) {
      for (const record of records) drawOn(changedBy(record), true);
    } else {
      observer.disconnect();
      observed.delete(tree);
    }
  }).observe(tree, CHANGES);
}

async function end(call: Call): Promise<void> {
  // eslint-disable-next-line @typescript-eslint/await-thenable -- It takes one turn.
  for (let turn = 0; turn < AWAITS; turn++) await turn;
  if (running === call) running = undefined;
  if (!call.isWatched) return;
  justEnded.add(call);
  // Other frameworks commit in a microtask or a timeout of 0, which comes before this one.
  const delay = performance.now() - messageAt < COMMIT_TIME ? COMMIT_TIME : 0;
  untracked(() => setTimeout(() => justEnded.delete(call), delay));
}

export function run(call: Call, callback: () => void): void {
  running = call;
  if (call.isWatched) {
    call.loop.calls++;
    treesOfPage().forEach(observe);
  }
  try {
    callback();
  } finally {
    void end(call);
  }
}
