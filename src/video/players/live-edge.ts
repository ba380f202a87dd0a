// Brings a live stream back to its edge. A player keeps some segments behind the very end, and one that
// is put nearer freezes until the next comes. So it skips the time that it was away, and no more.

import { now } from '../../core/time/clock.js';

type Stream = Element &
  Partial<
    Pick<HTMLMediaElement, 'duration' | 'currentTime' | 'seekable' | 'buffered' | 'currentSrc'>
  > & {
    streamType?: string;
  };

/** A duration that grows by this many seconds is that of a live stream. A recording's is only refined. */
const LIVE_GROWTH = 0.9;

/** Seconds to stay behind the end at the least, and at the most. One who had rewound comes back to live. */
const [NEAREST, FURTHEST] = [1, 30];

export class LiveEdge {
  #media: Stream;
  #left: { at: number; position: number; duration: number } | undefined;
  #hasGrown = false;

  constructor(media: Stream) {
    this.#media = media;
  }

  noteLeaving(): void {
    const { currentTime = 0, duration } = this.#media;
    this.#left = { at: now(), position: currentTime, duration: duration || NaN };
  }

  /** For a new source. */
  forget(): void {
    this.#left = undefined;
    this.#hasGrown = false;
  }

  return(): void {
    const media = this.#media;
    const left = this.#left;
    const { duration = NaN, currentTime = 0, seekable, buffered, streamType, currentSrc } = media;
    // As they come, hls.js and video.js give a live stream a finite duration.
    this.#hasGrown ||= duration > (left?.duration ?? NaN) + LIVE_GROWTH;
    const isLive =
      duration === Infinity ||
      streamType === 'live' ||
      this.#hasGrown ||
      media.closest('.vjs-live');
    if (!isLive) return;
    if (!seekable?.length) {
      // Chromium's own HLS cannot seek, but starts at the edge.
      if (media instanceof HTMLMediaElement && currentSrc!.startsWith('http')) media.load();
      return;
    }
    const end = seekable.end(seekable.length - 1);
    const onTime = left ? left.position + (now() - left.at) / 1000 : 0;
    // A player that has skipped ahead may never load what lies before that.
    const latestStart = buffered?.length ? buffered.start(buffered.length - 1) : 0;
    const earliest = Math.max(onTime, latestStart, end < Infinity ? end - FURTHEST : 0);
    const target = Math.min(earliest, end - NEAREST);
    if (target > currentTime) media.currentTime = target;
  }
}
