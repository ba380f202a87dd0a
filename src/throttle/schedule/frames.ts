// Replaces `requestAnimationFrame` and `cancelAnimationFrame`. When a call has ended, its loop is judged,
// and the frame that it asked for is left with the browser or held back.

import { attempt } from '../../core/attempt.js';
import { inCallersZone, untracked } from '../../core/time/zone.js';
import type { Verdict } from '../decide/verdict.js';
import { after } from '../native.js';
import type { Call } from '../observe/call.js';
import type { Calls } from '../observe/calls.js';
import type { Loop } from '../observe/loop.js';

/** After input, every loop gets this many frames, in which it can begin to draw where it is seen. */
const FRAMES_AFTER_INPUT = 3;

/** The ids of frames that the browser has not been asked for lie above any that it gives out. */
const FIRST_OWN_ID = 2 ** 30;

interface Frame {
  id: number;
  call: Call;
  /** Tied to the zone of zone.js that asked, as the browser may be asked from another. */
  callback: FrameRequestCallback;
  /** The time of the frame that asked for it. */
  after: number;
  /** Whether it was asked for after an `await`. */
  isAwaited: boolean;
  /** Takes it back from the browser, or out of its group. */
  withdraw?: (() => void) | undefined;
  /** The interval of its group, while it is held back. */
  heldFor?: number | undefined;
  wasHeld?: boolean;
}

/** The frames that are held back for the same interval. They come together, so that the page is drawn once. */
interface Group {
  frames: Set<Frame>;
  clearTimeout?: () => void;
}

export interface FrameRule {
  /** While this is false, the browser gets the page's callbacks as they are. */
  isNeeded(): boolean;
  judge(loop: Loop): Verdict;
}

export class Frames {
  #calls: Calls;
  #rule: FrameRule;
  #request = requestAnimationFrame.bind(globalThis);
  #cancel = cancelAnimationFrame.bind(globalThis);
  #pending = new Map<number, Frame>();
  /** Those that the running call has asked for. */
  #undecided: Frame[] = [];
  #groups = new Map<number, Group>();
  #lastOwnId = FIRST_OWN_ID;
  #freeFrames = 0;
  #latestTime = 0;
  #beganAt = 0;
  #isInCallback = false;

