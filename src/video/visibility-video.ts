import { css, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { DEFAULTED, FLAG, OUTPUT, TEXT } from '../controller/properties.js';
import { createSlot, liftFromParagraphs } from '../controller/slots.js';
import { VisibilityElement, type VisibilityEventMap } from '../controller/visibility-element.js';
import { isOn, keyword } from '../core/values/values.js';
import { findPlayers, watchPlayers } from './discovery.js';
import { syncOwnVideo } from './own-video.js';
import { PlayBlockedEvent } from './play-blocked-event.js';
import { Playback, type ResumeMode } from './playback.js';
import { kindOf } from './players/kinds.js';

export interface VisibilityVideoEventMap extends VisibilityEventMap {
  playblocked: PlayBlockedEvent;
}

const parseResume = keyword<ResumeMode>('auto', 'live', 'manual');

/**
 * Pauses the players inside it while nobody is looking, and resumes exactly those.
 *
 * @tag visibility-video
 * @slot - The players, at any depth, and anything else.
 * @slot blocked - Shown while the browser refuses to play. A click on it plays.
 * @fires {PlayBlockedEvent} playblocked - The browser refused to play. Has `error` and `media`. Bubbles.
 */
export class VisibilityVideo extends VisibilityElement<VisibilityVideoEventMap> {
  static override properties: PropertyDeclarations = {
    src: TEXT,
    autoplay: FLAG,
    resume: DEFAULTED,
    blocked: OUTPUT,
    controls: FLAG,
    muted: FLAG,
    loop: FLAG,
    playsinline: FLAG,
    poster: TEXT,
    preload: TEXT,
  };

  static override styles: CSSResultGroup = css`
    :host {
      display: block;
    }
    :host([hidden]),
    :host(:not([blocked])) [name] {
      display: none;
    }
  `;

  /**
   * With no player inside, the address of a `<video>` to create.
   * @attribute src
   */
  declare src: string | null | undefined;

  /**
   * Starts each player when it is first visible, unless the user prefers reduced motion.
   * @attribute autoplay
   */
  autoplay = false;

  /**
   * What a return does. `auto` plays on. `live` jumps to the live edge first. `manual` stays paused.
   * @attribute resume
   */
  resume: ResumeMode = 'auto';

  /**
   * Passed to the video that `src` creates.
   * @attribute controls
   */
  controls = false;

  /**
   * Passed to the video that `src` creates.
   * @attribute muted
   */
  muted = false;

  /**
   * Passed to the video that `src` creates.
   * @attribute loop
   */
  loop = false;

  /**
   * Passed to the video that `src` creates.
   * @attribute playsinline
   */
  playsinline = false;

  /**
   * Passed to the video that `src` creates.
   * @attribute poster
   */
  declare poster: string | null | undefined;

  /**
   * Passed to the video that `src` creates.
   * @attribute preload
   */
  declare preload: string | null | undefined;

  #playbacks = new Map<HTMLElement, Playback>();
  #stopWatching: (() => void) | undefined;

  /**
   * Set while the browser refuses to play. A write is ignored.
   * @attribute blocked
   * @readonly
   */
  get blocked(): boolean {
    return [...this.#playbacks.values()].some(({ refusal }) => refusal);
  }

  set blocked(_ignored: boolean) {
    if (this.#stopWatching) this.#reflectBlocked();
  }

  /** The first player inside. */
  get media(): HTMLElement | null {
    return findPlayers(this)[0] ?? null;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    const prompt = createSlot('blocked');
    prompt.addEventListener('click', () => {
      for (const playback of this.#playbacks.values()) if (playback.refusal) playback.play();
    });
    root.append(createSlot(), prompt);
    return root;
  }

  protected override sync(reloading: Node[] = []): void {
    if (!this.isRunning) return;
    this.#stopWatching ??= watchPlayers(this, (frames) => this.sync(frames));
    liftFromParagraphs(this);
    syncOwnVideo(this, findPlayers(this));
    this.#setPlayers(findPlayers(this), reloading);

    const conditions = {
      visible: this.state === 'visible',
      autoplay: isOn(this.autoplay) && !prefersReducedMotion(),
      resume: this.settings.read('resume', parseResume),
    };
    for (const playback of this.#playbacks.values()) playback.follow(conditions);
  }

  protected override removed(): void {
    this.#setPlayers([], []);
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }

  #setPlayers(players: HTMLElement[], reloading: Node[]): void {
    const staying = new Set(players.filter((player) => !reloading.includes(player)));
    for (const [player, playback] of this.#playbacks) {
      if (staying.has(player)) continue;
      playback.disconnect();
      this.#playbacks.delete(player);
    }
    for (const player of players) {
      const kind = !this.#playbacks.has(player) && kindOf(player);
      if (!kind) continue;
      const playback: Playback = new Playback(player, kind, reloading.includes(player), () => {
        this.#reflectBlocked();
        if (playback.refusal) this.dispatchEvent(new PlayBlockedEvent(playback.refusal, player));
      });
      this.#playbacks.set(player, playback);
    }
    this.#reflectBlocked();
  }

  #reflectBlocked(): void {
    this.reflect('blocked', this.blocked ? '' : null);
  }
}

function prefersReducedMotion(): boolean {
  return globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches;
}
