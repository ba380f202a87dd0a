import { now } from './clock.js';
import { BATCH, schedule, type Job } from './scheduler.js';
import type { VisibilityState } from '../presence/state.js';
import { keyword } from '../values/values.js';

/** What a return does: tick if one is overdue, tick every time, or not count the time away. */
export type CatchUp = 'due' | 'always' | 'never';

export const parseCatchUp = /* @__PURE__ */ keyword<CatchUp>('due', 'always', 'never');

export type TickReason = 'start' | 'interval' | 'return';

export interface Tick {
  /** The number of this tick, from 1. */
  readonly count: number;
  /** Milliseconds since the last tick or the start. */
  readonly elapsed: number;
  readonly state: VisibilityState;
  readonly reason: TickReason;
}

export interface TickRule {
  interval: number;
  hiddenInterval?: number | undefined;
  catchUp?: CatchUp | undefined;
  paused?: boolean;
}

/** The rule for when to tick. The element, `createTimer` and `every` all run on it. */
export class Ticker<Rule extends TickRule = TickRule> implements Job {
  protected state: VisibilityState;
  protected rule: Rule;
  /** Where the current wait is counted from: when the last tick was due, plus pauses since. */
  protected waitStart = now();
  protected lastTick = this.waitStart;
  #onTick: (tick: Tick) => void;
  #count = 0;
  /** The part of the current wait that was spent away. */
  #timeAway = 0;
  #accountedUntil = this.waitStart;
  #returnedAt = -Infinity;
  #owesReturnTick = false;
  #plannedFor = Infinity;
  /** When a change last brought the tick forward. It was not due before then. */
  #hastenedAt = -Infinity;

  constructor(rule: Rule, state: VisibilityState, onTick: (tick: Tick) => void) {
    this.rule = rule;
    this.state = state;
    this.#onTick = onTick;
  }

  /** The time between ticks as things stand: infinite when there are none. */
  get period(): number {
    if (this.rule.paused || this.state === 'prerender') return Infinity;
    return this.state === 'visible' ? this.rule.interval : (this.rule.hiddenInterval ?? Infinity);
  }

  get urgent(): boolean {
    return this.period < 2 * BATCH;
  }

  /** Changes the rule and keeps the wait so far. Never ticks by itself. */
  configure(changes: Partial<Rule>): void {
    const time = this.account();
    this.rule = { ...this.rule, ...changes };
    if (this.rule.paused) this.#owesReturnTick = false;
    this.plan(time);
  }

  /** Follows the state. Never ticks by itself. */
  setState(state: VisibilityState): void {
    if (state === this.state) return;
    const time = this.account();
    const returned = state === 'visible' && !this.rule.paused;
    if (returned) this.#returnedAt = time;
    this.#owesReturnTick = returned && this.rule.catchUp === 'always';
    this.state = state;
    this.plan(time);
  }

  /** Call this after a change of state, for a return's tick without delay. */
  catchUp(): void {
    if (this.state === 'visible' && this.#plannedFor <= this.#accountedUntil) this.run();
  }

  /** Starts the wait and the count again. */
  restart(): void {
    this.#count = 0;
    const time = now();
    this.beginWait(time);
    this.plan(time);
  }

  /** Ticks if a tick is due. */
  run(): void {
    const time = now();
    const due = this.dueAt(time);
    if (due > time) return schedule(this, due);

    const reason = this.reasonFor(due);
    const tick = { count: ++this.#count, elapsed: time - this.lastTick, state: this.state, reason };
    this.beginWait(time);
    // Counting from when the tick was due stops drift. After a long delay it would cause a burst.
    if (reason === 'interval' && time - due <= this.period / 2) {
      this.waitStart = Math.max(due, this.#hastenedAt);
    }
    this.plan(time);
    this.#onTick(tick);
  }

  protected plan(time: number): void {
    const due = this.dueAt(time);
    if (due < this.#plannedFor) this.#hastenedAt = time;
    this.#plannedFor = due;
    schedule(this, due);
  }

  protected dueAt(time: number): number {
    return this.#owesReturnTick ? this.#returnedAt : this.endOfWait(time);
  }

  protected endOfWait(_time: number): number {
    const skipsTimeAway = this.state === 'visible' && this.rule.catchUp === 'never';
    const end = this.waitStart + this.period + (skipsTimeAway ? this.#timeAway : 0);
    // A late tick shortens the next wait, which must not vanish if the period then gets shorter.
    return Math.max(end, this.lastTick + this.period / 2);
  }

  protected reasonFor(due: number): TickReason {
    return this.state === 'visible' && due <= this.#returnedAt ? 'return' : 'interval';
  }

  protected beginWait(time: number): void {
    this.waitStart = this.lastTick = this.#accountedUntil = time;
    this.#timeAway = 0;
    this.#owesReturnTick = false;
  }

  /** Books the time since the last call under the rule and state that held. Returns the time. */
  protected account(): number {
    const time = now();
    const span = time - this.#accountedUntil;
    if (this.rule.paused) this.waitStart += span;
    else if (this.state !== 'visible') this.#timeAway += span;
    this.#accountedUntil = time;
    return time;
  }
}
