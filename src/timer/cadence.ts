import { now } from '../core/time/clock.js';
import { Ticker, type TickReason, type TickRule } from '../core/time/ticker.js';

export interface CadenceRule extends TickRule {
  immediate?: boolean;
  aligned?: boolean;
  /** No tick for now, though time counts: a request is pending, or another tab ticks. */
  held?: boolean;
  /** How many periods the wait lasts. More than one after a failure. */
  stretch: number;
}

/** Local time, so that a day ends at the user's midnight. */
const wallTime = (): number => Date.now() - new Date().getTimezoneOffset() * 60_000;

/** Adds what only the element offers to the rule for when to tick. */
export class Cadence extends Ticker<CadenceRule> {
  /** Whether there has been a tick since the start, here or in a tab that shares the timer. */
  begun = false;
  /** Where an aligned wait is counted from. */
  #wallStart = wallTime();

  /** How long the current wait has lasted. */
  get age(): number {
    return this.account() - this.waitStart;
  }

  override restart(): void {
    super.restart();
    this.begun = false;
    this.plan(now());
  }

  /** Takes over a wait that another tab began `age` milliseconds ago. */
  adopt(age: number, begun: boolean): void {
    const time = now();
    this.beginWait(time);
    this.begun = begun;
    this.waitStart = this.lastTick = time - age;
    this.#wallStart -= Math.floor(age);
    this.plan(time);
  }

  /** Counts the wait from now, without a tick. */
  waitAfresh(): void {
    const { lastTick } = this;
    this.beginWait(now());
    this.lastTick = lastTick;
  }

  /** Drops the ticks that a slow request outlasted, so that the next does not follow at once. */
  skipMissed(): void {
    const time = now();
    const late = time - this.endOfWait(time);
    if (late < 0) return;
    this.waitStart += (Math.floor(late / this.period) + 1) * this.period;
    this.#wallStart = wallTime();
  }

  protected override dueAt(time: number): number {
    if (this.rule.held || this.period === Infinity) return Infinity;
    return this.#starting ? time : super.dueAt(time);
  }

  protected override endOfWait(time: number): number {
    const { period } = this;
    if (period === Infinity) return Infinity;
    const backOff = (this.rule.stretch - 1) * period;
    if (!this.rule.aligned) return super.endOfWait(time) + backOff;
    const wall = wallTime();
    // The system clock may have been set back.
    this.#wallStart = Math.min(this.#wallStart, wall);
    return time + (Math.floor((this.#wallStart + backOff) / period) + 1) * period - wall;
  }

  protected override reasonFor(due: number): TickReason {
    return this.#starting ? 'start' : super.reasonFor(due);
  }

  protected override beginWait(time: number): void {
    super.beginWait(time);
    this.begun = true;
    this.#wallStart = wallTime();
  }

  protected override account(): number {
    const { paused, catchUp } = this.rule;
    if (paused || (this.state !== 'visible' && catchUp === 'never')) this.#wallStart = wallTime();
    return super.account();
  }

  get #starting(): boolean {
    return Boolean(this.rule.immediate) && !this.begun;
  }
}
