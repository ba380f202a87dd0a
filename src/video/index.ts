import { defineWrapper } from '../controller/define-wrapper.js';
import type { PlayBlockedEvent } from './play-blocked-event.js';
import { VisibilityVideo } from './visibility-video.js';

export { StateChangeEvent } from '../controller/state-change-event.js';
export { PlayBlockedEvent } from './play-blocked-event.js';
export type { ResumeMode } from './playback/playback.js';
export { VisibilityVideo, type VisibilityVideoEventMap } from './visibility-video.js';

defineWrapper('visibility-video', VisibilityVideo);

declare global {
  interface HTMLElementTagNameMap {
    'visibility-video': VisibilityVideo;
  }
  /** It bubbles, so it can be heard on any element, the document and the window. */
  interface GlobalEventHandlersEventMap {
    playblocked: PlayBlockedEvent;
  }
}
