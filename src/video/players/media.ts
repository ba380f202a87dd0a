import { listen } from '../../core/presence/listen.js';
import type { Player, PlayerKind, PlayerListener } from './player.js';

/** A custom element need have no more than `play`, `pause` and `paused`. */
interface Media extends Element, Partial<Pick<HTMLMediaElement, Optional>> {
  paused: boolean;
  play(): unknown;
  pause(): unknown;
  streamType?: string;
  webkitPresentationMode?: string;
  webkitCurrentPlaybackTargetIsWireless?: boolean;
}

type Optional = 'ended' | 'duration' | 'currentTime' | 'seekable' | 'buffered' | 'remote';

const EVENTS = [
  'play',
  'playing',
  'pause',
  'ended',
  'enterpictureinpicture',
  'leavepictureinpicture',
  'webkitpresentationmodechanged',
  'webkitcurrentplaybacktargetiswirelesschanged',
];

/** Seconds to stay behind the live edge. A seek to the very edge hangs until more data comes. */
const LIVE_MARGIN = 1;

function lastEnd(ranges: TimeRanges | undefined): number {
  return ranges?.length ? ranges.end(ranges.length - 1) : NaN;
}

function connect(element: Element, listener: PlayerListener): Player {
  const media = element as Media;
  // Some custom players have `ended` only as an event, and leave `paused` false after it.
  let heardEnd = false;
  const hasEnded = (): boolean => media.ended ?? heardEnd;
  const onEvent = ({ type }: Event): void => {
    if (type === 'ended' || type.startsWith('play')) heardEnd = type === 'ended';
    listener.changed();
  };
  const stopListening = listen(media, EVENTS, onEvent);
  const stopRemote = media.remote?.addEventListener
    ? listen(media.remote, ['connect', 'disconnect'], onEvent)
    : undefined;

  return {
    get playing() {
      return !media.paused && !hasEnded();
    },
    get ended() {
      return hasEnded();
    },
    get elsewhere() {
      // For a video in a shadow root, `pictureInPictureElement` is the custom element around it.
      return (
        (media.getRootNode() as Document).pictureInPictureElement === media ||
        media.webkitPresentationMode === 'picture-in-picture' ||
        media.remote?.state === 'connected' ||
        media.webkitCurrentPlaybackTargetIsWireless === true
      );
    },
    play: () => media.play(),
    pause: () => media.pause(),
    seekToLive() {
      if (media.duration !== Infinity && media.streamType !== 'live') return;
      const edge = [media.seekable, media.buffered].map(lastEnd).find(Number.isFinite);
      const target = (edge ?? 0) - LIVE_MARGIN;
      if (target > (media.currentTime ?? 0)) media.currentTime = target;
    },
    disconnect() {
      stopListening();
      stopRemote?.();
    },
  };
}

/** `<video>`, `<audio>` and custom elements that act like them. */
export const media: PlayerKind = {
  matches(element) {
    const { play, pause } = element as Partial<Record<keyof Media, unknown>>;
    return typeof play === 'function' && typeof pause === 'function' && 'paused' in element;
  },
  connect,
};
