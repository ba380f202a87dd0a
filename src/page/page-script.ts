// Joins the page script's three steps. The parts that it shares with the throttle are in src/throttle.
//
//   1. observe/    what does a call draw on, what else does it do, and what can be seen?
//   2. decide/     from those facts: does a thing run, or is it slowed, batched or stopped, and why?
//   3. schedule/   carry that out

import { pageSignal } from '../core/presence/signals/page.js';
import { Budget } from '../throttle/budget.js';
import type { Verdict } from '../throttle/decide/verdict.js';
import { after, untilNextSecond } from '../throttle/native.js';
import { Calls } from '../throttle/observe/calls.js';
import { watchCanvases } from '../throttle/observe/canvases.js';
import { watchDomChanges } from '../throttle/observe/dom-changes.js';
import { watchGates } from '../throttle/observe/gates.js';
import { watchInput } from '../throttle/observe/input.js';
import type { Loop } from '../throttle/observe/loop.js';
import { watchWebAudio } from '../throttle/observe/sound.js';
import { SEARCH_SHARE, Trees } from '../throttle/observe/trees.js';
import { Frames } from '../throttle/schedule/frames.js';
import { Timers } from '../throttle/schedule/timers.js';
import { verdictOn } from './decide/judge.js';
import { decideOnMotion } from './decide/motion.js';
import { Log } from './log.js';
import { EndlessAnimations } from './observe/animations.js';
import { Faded } from './observe/faded.js';
import { Media } from './observe/media.js';
import { Painting } from './observe/painting.js';
import { Sights } from './observe/sight.js';
import { Viewport } from './observe/viewport.js';
import { Visitor } from './observe/visitor.js';
import { watchPictures, watchRequests, watchScrolling } from './observe/work.js';
import type { PageSettings } from './options.js';
import { elementOf, isAnimation, Motion, type Moving } from './schedule/motion.js';

/** The share of the time that reading the layout may take. */
const MEASURE_SHARE = 1 / 100;

/** What is asked about within this long is measured together. */
const MEASURE_DELAY_MS = 100;

export class PageScript {
  readonly settings: PageSettings = {};
  readonly calls = new Calls({ hearsTimeouts: true });
  readonly trees = new Trees();
  readonly painting = new Painting();
  readonly visitor = new Visitor(this.calls, new Media(this.calls, this.trees), () =>
    this.#reviewSoon(),
  );
  readonly frames = new Frames(this.calls, {
    isNeeded: () => true,
    judge: (loop) => this.judgeLoop(loop),
  });
  readonly motion = new Motion((moving) => this.judgeMotion(moving));
  readonly sights: Sights;
  readonly onVerdict = new Set<(loop: Loop, targets: Set<Node>) => void>();
  #timers = new Timers(this.calls, (loop) => this.judgeLoop(loop));
  #faded = new Faded(() => this.#reviewSoon());
  #animations = new EndlessAnimations(this.trees, (element) => this.#faded.onChange(element));
  #viewport = new Viewport({ onUnknown: () => this.#measureSoon(), onNear: () => this.#review() });
  #log = new Log();
  #searching = new Budget(SEARCH_SHARE);
  #measuring = new Budget(MEASURE_SHARE);
  #cancelNextSecond: (() => void) | undefined;
  #cancelMeasuring: (() => void) | undefined;
  #isReviewDue = false;

  constructor() {
    const { calls, trees, visitor } = this;
    watchDomChanges(calls, trees);
    watchPictures(calls, watchCanvases(calls, this.painting));
    watchWebAudio(calls);
    watchRequests(calls);
    watchScrolling(calls);
    watchInput(calls, (event) => this.#onInput(event));
    const closedGates = watchGates(trees, () => this.#reviewSoon());
    this.sights = new Sights({
      visitor,
      closedGates,
      viewport: this.#viewport,
      copied: calls.copied,
    });
    this.sights.forget(undefined);
    pageSignal.subscribe(() => this.#eachSecond());
  }

  configure(changes: PageSettings): void {
    Object.assign(this.settings, changes);
    this.onVerdict[this.settings.log ? 'add' : 'delete'](this.#log.onLoop);
    if ('idleAfter' in changes) this.visitor.setIdleTime(changes.idleAfter);
    this.#reviewSoon();
  }

  judgeLoop(loop: Loop): Verdict {
    const { observation } = loop;
    if (!observation) return loop.verdict;
    const verdict = loop.judge(() => verdictOn(loop, observation, this));
    for (const listener of this.onVerdict) listener(loop, observation.targets);
    return verdict;
  }

  judgeMotion(moving: Moving): Verdict {
    const element = elementOf(moving);
    const verdict = decideOnMotion({
      sight: this.sights.of(element),
      isFaded: isAnimation(moving) && this.#faded.has(moving),
      visitor: this.visitor.state,
    });
    if (this.settings.log) this.#log.note(moving, 'motion', verdict, element);
    return verdict;
  }

  #onInput(event: Event): void {
    // Scripts scroll elements too. A person who does so also turns a wheel, or presses something.
    if (event.type === 'scroll' && event.target !== document) return;
    this.visitor.inputAt = event.timeStamp;
    this.frames.onInput(event);
    // A rule for `:hover` or `:focus` may show what was hidden.
    if (this.#faded.size) this.#measureSoon();
  }

  /** No event tells of all that starts, or that leaves the viewport. A hidden tab gets one look, and no wake-up. */
  #eachSecond(): void {
    this.#cancelNextSecond?.();
    if (document.hidden) this.#cancelMeasuring?.();
    else this.#cancelNextSecond = after(untilNextSecond(), () => this.#eachSecond());
    this.painting.nextSecond();
    // A canvas that is painted outside any call must be noted again.
    this.calls.epoch++;
    this.visitor.update();
    this.#searching.spend(() => {
      this.motion.search(this.trees);
      this.#animations.search();
    });
    this.#measure();
  }

  #measureSoon(): void {
    if (this.#cancelMeasuring || document.hidden) return;
    const cancel = after(Math.max(MEASURE_DELAY_MS, this.#measuring.wait), () => {
      this.#cancelMeasuring = undefined;
      this.#measure();
    });
    this.#cancelMeasuring = () => {
      this.#cancelMeasuring = undefined;
      cancel();
    };
  }

  #measure(): void {
    // The page's own layout is due anyway, and is no cost of ours.
    if (!this.#measuring.wait && this.#viewport.size)
      document.documentElement.getBoundingClientRect();
    this.#measuring.spend(() => {
      const animations = this.#animations.all();
      this.motion.update(animations);
      if (!document.hidden) {
        // Also while the visitor is idle, so that their return restarts only what is near.
        for (const moving of this.motion.all) this.#viewport.include(elementOf(moving));
        this.#viewport.measure();
        this.#faded.measure(animations);
      }
      this.sights.forget(this.settings.except);
      this.#review();
    });
  }

  /** Once for all that changes in one script. */
  #reviewSoon(): void {
    if (this.#isReviewDue) return;
    this.#isReviewDue = true;
    void Promise.resolve().then(() => {
      this.#isReviewDue = false;
      this.sights.forget(this.settings.except);
      this.#review();
    });
  }

  #review(): void {
    this.motion.review();
    this.frames.review();
    this.#timers.review();
  }
}
