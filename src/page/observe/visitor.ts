// Whether the visitor is there.

import { listen } from '../../core/dom/listen.js';
import { activityOf } from '../../core/presence/signals/idle.js';
import { pageSignal } from '../../core/presence/signals/page.js';
import type { Calls } from '../../throttle/observe/calls.js';
import { wrapMethods } from '../../throttle/observe/wrap.js';
import type { Media } from './media.js';

export type VisitorState = 'present' | 'idle' | 'hidden';

/** A stick at rest may be off its centre by this much. */
const DEAD_ZONE = 0.25;

const PARENT_INPUT = ['pointermove', 'pointerdown', 'touchmove', 'keydown', 'wheel'];

const isInUse = (gamepad: Gamepad | null): unknown =>
  gamepad?.buttons.some(({ pressed }) => pressed) ||
  gamepad?.axes.some((axis) => Math.abs(axis) > DEAD_ZONE);

export class Visitor {
  state: VisitorState = document.hidden ? 'hidden' : 'present';
  inputAt = performance.now();
  /** Has the visitor count as idle, whatever they do. */
  isTakenForIdle = false;
  #media: Media;
  #onChange: () => void;
  /** When the latest sign of the visitor came that the signal of idleness does not hear. */
  #activeAt = -Infinity;
  #idle: { after: number; signal: { state: string }; stop(): void } | undefined;

  constructor(calls: Calls, media: Media, onChange: () => void) {
    this.#media = media;
    this.#onChange = onChange;
    // To ask for gamepads is dear even if there are none, so this goes by what the page asks.
    wrapMethods<Navigator, (Gamepad | null)[]>('Navigator', /^getGamepads$/, (_, __, gamepads) => {
      // If the loop stopped, no button could wake it.
      if (gamepads.some(Boolean)) calls.noteWork('gamepad');
      if (gamepads.some(isInUse)) this.#noteActivity();
    });
    // A parent of another origin gives no `frameElement`.
    for (let frame = frameElement; frame; frame = frame.ownerDocument.defaultView!.frameElement) {
      const options = { capture: true, passive: true };
      const stop = listen(frame.ownerDocument, PARENT_INPUT, () => this.#noteActivity(), options);
      addEventListener('pagehide', ({ persisted }) => persisted || stop());
    }
  }

  /** Without a time, the visitor never is idle. */
  setIdleTime(after: number | undefined): void {
    this.#idle?.stop();
    this.#idle = undefined;
    if (after) {
      const signal = activityOf(globalThis, pageSignal).idleSignal(after, 'any');
      this.#idle = { after, signal, stop: signal.subscribe(() => this.update()) };
    }
    this.update();
  }

  update(): void {
    const now = performance.now();
    if (this.#media.isPlaying()) this.#activeAt = now;
    const idle = this.#idle;
    const isIdle =
      this.isTakenForIdle || (idle?.signal.state === 'idle' && now - this.#activeAt >= idle.after);
    const state = document.hidden ? 'hidden' : isIdle ? 'idle' : 'present';
    if (state === this.state) return;
    this.state = state;
    this.#onChange();
  }

  #noteActivity(): void {
    this.inputAt = this.#activeAt = performance.now();
    if (this.state === 'idle') this.update();
  }
}
