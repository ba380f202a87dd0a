// While its autoplay runs, Swiper counts down in a frame loop that draws nothing. That loop ends when the
// carousel is stopped, so it is no finding of its own. It is known by the event that it fires.

import type { Sighting } from './finding.js';
import type { Loops } from './loops.js';

type Swiper = Partial<Record<'on' | 'off', (event: string, listener: () => void) => void>>;

const COUNTDOWN = 'autoplayTimeLeft';

export class SwiperLoops {
  #loops: Loops;
  #listeners = new Map<Swiper, () => void>();

  constructor(loops: Loops) {
    this.#loops = loops;
  }

  follow(sightings: Sighting[]): void {
    for (const { kind, element } of sightings) {
      const swiper = kind === 'carousel' && (element as { swiper?: Swiper }).swiper;
      if (!swiper || this.#listeners.has(swiper)) continue;
      this.#listeners.set(swiper, () => this.#loops.claimFor(element!));
      swiper.on?.(COUNTDOWN, this.#listeners.get(swiper)!);
    }
  }

  stop(): void {
    for (const [swiper, listener] of this.#listeners) swiper.off?.(COUNTDOWN, listener);
  }
}
