import { parentOf } from '../../core/dom/tree.js';
import { signalsFor } from '../../core/presence/element-signals.js';
import { watchesViewport, type VisibilityOptions } from '../../core/presence/options.js';
import { Presence, type Signal } from '../../core/presence/presence.js';
import type { ViewportSignal } from '../../core/presence/signals/viewport.js';
import { createStore } from '../../core/presence/store.js';

type PresenceState = Pick<Presence, 'state' | 'readings'>;

interface Tracked {
  presence: Presence;
  viewport: ViewportSignal | undefined;
  options: VisibilityOptions;
}

/** What a video can be waiting in, before it is first opened. */
const CLOSABLE = 'dialog, details, [popover], [role=dialog], [role=tabpanel], .modal';

/** The players that have ever had a box. */
const boxed = new WeakSet<Element>();

function hasBox(player: Element): boolean {
  const has = player.getClientRects().length > 0 || getComputedStyle(player).display === 'contents';
  if (has) boxed.add(player);
  return has;
}

/** Of a player with no box. An <audio> has none once a player's own controls replace the browser's. */
const hasLostBox = (player: Element): boolean =>
  boxed.has(player) && !player.matches('audio:not([controls])');

const isAudio = (player: Element): boolean =>
  /\baudio\b/.test(player.localName) ||
  Boolean((player.shadowRoot ?? player).querySelector('audio'));

/** Not yet observed is neither visible nor away. */
function isSeen({ state, readings }: PresenceState): boolean | undefined {
  return state === 'offscreen' && readings.includes('unobserved') ? undefined : state === 'visible';
}

/** While a wrapper watches the viewport, follows each of its players' own place in it. */
export class PlayerVisibility {
  #onChange: (player: HTMLElement) => void;
  #tracked = new Map<HTMLElement, Tracked>();
  /** The wrapper's, if they watch the viewport. */
  #options: VisibilityOptions | undefined;
  #inView = new Set<HTMLElement>();
  #refreshWhole: (() => void) | undefined;

  constructor(onChange: (player: HTMLElement) => void) {
    this.#onChange = onChange;
  }

  /** The wrapper is in view when a player is, even if less than the threshold of the whole is. */
  adapt(signals: Signal[], options: VisibilityOptions): Signal[] {
    const watches = watchesViewport(options);
    this.#options = watches ? options : undefined;
    if (!watches) return signals;
    const [gates, own, ...others] = signals as [Signal, Signal, ...Signal[]];
    const widened = createStore(
      () => (this.#inView.size ? 'visible' : own.state),
      (refresh) => own.subscribe((this.#refreshWhole = refresh)),
    );
    return [gates, widened, ...others];
  }

  /** Follows these players and no others, with the wrapper's options as they are now. */
  keep(players: Set<HTMLElement>): void {
    const options = this.#options;
    for (const [player, { presence }] of this.#tracked) {
      if (options && players.has(player)) continue;
      presence.stop();
      this.#tracked.delete(player);
      if (this.#inView.delete(player)) void Promise.resolve().then(this.#refreshWhole);
    }
    for (const player of options ? players : []) {
      const tracked = this.#tracked.get(player);
      if (tracked?.options === options) continue;
      const { settings, viewport } = signalsFor(player, options!, tracked?.viewport);
      const presence =
        tracked?.presence ?? new Presence(settings, () => this.#onPlayerChange(player));
      this.#tracked.set(player, { presence, viewport, options: options! });
      if (tracked) presence.configure(settings);
      else presence.start();
    }
  }

  isVisible(player: HTMLElement, whole: PresenceState): boolean | undefined {
    const own = this.#tracked.get(player)?.presence;
    // The wrapper hears first of an absence that has nothing to do with the viewport.
    if (!own || !/^(visible|offscreen)$/.test(whole.state)) return isSeen(whole);
    if (own.state === 'offscreen') return isSeen(this.#isMeantToHaveNoBox(player) ? whole : own);
    // In a hidden tab the page may have closed it, which the browser reports only after the return.
    if (hasBox(player) || !hasLostBox(player) || !this.#inView.has(player)) return isSeen(own);
    requestAnimationFrame(() => this.#onChange(player));
    return false;
  }

  /** Audio has no box, and nor has a video that feeds a canvas. Any other player with none was hidden. */
  #isMeantToHaveNoBox(player: HTMLElement): boolean {
    if (hasBox(player) || hasLostBox(player)) return false;
    if (isAudio(player)) return true;
    const isLone = [...this.#tracked.keys()].every((other) => other === player || isAudio(other));
    return isLone && !parentOf(player)?.closest(CLOSABLE);
  }

  #onPlayerChange(player: HTMLElement): void {
    this.#inView[this.#tracked.get(player)?.viewport?.state === 'visible' ? 'add' : 'delete'](
      player,
    );
    this.#onChange(player);
    // One player may leave and another arrive in the same report.
    void Promise.resolve().then(this.#refreshWhole);
  }
}
