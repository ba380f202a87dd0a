import { notifyFollowers } from '../../core/presence/gate-status.js';
import { cancel, schedule, type Job } from '../../core/time/scheduler.js';
import { ContentWatch, type ContentListener } from './content-watch.js';
import { releaseRemoved, resumeMotion, stopMotion, stopMover } from '../../motion/motion.js';
import { notifyArrivals } from '../status.js';
import { isRendered } from './appearance.js';
import { inspect } from './batch.js';
import { beforePaint, cancelBeforePaint } from './before-paint.js';
import type { GateView } from './gate-view.js';

/** Keeps the content of a closed gate at rest. Each closing has its own, which ends when the gate opens. */
export class RestingContent implements ContentListener {
  /** False in a hidden tab, which is spared everything that needs styles until it is painted after all. */
  isPainted = false;
  /** Set once the search for what moves has begun. */
  watch: ContentWatch | undefined;
  #view: GateView;
  #searchLater: Job = { run: () => this.#search() };

  constructor(view: GateView) {
    this.#view = view;
  }

  /** Call this after each change of the gate's appearance. */
  update(): void {
    this.isPainted = isRendered(this.#view.appearance.closedBy);
    if (this.isPainted) return this.#search();
    // Nothing is on the screen, so the search need not hold up the tab switch.
    schedule(this.#searchLater, 0);
    beforePaint(this.#onPaint);
  }

  stop(): void {
    cancel(this.#searchLater);
    cancelBeforePaint(this.#onPaint);
    this.watch?.stop();
    resumeMotion(this.#view.gate);
  }

  /** What is added or restyled meanwhile may move, or be seen though it should be hidden. */
  mutated(records: MutationRecord[]): void {
    const view = this.#view;
    const { gate } = view;
    if (!view.placeholder && records.some(({ target }) => target === gate)) view.onNewChild();
    if (records.some(({ removedNodes }) => removedNodes.length)) {
      releaseRemoved(gate);
      notifyFollowers(gate);
    }
    for (const { target, addedNodes, attributeName } of records) {
      notifyArrivals(gate, addedNodes);
      if (!attributeName) inspect(view, addedNodes);
      else if (view.mayShowThrough) inspect(view, [target]);
      else stopMover(target as Element);
    }
  }

  started(nodes: Iterable<Node>): void {
    inspect(this.#view, nodes);
  }

  #onPaint = (): void => {
    this.isPainted = true;
    this.#search();
  };

  #search(): void {
    const { gate, appearance } = this.#view;
    stopMotion(gate);
    this.watch ??= new ContentWatch(gate, this);
    inspect(this.#view, gate.children, appearance.hidesContent ? 'visibility' : undefined);
  }
}
