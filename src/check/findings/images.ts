// Animated images. No interface tells whether an image moves, so its file is read, from the cache if it is there.

import type { Inspector } from '../../page/inspector.js';
import { unstoppable, type ReasonWord, type Sighting } from './finding.js';
import { isAnimated } from './image-formats.js';

/** To look at the background of every element is dear. */
const SEARCH_MS = 5000;

const STILL_FORMAT = /^data:image\/jpe?g|\.jpe?g([?#]|$)/i;

function decodeData(address: string): Uint8Array {
  const at = address.indexOf(',');
  const data = address.slice(at + 1);
  const text = address.slice(0, at).endsWith(';base64') ? atob(data) : data;
  return Uint8Array.from(text, (letter) => letter.charCodeAt(0));
}

function addressOf(element: Element): string | undefined {
  const { width, height } = element.getBoundingClientRect();
  const image = element instanceof HTMLImageElement ? element : undefined;
  // One that loads lazily may have no size yet. One of a single pixel only counts visits.
  if (width * height <= 1 && !(image && !image.complete)) return undefined;
  return (
    image?.currentSrc ||
    image?.src ||
    /url\("(.*?)"\)/.exec(getComputedStyle(element).backgroundImage)?.[1]
  );
}

export class Images {
  #inspector: Inspector;
  #shown: [Element, address: string][] = [];
  #searchedAt = -Infinity;
  #reasons = new Map<string, ReasonWord | undefined>();
  /** The page's Content-Security-Policy may forbid requests. Then one is tried, and no more. */
  #mayFetch = true;
  #queue = Promise.resolve();

  constructor(inspector: Inspector) {
    this.#inspector = inspector;
  }

  sightings(): Sighting[] {
    if (performance.now() - this.#searchedAt > SEARCH_MS) this.#search();
    return this.#shown.flatMap(([element, address]) => {
      const reason = this.#reasons.get(address);
      return reason ? unstoppable('image', element, reason) : [];
    });
  }

  #search(): void {
    if (document.readyState !== 'loading') this.#searchedAt = performance.now();
    this.#shown = [];
    for (const element of this.#inspector.find('*')) {
      const address = addressOf(element);
      if (!address || STILL_FORMAT.test(address)) continue;
      this.#shown.push([element, address]);
      if (this.#reasons.has(address)) continue;
      this.#reasons.set(address, undefined);
      this.#queue = this.#queue.then(
        async () => void this.#reasons.set(address, await this.#reasonFor(address)),
      );
    }
  }

  async #reasonFor(address: string): Promise<ReasonWord | undefined> {
    const bytes = await this.#read(address).catch(() => undefined);
    if (bytes) return isAnimated(bytes) ? 'reasonImage' : undefined;
    return /\.gif([?#]|$)/i.test(address) ? 'reasonForeignImage' : undefined;
  }

  async #read(address: string): Promise<Uint8Array | undefined> {
    if (address.startsWith('data:')) return decodeData(address);
    if (!this.#mayFetch || new URL(address).origin !== location.origin) return undefined;
    this.#mayFetch = false;
    const response = await fetch(address, { cache: 'force-cache' });
    this.#mayFetch = true;
    return new Uint8Array(await response.arrayBuffer());
  }
}
