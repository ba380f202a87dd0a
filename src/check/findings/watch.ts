// Watches a page, and gives one finding for each thing that moves.

import { pathOf } from '../../core/dom/tree.js';
import { PAGE, type Shared } from '../../page/handle.js';
import type { Inspector } from '../../page/inspector.js';
import type { Sighting } from './finding.js';
import { Iframes } from './iframes.js';
import { Images } from './images.js';
import { Loops } from './loops.js';
import { motionSightings } from './motion.js';
import { selectorOf } from './selector.js';
import { SwiperLoops } from './swiper-loops.js';

const BUSIEST_FIRST = ['running', 'slowed', 'stopped'];

/** The watches that take the visitor for idle. */
const away = new Set<Watch>();

/** Absent without the page script, and with one from before 0.6.0. */
export const findInspector = (): Inspector | undefined => (globalThis as Shared)[PAGE]?.inspector;

/** What is in one carousel or one drawing is one finding. */
function merge(sightings: Sighting[]): Sighting[] {
  const carousels = new Set(
    sightings.flatMap(({ kind, element }) => (kind === 'carousel' ? element : [])),
  );
  const merged = new Map<object, Sighting>();
  for (const sighting of sightings) {
    const whole = pathOf(sighting.element).findLast(
      (each) => carousels.has(each) || each.localName === 'svg',
    );
    const element = whole ?? sighting.element;
    const key = element ?? sighting.key;
    const other = merged.get(key);
    const speaksForAll = carousels.has(element)
      ? sighting.kind === 'carousel' && sighting.element === element
      : !other || BUSIEST_FIRST.indexOf(sighting.state) < BUSIEST_FIRST.indexOf(other.state);
    if (speaksForAll) merged.set(key, { ...sighting, element, key });
  }
  return [...merged.values()];
}

export class Watch {
  readonly inspector: Inspector;
  #loops: Loops;
  #swiperLoops: SwiperLoops;
  #images: Images;
  #iframes: Iframes;
  #selectors = new WeakMap<Element, string>();

  constructor(inspector: Inspector) {
    this.inspector = inspector;
    this.#loops = new Loops(inspector);
    this.#swiperLoops = new SwiperLoops(this.#loops);
    this.#images = new Images(inspector);
    this.#iframes = new Iframes(inspector);
  }

  /** Those that keep running come first. Ask about twice a second, so that images and iframes are followed. */
  sightings(): Sighting[] {
    const motion = motionSightings(this.inspector);
    this.#swiperLoops.follow(motion);
    const all = [
      ...motion,
      ...this.#loops.sightings(),
      ...this.#images.sightings(),
      ...this.#iframes.sightings(),
    ];
    // The page script hears of a removal only at its next search.
    const inPage = all.filter(({ element }) => !element || element.isConnected);
    return merge(inPage).sort((one, other) => +one.rests - +other.rests);
  }

  selectorOf(element: Element): string {
    const selector =
      this.#selectors.get(element) ?? selectorOf(element, (each) => this.inspector.find(each));
    // While the page is loading, another element of that name may yet come.
    if (document.readyState !== 'loading') this.#selectors.set(element, selector);
    return selector;
  }

  setAway(isAway: boolean): void {
    away[isAway ? 'add' : 'delete'](this);
    this.inspector.takeVisitorForIdle(away.size > 0);
  }

  stop(): void {
    this.setAway(false);
    this.#loops.stop();
    this.#swiperLoops.stop();
    this.#iframes.stop();
  }
}
