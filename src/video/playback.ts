import { now } from '../core/time/clock.js';
import { cancel, schedule, type Job } from '../core/time/scheduler.js';
import type { Player, PlayerKind, PlayerListener } from './players/player.js';

export type ResumeMode = 'auto' | 'live' | 'manual';

/** What the wrapper asks of its players. */
export interface Conditions {
  visible: boolean;
  autoplay: boolean;
  resume: ResumeMode | undefined;
}

/** For this many milliseconds after a return, a pause may still be the one that we asked for. */
const LATE_PAUSE = 3000;

interface Memory {
  /** We paused it, and owe it a resume. */
  held?: boolean;
  /** It has played, or been told to, while somebody could watch. */
  begun?: boolean;
}

/** Kept by element, so that a player loses nothing when it or its wrapper is taken out for a while. */
const memories = new WeakMap<Element, Memory>();

/** Lets `autoplay` start an element again, as it has a new source. */
export function forget(element: Element): void {
  const memory = memories.get(element);
  if (memory) memory.begun = false;
}

/** The rule for when one player pauses and resumes. */
export class Playback implements PlayerListener, Job {
  /** The browser's refusal to play, while that stands. */
  refusal: Error | undefined;
  #player: Player;
  #memory: Memory;
  #onRefusalChange: () => void;
  #conditions: Conditions | undefined;
  #watched: boolean | undefined;
  /** We asked it to play or pause, and it has not done so yet. */
  #awaiting: 'play' | 'pause' | undefined;
  /** Counts our commands, so that the outcome of an earlier one is ignored. */
  #commands = 0;

  constructor(element: Element, kind: PlayerKind, reloading: boolean, onRefusalChange: () => void) {
    this.#memory = memories.get(element) ?? {
      begun: Boolean((element as Partial<HTMLMediaElement>).played?.length),
    };
    memories.set(element, this.#memory);
    this.#onRefusalChange = onRefusalChange;
    this.#player = kind.connect(element, this, reloading);
  }

  follow(conditions: Conditions): void {
    this.#conditions = conditions;
    this.#apply();
  }

  changed(): void {
    const { playing } = this.#player;
    if (this.#awaiting === 'play' || !playing) this.#awaiting = undefined;
    if (playing) this.#setRefusal(undefined);
    this.#apply();
  }

  refused(error: unknown): void {
    this.#awaiting = undefined;
    // Anything else is our own pause cutting in, or a fault that the player reports by itself.
    if ((error as Error | undefined)?.name === 'NotAllowedError') this.#setRefusal(error as Error);
  }

  /** Stops waiting for a pause that has not come. */
  run(): void {
    this.#awaiting = undefined;
    if (this.#player.playing) this.#memory.held = false;
    this.#apply();
  }

  play(): void {
    const command = ++this.#commands;
    this.#memory.begun = true;
    this.#awaiting = 'play';
    call(() => this.#player.play()).then(
      () => {
        if (command === this.#commands && this.#player.playing) this.changed();
      },
      (error: unknown) => {
        if (command === this.#commands) this.refused(error);
      },
    );
    if (this.#player.playing) this.#awaiting = undefined;
  }

  disconnect(): void {
    // A start that has not happened yet is still owed.
    if (this.#awaiting === 'play') Object.assign(this.#memory, { held: true, begun: false });
    this.#commands++;
    this.#conditions = undefined;
    this.#player.disconnect();
    cancel(this);
  }

  #apply(): void {
    if (!this.#conditions) return;
    const watched = this.#conditions.visible || this.#player.elsewhere;
    const changed = watched !== (this.#watched ?? watched);
    this.#watched = watched;
    if (watched) this.#release(this.#conditions, changed);
    else this.#hold(this.#conditions, changed);
  }

  #hold({ resume }: Conditions, justLeft: boolean): void {
    cancel(this);
    if (this.#player.playing || this.#awaiting === 'play') {
      this.#memory.held = true;
      this.#pause();
    } else if (justLeft && resume === 'manual' && this.#memory.begun) {
      // Browsers pause a silent video by themselves, and resume it unless a script pauses it too.
      this.#pause();
    }
  }

  #release({ visible, autoplay, resume }: Conditions, justBack: boolean): void {
    const player = this.#player;
    const memory = this.#memory;
    if (this.#awaiting === 'pause' && player.playing) {
      // Playing now would be undone when our pause lands.
      if (justBack) schedule(this, now() + LATE_PAUSE);
      return;
    }
    cancel(this);
    // WebKit resumes a silent video just before the page hears that it is back.
    const interrupted = (memory.held || (justBack && player.playing)) && !player.ended;
    memory.held = false;
    if (interrupted && resume === 'manual' && visible && memory.begun) {
      if (player.playing) this.#pause();
    } else if (interrupted) {
      if (resume === 'live') player.seekToLive?.();
      this.play();
    } else if (player.playing) {
      memory.begun = true;
    } else if (autoplay && visible && !memory.begun) {
      this.play();
    }
  }

  #pause(): void {
    this.#commands++;
    this.#awaiting = undefined;
    call(() => this.#player.pause()).catch(() => {});
    if (this.#player.playing) this.#awaiting = 'pause';
  }

  #setRefusal(refusal: Error | undefined): void {
    if (!refusal === !this.refusal) return;
    this.refusal = refusal;
    this.#onRefusalChange();
  }
}

/** Runs a player's command at once, and turns whatever it returns or throws into a promise. */
function call(command: () => unknown): Promise<unknown> {
  return new Promise((resolve) => resolve(command()));
}
