import { LOOK_MS } from '../check-page.js';
import { findInspector, Watch } from '../findings/watch.js';
import { WORDS, type Words } from '../words.js';
import { Exceptions, type OnKeep } from './exceptions.js';
import { Panel } from './panel.js';

export interface OpenCheckOptions {
  /** Stores a click on "Keep moving". If it throws or rejects, the panel shows the error and nothing changes. */
  onKeep?: OnKeep | undefined;
  /** Words in place of the English ones. */
  words?: Partial<Words> | undefined;
  /** A text of the host's own, which is shown below the first line. */
  note?: string | undefined;
}

/** On the window: the function that closes the open panel, of whichever copy of this script. */
const OPEN: unique symbol = /* @__PURE__ */ Symbol.for('visibility-elements.check');

const shared = globalThis as { [OPEN]?: () => void };

/** Opens the panel, in place of one that is open. Returns a function that closes it. */
export function openCheck({ onKeep, words: ownWords, note }: OpenCheckOptions = {}): () => void {
  if (onKeep != null && typeof onKeep !== 'function')
    throw new TypeError('onKeep must be a function.');
  shared[OPEN]?.();
  const words = { ...WORDS, ...ownWords };
  const inspector = findInspector();
  const watch = inspector && new Watch(inspector);
  const panel = new Panel({
    words,
    note,
    close,
    page: watch && { watch, exceptions: new Exceptions(inspector, onKeep) },
  });
  let cancelLook: (() => void) | undefined;

  function look(): void {
    cancelLook = inspector?.after(LOOK_MS, look);
    panel.refresh();
  }

  function close(): void {
    document.removeEventListener('DOMContentLoaded', open);
    cancelLook?.();
    watch?.stop();
    panel.remove();
  }

  function open(): void {
    panel.show();
    look();
  }

  // The watch has begun already, and so hears which script starts each interval.
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', open);
  else open();
  return (shared[OPEN] = close);
}
