// A loop is an interval, or a chain of callbacks in which each asks for the next. This is what is known of one.

import { UNDECIDED, type Verdict } from '../decide/verdict.js';

export type Kind = 'frames' | 'timer';

/** What a loop may do besides drawing. */
export type Work = 'request' | 'sound' | 'pixels' | 'gamepad';

/** The first calls of a chain are often a page's start-up, which says nothing of the loop that follows. */
const START_UP = { calls: 3, milliseconds: 1000 };

/** Of a gap between two calls, as in a hidden tab, only this much counts as time observed. */
const LONGEST_GAP_MS = 1000;

/** What a loop has done in a run of calls that were all observed. */
export class Observation {
  /** What it drew on. */
  targets = new Set<Node>();
  calls = 0;
  /** The value of `calls` when it last drew. */
  drewAt = -1;
  /** The milliseconds that the calls span. */
  duration = 0;
  /** The value of `duration` when it last came to an element that it had never drawn on. */
  newElementAt = 0;
  /** Whether a call painted a canvas and did not clear or cover it. */
  buildsPicture = false;
  shortestDelay: number | undefined;
  latestTime: number;

  constructor(time: number) {
    this.latestTime = time;
  }

  /** How many calls have ended since the last that drew. */
  get quietCalls(): number {
    return this.calls - 1 - this.drewAt;
  }

  countCall(time: number, delay: number): void {
    this.calls++;
    this.duration += Math.min(time - this.latestTime, LONGEST_GAP_MS);
    this.latestTime = time;
    this.shortestDelay = Math.min(this.shortestDelay ?? delay, delay);
  }
}

export class Loop {
  kind: Kind;
  /** Absent while its calls are not observed. */
  observation: Observation | undefined;
  verdict = UNDECIDED;
  work: Work | undefined;
  /** Whether it has ever done more than paint. */
  changesDom = false;
  /** For the rule of gates: the latest thing that it drew on outside the closed ones. */
  lastOutside: Node | undefined;
  #everDrawnOn: WeakSet<Node> | undefined;
  #observeFrom = 0;
  /** Set during its start-up. Those calls count for the loop that started it, if one did. */
  #startUp: { starter: Loop | undefined; calls: number; from?: number } | undefined;

  /** An interval has no start-up. */
  constructor(kind: Kind, isChain: boolean, starter?: Loop) {
    this.kind = kind;
    if (isChain) this.#startUp = { starter, calls: 0 };
  }

  /** The loop that a call of this one counts for, if it is made at this time. */
  accountableAt(time: number): Loop | undefined {
    const startUp = this.#startUp;
    if (
      startUp &&
      startUp.calls++ < START_UP.calls &&
      time - (startUp.from ??= time) < START_UP.milliseconds
    )
      return startUp.starter;
    this.#startUp = undefined;
    return this;
  }

  /** The observation that a call at this time belongs to, if it is to be observed. */
  observe(time: number): Observation | undefined {
    if (time >= this.#observeFrom) this.observation ??= new Observation(time);
    return this.observation;
  }

  noteDrawing(node: Node): void {
    const { observation } = this;
    if (!observation) return;
    observation.drewAt = observation.calls;
    if (observation.targets.has(node)) return;
    observation.targets.add(node);
    if ((this.#everDrawnOn ??= new WeakSet()).has(node)) return;
    this.#everDrawnOn.add(node);
    observation.newElementAt = observation.duration;
  }

  /** Brings `verdict` up to date. Observing makes drawing dearer, so a verdict may end that for a while. */
  judge(decide: (observation: Observation) => Verdict): Verdict {
    const { observation } = this;
    if (!observation) return this.verdict;
    for (const node of observation.targets) if (!node.isConnected) observation.targets.delete(node);
    this.verdict = decide(observation);
    if (this.verdict.validFor) {
      this.#observeFrom = observation.latestTime + this.verdict.validFor;
      this.observation = undefined;
    }
    return this.verdict;
  }
}
