import { notifyFollowers } from '../../core/presence/gate-status.js';
import { cancel, schedule, type Job } from '../../core/time/scheduler.js';
import { notifyArrivals } from '../status.js';
import { isRendered, type Appearance } from './appearance.js';
import { beforePaint, cancelBeforePaint } from './before-paint.js';
import { ContentWatch, type ContentListener } from './content-watch.js';
import { releaseRemoved, resumeMotion, stopMotion, stopElement } from './stopped.js';

/** What resting content needs of its gate. */
export interface ClosedGate {
  readonly gate: Element;
  readonly appearance: Appearance;
  /** Whether some of the content could still be seen, by setting its own `visibility`. */
  readonly mayShowThrough: boolean;
  /** Has the next batch look at these parts of the content. */
  inspect(nodes: Iterable<Node>, changed?: string): void;
  childrenChanged(): void;
}

/** Keeps the content of a closed gate at rest. Each closing has its own, which ends when the gate opens. */
export class RestingContent implements ContentListener {
  /** False in a hidden tab, which is spared everything that needs styles until it is painted after all. */
  isPainted = false;
  /** Set once the search for what moves has begun. */
  watch: ContentWatch | undefined;
  #view: ClosedGate;
  #searchLater: Job = { run: () => this.#search() };

  constructor(view: ClosedGate) {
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
    if (records.some(({ target }) => target === gate)) view.childrenChanged();
    if (records.some(({ removedNodes }) => removedNodes.length)) {
      releaseRemoved(gate);
      notifyFollowers(gate);
    }
    for (const { target, addedNodes, attributeName } of records) {
      notifyArrivals(gate, addedNodes);
      if (!attributeName) view.inspect(addedNodes);
      else if (view.mayShowThrough) view.inspect([target]);
      else stopElement(target as Element);
    }
  }

  started(nodes: Iterable<Node>): void {
    this.#view.inspect(nodes);
  }

  #onPaint = (): void => {
    this.isPainted = true;
    this.#search();
  };

  #search(): void {
    const { gate, appearance } = this.#view;
    stopMotion(gate);
    this.watch ??= new ContentWatch(gate, this);
    this.#view.inspect(gate.children, appearance.hidesContent ? 'visibility' : undefined);
  }
}
