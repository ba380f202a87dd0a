import type { Finding } from './findings/finding.js';
import { findInspector, Watch } from './findings/watch.js';
import { WORDS } from './words.js';

export interface CheckOptions {
  /** Watch as if the visitor were idle. The page goes on afterwards. */
  away?: boolean | undefined;
}

/** A loop takes up to four seconds to come to rest, and its rate is counted over two. */
const WATCH_MS = 6500;

export const LOOK_MS = 500;

/** Watches the page for a few seconds, and resolves with what moves on it. Rejects if the page script is missing. */
export async function checkPage({ away = false }: CheckOptions = {}): Promise<Finding[]> {
  const inspector = findInspector();
  if (!inspector) throw new Error(WORDS.missing);
  const watch = new Watch(inspector);
  try {
    watch.setAway(away);
    for (const end = performance.now() + WATCH_MS; performance.now() < end;) {
      watch.sightings();
      await new Promise<void>((resolve) => inspector.after(LOOK_MS, resolve));
    }
    return watch
      .sightings()
      .map(({ kind, state, reason, element, source = null, rate = null }) => ({
        kind,
        state,
        reason: WORDS[reason],
        element,
        selector: element && watch.selectorOf(element),
        source,
        rate,
      }));
  } finally {
    watch.stop();
  }
}
