import { now } from './clock.js';
import { schedule, type Job } from './scheduler.js';
import {
  afterElapsed,
  newWait,
  nextTick,
  periodOf,
  type History,
  type Moment,
  type Tick,
  type TickReason,
  type TickRule,
} from './tick-rule.js';
import { isUrgent, startOfWait } from './wait.js';

/** With local time, so that an aligned day ends at the user's midnight. */
function readClocks(): Moment {
  const date = new Date();
  return { time: now(), wall: date.getTime() - date.getTimezoneOffset() * 60_000 };
}

/** Keeps a timer's history, and ticks when the rule says so. A change of the rule never ticks at once. */
export class Ticker {
  #rule: TickRule;
  #onTick: (tick: Tick) => void;
  /** How far the history is up to date. */
  #moment = readClocks();
  #history: History = {
    ...newWait(this.#moment),
    begun: false,
    returnedAt: -Infinity,
    notBefore: -Infinity,
  };
  #count = 0;
  /** A tick that a change brought forward was not due before that change. */
  #plannedFor = Infinity;
  #nextTick: Job = { run: () => this.#tickIfDue(), urgent: false };

  constructor(rule: TickRule, onTick: (tick: Tick) => void) {
    this.#rule = rule;
    this.#onTick = onTick;
  }

  /** The history as it is now, and when the next tick would be due if nothing held it. */
  read(): History & Moment & { due: number } {
    const moment = this.#advance();
    const { due } = nextTick(this.#history, { ...this.#rule, held: false }, moment);
    return { ...this.#history, ...moment, due };
  }

  /** Changes the rule and keeps the wait so far. */
  configure(changes: Partial<TickRule>): void {
    const before = this.#rule;
    const rule = { ...before, ...changes };
    this.amend(({ time }) => {
      this.#rule = rule;
      if (rule.state === before.state && !rule.paused) return {};
      if (rule.state !== 'visible' || rule.paused || before.paused) return { owed: undefined };
      return { returnedAt: time, owed: rule.catchUp === 'always' ? 'return' : undefined };
    });
  }

  /** Writes something that has happened into the history, and plans the next tick anew. */
  amend(changesAt: (moment: Moment) => Partial<History>): void {
    const moment = this.#advance();
    Object.assign(this.#history, changesAt(moment));
    const { due } = nextTick(this.#history, this.#rule, moment);
    this.#plannedFor = due < this.#plannedFor ? Math.max(due, moment.time) : due;
    this.#nextTick.urgent = isUrgent(periodOf(this.#rule));
    schedule(this.#nextTick, due);
  }

  /** Starts the wait and the count again. */
  restart(): void {
    this.#count = 0;
    this.amend((moment) => ({ ...newWait(moment), begun: false, notBefore: -Infinity }));
  }

  /** Call this after a change of state, for a return's tick without delay. */
  catchUp(): void {
    if (this.#rule.state === 'visible' && this.#plannedFor <= this.#moment.time) this.#tickIfDue();
  }

  #tickIfDue(): void {
    const moment = this.#advance();
    const { due, reason } = nextTick(this.#history, this.#rule, moment);
    if (due > moment.time) return schedule(this.#nextTick, due);
    const wasDue = Math.min(Math.max(due, this.#plannedFor), moment.time);
    const from = startOfWait(wasDue, moment.time, periodOf(this.#rule));
    this.tick(reason, reason === 'interval' ? from : undefined);
  }

  /** Ticks now, whatever the rule says. The next wait is counted `from` then, or from now. */
  tick(reason: TickReason, from?: number): void {
    const { lastTick } = this.#history;
    this.amend((moment) => ({ ...newWait(moment), from: from ?? moment.time }));
    const elapsed = this.#moment.time - lastTick;
    this.#onTick({ count: ++this.#count, elapsed, state: this.#rule.state, reason });
  }

  #advance(): Moment {
    const moment = readClocks();
    this.#history = afterElapsed(
      this.#history,
      this.#rule,
      moment.time - this.#moment.time,
      moment.wall,
    );
    return (this.#moment = moment);
  }
}
