import { css, type CSSResultGroup, type PropertyDeclarations } from '@lit/reactive-element';
import { DEFAULTED, FLAG, OUTPUT, TEXT } from '../controller/properties.js';
import { createSlot, liftFromParagraphs } from '../controller/slots.js';
import { VisibilityElement, type VisibilityEventMap } from '../controller/visibility-element.js';
import { viewOf } from '../core/dom/view.js';
import type { ElementOptions } from '../core/presence/element-signals.js';
import type { Signals } from '../core/presence/readings.js';
import type { VisibilityState } from '../core/presence/state.js';
import { isOn, keyword, parseName } from '../core/values/values.js';
import { Discovery, firstPlayer } from './tracking/discovery.js';
import { isHiddenByGate, watchGates } from './tracking/gates.js';
import { Group } from './playback/group.js';
import { syncOwnVideo } from './own-video.js';
import { PlayBlockedEvent } from './play-blocked-event.js';
import { Playback, type Conditions, type ResumeMode } from './playback/playback.js';
import { PlayerVisibility } from './tracking/player-visibility.js';
import { playerKindOf } from './players/kinds.js';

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
    group: TEXT,
    keepActive: { ...FLAG, attribute: 'keep-active' },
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
   * Starts each player that is visible and has never played, unless the user prefers reduced motion.
   * @attribute autoplay
   */
  declare autoplay: boolean;

  /**
   * What a return does. `auto` plays on. `live` jumps to the live edge first. `manual` stays paused.
   * @attribute resume
   */
  declare resume: ResumeMode;

  /**
   * A name. Of the players in wrappers of that name, one plays at a time.
   * @attribute group
   */
  declare group: string | null | undefined;

  /**
   * While one of its players plays, the user is not idle, anywhere in the document.
   * @attribute keep-active
   */
  declare keepActive: boolean;

  /**
   * Passed to the video that `src` creates.
   * @attribute controls
   */
  declare controls: boolean;

  /**
   * Passed to the video that `src` creates.
   * @attribute muted
   */
  declare muted: boolean;

  /**
   * Passed to the video that `src` creates.
   * @attribute loop
   */
  declare loop: boolean;

  /**
   * Passed to the video that `src` creates.
   * @attribute playsinline
   */
  declare playsinline: boolean;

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
  #visibility = new PlayerVisibility((player) => this.#follow(player));
  #stopWatchingGates: (() => void) | undefined;
  #discovery: Discovery | undefined;
  #searchedIn: VisibilityState | undefined;

  constructor() {
    super();
    this.autoplay = false;
    this.resume = 'auto';
    this.keepActive = false;
    this.controls = false;
    this.muted = false;
    this.loop = false;
    this.playsinline = false;
  }

  /**
   * Set while the browser refuses to play. A write is ignored.
   * @attribute blocked
   * @readonly
   */
  get blocked(): boolean {
    return [...this.#playbacks.values()].some(({ memory }) => memory.refusal);
  }

  set blocked(_ignored: boolean) {
    if (this.isRunning) this.#reflectBlocked();
  }

  /** The first player inside. */
  get media(): HTMLElement | null {
    return firstPlayer(this);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    const prompt = createSlot('blocked');
    prompt.addEventListener('click', () => {
      for (const playback of this.#playbacks.values())
        if (playback.memory.refusal) playback.send('clicked');
    });
    root.append(createSlot(), prompt);
    return root;
  }

  /** @internal */
  protected override adaptSignals(signals: Signals, options: ElementOptions): Signals {
    return this.#visibility.adapt(signals, options);
  }

  protected override sync(): void {
    if (!this.isRunning) return;
    const { state } = this;
    // Going away is when a player that was missed would matter.
    if (state !== this.#searchedIn && state !== 'visible') this.#discovery?.searchAll();
    this.#searchedIn = state;
    const discovery = (this.#discovery ??= new Discovery(this, () => this.sync()));
    liftFromParagraphs(this);
    discovery.catchUp();
    syncOwnVideo(this, [...discovery.players]);
    discovery.catchUp();

    const reloading = new Set(discovery.reloading);
    discovery.reloading.clear();
    this.#stopWatchingGates ??= watchGates(this, () => this.#followAll());
    this.#setPlayers(discovery.players, reloading);
    this.#followAll();
  }

  protected override removed(): void {
    this.#setPlayers(new Set(), new Set());
    this.#stopWatchingGates?.();
    this.#discovery?.stop();
    this.#discovery = this.#stopWatchingGates = undefined;
  }

  #readSettings(): Omit<Conditions, 'visible'> {
    const group = this.settings.read('group', parseName);
    return {
      autoplay: isOn(this.autoplay) && !prefersReducedMotion(),
      resume: this.settings.read('resume', parseResume),
      group: group ? Group.named(group) : undefined,
      keepsActive: isOn(this.keepActive),
    };
  }

  #followAll(): void {
    const settings = this.#readSettings();
    for (const player of this.#playbacks.keys()) this.#follow(player, settings);
  }

  #follow(player: HTMLElement, settings = this.#readSettings()): void {
    const playback = this.#playbacks.get(player);
    if (!playback || !this.isRunning) return;
    const sight = isHiddenByGate(this)
      ? 'away'
      : this.#visibility.sightOf(player, this.presenceNow);
    // If the page shows it again before the next report, there will be none.
    if (sight === 'closed') viewOf(this).window.requestAnimationFrame(() => this.#follow(player));
    playback.follow({
      ...settings,
      visible: sight === 'unobserved' ? undefined : sight === 'visible',
    });
  }

  #setPlayers(players: Set<HTMLElement>, reloading: Set<Element>): void {
    for (const [player, playback] of this.#playbacks) {
      if (players.has(player) && !reloading.has(player)) continue;
      playback.disconnect(!this.isConnected);
      this.#playbacks.delete(player);
    }
    for (const player of players) {
      const kind = !this.#playbacks.has(player) && playerKindOf(player);
      if (!kind) continue;
      const playback: Playback = new Playback(player, kind, reloading.has(player), () => {
        const { refusal } = playback.memory;
        this.#reflectBlocked();
        if (refusal) this.dispatchEvent(new PlayBlockedEvent(refusal, player));
      });
      this.#playbacks.set(player, playback);
    }
    this.#visibility.keep(players);
    this.#reflectBlocked();
  }

  #reflectBlocked(): void {
    this.reflect('blocked', this.blocked ? '' : null);
  }
}

function prefersReducedMotion(): boolean {
  return globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches;
}
