import { listen } from '../../core/dom/listen.js';
import { LiveEdge } from './live-edge.js';
import type { News, Player, PlayerKind, PlayerListener } from './player.js';

/** A custom element need have no more than `play`, `pause` and `paused`. */
interface Media extends Element, Partial<Pick<HTMLMediaElement, Optional>> {
  paused: boolean;
  play(): unknown;
  pause(): unknown;
  state?: { canPlay?: boolean };
  load?: unknown;
  webkitPresentationMode?: string;
  webkitCurrentPlaybackTargetIsWireless?: boolean;
}

type Optional =
  'ended' | 'currentTime' | 'remote' | 'played' | 'error' | 'networkState' | 'currentSrc';

/** The events that tell of a change. Vidstack has its own spelling. */
const NEWS: Partial<Record<string, News>> = {
  pause: 'paused',
  emptied: 'emptied',
  loadedmetadata: 'ready',
  canplay: 'ready',
  'can-play': 'ready',
};

const EVENTS = [
  ...Object.keys(NEWS),
  'play',
  'playing',
  'ended',
  'enterpictureinpicture',
  'leavepictureinpicture',
  'webkitpresentationmodechanged',
  'webkitcurrentplaybacktargetiswirelesschanged',
];

const NO_SOURCE = 3;

/** A custom player's `remote` getter may load Google's Cast script. It is read once that is there. */
function remoteOf(media: Media): RemotePlayback | undefined {
  const isSafe = /^(video|audio)$/.test(media.localName) || Object.hasOwn(media, 'remote');
  return isSafe || (globalThis as { cast?: { framework?: unknown } }).cast?.framework
    ? media.remote
    : undefined;
}

/** Vidstack reports a failure if it is told to play before `can-play`, unless that starts its load. */
const isUnready = ({ state, load }: Media): boolean => state?.canPlay === false && load !== 'play';

function hasProgressed({ played, currentTime }: Media, heardPlay: boolean): boolean {
  // Some custom players have one empty range before they have played, and some have no ranges.
  if (played?.length && played.end(0) > played.start(0)) return true;
  return heardPlay && currentTime !== 0;
}

/** When every <source> has failed, a player has no `error`, and waits for another. */
function hasFailed(media: Media): boolean {
  const hasTriedAll =
    media.networkState === NO_SOURCE && media.currentSrc && !media.hasAttribute('src');
  return Boolean(media.error ?? hasTriedAll);
}

function connect(element: Element, listener: PlayerListener): Player {
  const media = element as Media;
  // Some custom players have `ended` only as an event, and leave `paused` false after it.
  let heardEnd = false;
  let heardPlay = false;
  let stopRemote: (() => void) | undefined;
  const live = new LiveEdge(media);
  const hasEnded = (): boolean => media.ended ?? heardEnd;
  const onEvent = ({ type }: Event): void => {
    if (type === 'ended' || type.startsWith('play')) heardEnd = type === 'ended';
    // A player that has `currentTime` counts as started once that has moved. Any other is taken at its word.
    if (type === (media.currentTime === undefined ? 'play' : 'playing')) heardPlay = true;
    if (type === 'emptied') live.forget();
    listener.changed(NEWS[type]);
  };
  // Loading a source erases the signs of progress, so the first is reported while it is there.
  let reported = false;
  const onProgress = (): void => {
    if (reported === hasProgressed(media, heardPlay)) return;
    reported = !reported;
    listener.changed();
  };
  const stops = [
    listen(media, EVENTS, onEvent),
    // The error of a <source> does not bubble.
    listen(media, ['error'], onEvent, true),
    listen(media, ['timeupdate', 'time-update'], onProgress),
    listen(media, ['durationchange', 'timeupdate'], () => live.catchUp()),
    () => stopRemote?.(),
  ];

  return {
    get playing() {
      return !media.paused && !hasEnded();
    },
    get progressed() {
      return hasProgressed(media, heardPlay);
    },
    get ended() {
      return hasEnded();
    },
    get failed() {
      return hasFailed(media);
    },
    get elsewhere() {
      const remote = remoteOf(media);
      if (remote?.addEventListener)
        stopRemote ??= listen(remote, ['connect', 'disconnect'], onEvent);
      // For a video in a shadow root, `pictureInPictureElement` is the custom element around it.
      return (
        media.contains((media.getRootNode() as Document).pictureInPictureElement ?? null) ||
        media.webkitPresentationMode === 'picture-in-picture' ||
        remote?.state === 'connected' ||
        media.webkitCurrentPlaybackTargetIsWireless === true
      );
    },
    play: () => isUnready(media) || media.play(),
    pause: () => media.pause(),
    inquire: (away) => away && live.noteLeaving(),
    seekToLive: () => live.return(),
    disconnect: () => stops.forEach((stop) => stop()),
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
