// Iframes that draw, or that cannot be looked into.

import type { Inspector } from '../../page/inspector.js';
import { unstoppable, type Sighting } from './finding.js';

/** A frame draws if it has changed twice within this long. */
const ACTIVE_MS = 3000;

interface Watch {
  /** When it last changed its DOM or asked for a frame, and the time before. */
  times: [number, number];
  stop(): void;
}

function watch(inner: Document): Watch {
  const view = inner.defaultView!;
  const note = (): unknown => (watched.times = [performance.now(), watched.times[0]]);
  const observer = new MutationObserver(note);
  observer.observe(inner, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  const request = Reflect.get(view, 'requestAnimationFrame');
  const counting: typeof request = (callback) => (note(), request.call(view, callback));
  view.requestAnimationFrame = counting;
  const watched: Watch = {
    times: [-Infinity, -Infinity],
    stop() {
      observer.disconnect();
      // A frame that has gone to another origin may not be touched.
      if (inner.defaultView?.requestAnimationFrame === counting)
        view.requestAnimationFrame = request;
    },
  };
  return watched;
}

const moves = (inner: Document): boolean =>
  inner
    .getAnimations()
    .some(({ playState, playbackRate }) => playState === 'running' && playbackRate) ||
  [...inner.querySelectorAll('video')].some(({ paused }) => !paused);

export class Iframes {
  #inspector: Inspector;
  #watches = new Map<Document, Watch>();

  constructor(inspector: Inspector) {
    this.#inspector = inspector;
  }

  sightings(): Sighting[] {
    return this.#inspector.find<HTMLIFrameElement>('iframe').flatMap((frame) => {
      const { contentDocument: inner, offsetWidth, offsetHeight } = frame;
      if (offsetWidth * offsetHeight <= 1) return [];
      if (!inner) return unstoppable('iframe', frame, 'reasonForeignFrame');
      if (!this.#watches.has(inner)) this.#watches.set(inner, watch(inner));
      const draws =
        performance.now() - this.#watches.get(inner)!.times[1] < ACTIVE_MS || moves(inner);
      return draws ? unstoppable('iframe', frame, 'reasonFrame') : [];
    });
  }

  stop(): void {
    for (const each of this.#watches.values()) each.stop();
  }
}
