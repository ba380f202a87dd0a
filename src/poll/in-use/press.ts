// A press lasts from a button's going down until its click has been dispatched.

import { listen } from '../../core/dom/listen.js';
import { viewOf } from '../../core/dom/view.js';
import { now } from '../../core/time/clock.js';
import { cancel, schedule, type Job } from '../../core/time/scheduler.js';

/** After a tap, the click may come this many milliseconds later. */
const TAP_DELAY = 500;

/** A menu or a drop-down list may swallow the release. The next move or key then tells. */
const ENDINGS = 'pointerup mouseup click pointercancel pointermove keyup blur'.split(' ');

export class Press {
  /** The element that is being pressed. */
  target: Element | undefined;
  #stopListening: (() => void) | undefined;
  #end: Job;

  constructor(timer: Element, onEnd: () => void) {
    this.#end = {
      run: () => {
        this.#stopListening?.();
        this.target = this.#stopListening = undefined;
        onEnd();
      },
    };
    const onDown = ({ target }: Event): void => {
      cancel(this.#end);
      this.target = target as Element;
      this.#stopListening ??= listen(
        viewOf(timer).window,
        ENDINGS,
        (event) => this.#onEnding(event),
        true,
      );
    };
    listen(timer, ['pointerdown', 'mousedown'], onDown, true);
  }

  #onEnding(event: Event): void {
    const { type, target, currentTarget, buttons, pointerType } = event as PointerEvent;
    // A press takes the focus from another element. Only the window's loss of it ends a press.
    if (type === 'blur' ? target !== currentTarget : type === 'pointermove' && buttons) return;
    const awaitsClick = type === 'pointerup' && pointerType === 'touch';
    schedule(this.#end, now() + (awaitsClick ? TAP_DELAY : 0));
  }
}
