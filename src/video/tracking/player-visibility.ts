import { elementSettings, type ElementOptions } from '../../core/presence/element-signals.js';
import { Presence } from '../../core/presence/presence.js';
import {
  isUnobserved,
  type PresenceReport,
  type Signal,
  type Signals,
} from '../../core/presence/readings.js';
import { createStore } from '../../core/presence/store.js';
import { hasLostBox, isMeantToHaveNoBox } from './boxes.js';

/**
 * `unobserved` lasts until the browser's first report. `closed` is a player that the page has hidden
 * since the last report, as it may while the tab is hidden.
 */
export type PlayerSight = 'visible' | 'away' | 'unobserved' | 'closed';

interface Tracked {
  presence: Presence;
  viewport: Signal | undefined;
  options: ElementOptions;
}

function sightOf(presence: PresenceReport): PlayerSight {
  if (isUnobserved(presence)) return 'unobserved';
  return presence.state === 'visible' ? 'visible' : 'away';
}

const isInView = ({ presence }: Tracked): boolean => presence.readings.viewport === 'visible';

/** While a wrapper watches the viewport, follows each of its players' own place in it. */
export class PlayerVisibility {
  #onChange: (player: HTMLElement) => void;
  #tracked = new Map<HTMLElement, Tracked>();
  /** The wrapper's, if they watch the viewport. */
  #options: ElementOptions | undefined;
  #refreshWrapper: (() => void) | undefined;
  #isWrapperStale = false;

  constructor(onChange: (player: HTMLElement) => void) {
    this.#onChange = onChange;
  }

  /** The wrapper is in view when a player is, even if less than the threshold of the whole is. */
  adapt(signals: Signals, options: ElementOptions): Signals {
    const own = signals.viewport;
    this.#options = own && options;
    if (!own) return signals;
    const viewport = createStore(
      () => ([...this.#tracked.values()].some(isInView) ? 'visible' : own.state),
      (refresh) => own.subscribe((this.#refreshWrapper = refresh)),
    );
    return { ...signals, viewport };
  }

  /** Follows these players and no others, with the wrapper's options as they are now. */
  keep(players: Set<HTMLElement>): void {
    const options = this.#options;
    for (const [player, { presence }] of this.#tracked) {
      if (options && players.has(player)) continue;
      presence.stop();
      this.#tracked.delete(player);
      this.#tellWrapper();
    }
    if (options) for (const player of players) this.#track(player, options);
  }

  sightOf(player: HTMLElement, wrapper: PresenceReport): PlayerSight {
    const tracked = this.#tracked.get(player);
    // The wrapper hears first of an absence that has nothing to do with the viewport.
    if (!tracked || !/^(visible|offscreen)$/.test(wrapper.state)) return sightOf(wrapper);
    const own = tracked.presence;
    if (own.state === 'offscreen')
      return sightOf(isMeantToHaveNoBox(player, this.#tracked.keys()) ? wrapper : own);
    return hasLostBox(player) && isInView(tracked) ? 'closed' : sightOf(own);
  }

  #track(player: HTMLElement, options: ElementOptions): void {
    const tracked = this.#tracked.get(player);
    if (tracked?.options === options) return;
    const settings = elementSettings(player, options, tracked?.viewport);
    const presence =
      tracked?.presence ??
      new Presence(settings, () => {
        this.#onChange(player);
        this.#tellWrapper();
      });
    this.#tracked.set(player, { presence, viewport: settings.signals.viewport, options });
    if (tracked) presence.configure(settings);
    else presence.start();
  }

  /** Once for all the changes of a report, in which one player may leave and another arrive. */
  #tellWrapper(): void {
    if (this.#isWrapperStale) return;
    this.#isWrapperStale = true;
    void Promise.resolve().then(() => {
      this.#isWrapperStale = false;
      this.#refreshWrapper?.();
    });
  }
}