  constructor(calls: Calls, rule: FrameRule) {
    this.#calls = calls;
    this.#rule = rule;
    calls.onEnd.push(({ loop }) => this.#placeUndecided(loop));
    globalThis.requestAnimationFrame = (callback) =>
      rule.isNeeded() && typeof callback === 'function'
        ? this.#add(callback)
        : this.#request(callback);
    globalThis.cancelAnimationFrame = (id) => {
      const frame = this.#pending.get(Number(id));
      this.#pending.delete(Number(id));
      if (frame) this.#withdraw(frame);
      else this.#cancel(id);
    };
  }

  /** The loops whose frames are held back. */
  get heldLoops(): Loop[] {
    return this.#held().map(({ call }) => call.loop);
  }

  /** Judges the loops again whose frames are held back. */
  review(): void {
    for (const frame of this.#held()) this.#place(frame, this.#rule.judge(frame.call.loop));
  }

  /** Gives every loop its next few frames. */
  giveFrames(): void {
    this.#freeFrames = FRAMES_AFTER_INPUT;
    this.review();
  }

  /** A loop that has rested gets a frame at once, so that its clock is right when the page hears the input. */
  onInput({ type, timeStamp }: Pick<Event, 'type' | 'timeStamp'>): void {
    // A script's `click()` on a checkbox fires this one, and no frame may come in the middle of a script.
    if (type === 'input' || this.#isInCallback) return this.giveFrames();
    this.#freeFrames = FRAMES_AFTER_INPUT;
    const late = [...this.#pending.values()].filter(({ wasHeld }) => wasHeld);
    // Only the last call can go on after an `await`.
    for (const frame of late.sort((one, other) => +one.isAwaited - +other.isAwaited)) {
      if (!this.#pending.has(frame.id)) continue;
      this.#withdraw(frame);
      attempt(() => this.#run(frame, timeStamp, false));
      if (!frame.isAwaited) this.#calls.end();
    }
  }

  #held(): Frame[] {
    return [...this.#groups.values()].flatMap(({ frames }) => [...frames]);
  }

  #add(callback: FrameRequestCallback): number {
    const parent = this.#calls.running;
    const call = this.#calls.ask('frames');
    const followsFrame = parent?.kind === 'frames';
    const frame: Frame = {
      id: 0,
      call,
      callback: inCallersZone(callback),
      after: followsFrame ? parent.time : 0,
      isAwaited: followsFrame && !this.#isInCallback,
    };
    // The browser prepares a frame as soon as it is asked, even if that is cancelled afterwards.
    frame.id = this.#intervalOf(call.loop.verdict)
      ? ++this.#lastOwnId
      : this.#askBrowser(frame, callback);
    this.#pending.set(frame.id, frame);
    if (parent) this.#undecided.push(frame);
    return frame.id;
  }

  /** A hidden tab gets no timeout from us. The browser holds its frames back by itself. */
  #intervalOf({ frameInterval = 0 }: Verdict): number {
    return this.#freeFrames || (document.hidden && frameInterval < Infinity) ? 0 : frameInterval;
  }

  #placeUndecided(loop: Loop): void {
    if (!this.#undecided.length) return;
    const verdict = this.#rule.judge(loop);
    for (const frame of this.#undecided.splice(0))
      if (this.#pending.has(frame.id)) this.#place(frame, verdict);
  }

  #place(frame: Frame, verdict: Verdict): void {
    const interval = this.#intervalOf(verdict);
    if (frame.withdraw && interval === (frame.heldFor ?? 0)) return;
    this.#withdraw(frame);
    if (interval) this.#hold(frame, interval);
    else untracked(() => this.#askBrowser(frame));
  }

  #withdraw(frame: Frame): void {
    frame.withdraw?.();
    frame.withdraw = frame.heldFor = undefined;
  }

  #askBrowser(frame: Frame, callback = frame.callback): number {
    const id = this.#request((time) => {
      if (time !== this.#latestTime && this.#freeFrames) this.#freeFrames--;
      this.#latestTime = time;
      this.#run(frame, time, true, callback);
    });
    // The browser gets to this one when all the `await`s of the first are through.
    const endId = untracked(() => this.#request(() => this.#calls.end(frame.call)));
    frame.withdraw = () => [id, endId].forEach((each) => this.#cancel(each));
    return id;
  }

  #hold(frame: Frame, interval: number): void {
    const group = this.#groups.get(interval) ?? this.#startGroup(interval);
    group.frames.add(frame);
    frame.heldFor = interval;
    frame.wasHeld = true;
    frame.withdraw = () => {
      group.frames.delete(frame);
      if (group.frames.size) return;
      group.clearTimeout?.();
      this.#groups.delete(interval);
    };
  }

  #startGroup(interval: number): Group {
    const group: Group = { frames: new Set() };
    this.#groups.set(interval, group);
    if (interval === Infinity) return group;
    group.clearTimeout = after(interval - (performance.now() - this.#beganAt), () => {
      for (const frame of [...group.frames]) {
        this.#withdraw(frame);
        this.#askBrowser(frame);
      }
    });
    return group;
  }

  #run(frame: Frame, time: number, mayBeObserved: boolean, callback = frame.callback): void {
    this.#pending.delete(frame.id);
    // A frame that input gave can lie a moment after the start of the browser's next.
    if (time < frame.after) time = frame.after + 1;
    this.#calls.begin(frame.call, time, mayBeObserved);
    this.#beganAt = performance.now();
    this.#isInCallback = true;
    try {
      callback(time);
    } finally {
      this.#isInCallback = false;
    }
  }
}
