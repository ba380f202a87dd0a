import { define } from '../controller/define.js';
import type { ResultEvent, TickErrorEvent, TickEvent } from './events.js';
import { VisibilityTimer } from './visibility-timer.js';

export { StateChangeEvent } from '../controller/state-change-event.js';
export { ResultEvent, TickErrorEvent, TickEvent } from './events.js';
export type { Fetcher } from './polling.js';
export { VisibilityTimer, type VisibilityTimerEventMap } from './visibility-timer.js';

define('visibility-timer', VisibilityTimer);

declare global {
  interface HTMLElementTagNameMap {
    'visibility-timer': VisibilityTimer;
  }
  /** These bubble, so they can be heard on any element, the document and the window. */
  interface GlobalEventHandlersEventMap {
    tick: TickEvent;
    result: ResultEvent;
    tickerror: TickErrorEvent;
  }
}
