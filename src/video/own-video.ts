import { OWN_VIDEO } from '../core/dom/additions.js';
import { isOn } from '../core/values/values.js';
import { forget } from './playback/memory.js';

const FLAGS = ['controls', 'muted', 'loop', 'playsinline'] as const;
const TEXTS = ['poster', 'preload', 'src'] as const;

type Wrapper = Element &
  Record<(typeof FLAGS)[number], boolean> &
  Record<(typeof TEXTS)[number], string | null | undefined>;

/** Gives a wrapper with `src` and no other player a `<video>`, and keeps that up to date. */
export function syncOwnVideo(wrapper: Wrapper, players: HTMLElement[]): void {
  const own = players.find((player) => player.hasAttribute(OWN_VIDEO)) as
    HTMLVideoElement | undefined;
  if (!wrapper.src || players.some((player) => player !== own)) return own?.remove();

  const video = own ?? wrapper.ownerDocument.createElement('video');
  // The attribute is only a default. Setting the property every time would undo the user's choice.
  if (video.defaultMuted !== isOn(wrapper.muted)) video.muted = isOn(wrapper.muted);
  for (const name of FLAGS) video.toggleAttribute(name, isOn(wrapper[name]));
  for (const name of TEXTS) {
    const value = wrapper[name];
    if (value == null) video.removeAttribute(name);
    else if (value !== video.getAttribute(name)) {
      video.setAttribute(name, value);
      if (name === 'src') forget(video);
    }
  }
  if (own) return;
  video.setAttribute(OWN_VIDEO, '');
  wrapper.prepend(video);
}
