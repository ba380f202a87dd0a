import type { ReactiveControllerHost } from 'lit';
import { VisibilityController } from '../controller/visibility-controller.js';
import type { VisibilityOptions } from '../core/presence/options.js';
import type { Signal } from '../core/presence/presence.js';
import { createStore } from '../core/presence/store.js';

const hasBox = (player: Element): boolean =>
  player.getClientRects().length > 0 || getComputedStyle(player).display === 'contents';

const OUT_OF_VIEW = ['offscreen', 'strayed', 'unobserved'] as const;

/** Not yet observed is neither visible nor away. */
function sightOf(controller: VisibilityController): boolean | undefined {
  return controller.awaitsViewport ? undefined : controller.visible;
}

/** While a wrapper watches the viewport, gives each of its players a controller of its own. */
export class Places {
  #wrapper: ReactiveControllerHost & Element;
  #whole: VisibilityController;
  #onChange: (player: HTMLElement) => void;
  #parts = new Map<HTMLElement, VisibilityController>();
  #options: VisibilityOptions | undefined;
  #inView = new Set<HTMLElement>();
  #refreshWhole: (() => void) | undefined;

  constructor(
    wrapper: ReactiveControllerHost & Element,
    whole: VisibilityController,
    onChange: (player: HTMLElement) => void,
  ) {
    this.#wrapper = wrapper;
    this.#whole = whole;
    this.#onChange = onChange;
  }

  /** Follows these players and no others, with the wrapper's options as they are now. */
  keep(players: Set<HTMLElement>): void {
    const options = this.#whole.viewportOptions;
    const changed = options !== this.#options;
    this.#options = options;
    for (const [player, part] of this.#parts) {
      if (!options || !players.has(player)) {
        this.#parts.delete(player);
        if (this.#inView.delete(player)) void Promise.resolve().then(this.#refreshWhole);
        this.#wrapper.removeController(part);
        part.hostDisconnected();
      } else if (changed) {
        part.configure(options);
      }
    }
    for (const player of options ? players : []) {
      if (this.#parts.has(player)) continue;
      const onChange = (): void => this.#onPartChange(player);
      const settings = { ...options, part: player, onChange, onReading: onChange };
      this.#parts.set(player, new VisibilityController(this.#wrapper, settings));
    }
  }

  /** The wrapper is in view when a player is, even if less than the threshold of the whole is. */
  widen(own: Signal): Signal {
    return createStore(
      () => (this.#inView.size ? 'visible' : own.state),
      (refresh) => own.subscribe((this.#refreshWhole = refresh)),
    );
  }

  isVisible(player: HTMLElement): boolean | undefined {
    const whole = this.#whole;
    const part = this.#parts.get(player);
    // The wrapper hears first of an absence that has nothing to do with the viewport.
    if (!part || !(whole.visible || whole.state === 'offscreen')) return sightOf(whole);
    return sightOf(part.state === 'offscreen' && !hasBox(player) ? whole : part);
  }

  #onPartChange(player: HTMLElement): void {
    const part = this.#parts.get(player);
    if (!part) return;
    this.#inView[OUT_OF_VIEW.some((reading) => part.reads(reading)) ? 'delete' : 'add'](player);
    this.#onChange(player);
    // One player may leave and another arrive in the same report.
    void Promise.resolve().then(this.#refreshWhole);
  }
}
