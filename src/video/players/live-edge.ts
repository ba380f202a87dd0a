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

/** After a frozen tab, a player may need this many milliseconds to learn how far the stream has come. */
const CATCH_UP_MS = 30_000;

export class LiveEdge {
  #media: Stream;
  #left: { at: number; position: number; duration: number } | undefined;
  #hasGrown = false;
  /** Set while a return has fallen short, because the end that the player knew was an old one. */
  #short: { until: number; end: number; position: number } | undefined;

  constructor(media: Stream) {
    this.#media = media;
  }

  noteLeaving(): void {
    const { currentTime = 0, duration } = this.#media;
    this.#short = undefined;
    this.#left = { at: now(), position: currentTime, duration: duration || NaN };
  }

  /** For a new source. */
  forget(): void {
    this.#left = this.#short = undefined;
    this.#hasGrown = false;
  }

  return(): void {
    this.#seek(now() + CATCH_UP_MS);
  }

  /** Call this whenever the stream may have grown. */
  catchUp(): void {
    const short = this.#short;
    if (!short) return;
    // A viewer who has rewound since wants to stay there.
    const hasRewound = this.#media.currentTime! < short.position - NEAREST;
    if (hasRewound || now() > short.until) this.#short = undefined;
    else if (this.#end() > short.end + LIVE_GROWTH) this.#seek(short.until);
  }

  #end(): number {
    const { seekable } = this.#media;
    return seekable?.length ? seekable.end(seekable.length - 1) : NaN;
  }

  #seek(until: number): void {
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
    const end = this.#end();
    this.#short = { until, end, position: currentTime };
    if (!isLive) return;
    if (!seekable?.length) {
      // Chromium's own HLS cannot seek, but starts at the edge.
      if (media instanceof HTMLMediaElement && currentSrc!.startsWith('http')) media.load();
      return;
    }
    const onTime = left ? left.position + (now() - left.at) / 1000 : 0;
    // A player that has skipped ahead may never load what lies before that.
    const latestStart = buffered?.length ? buffered.start(buffered.length - 1) : 0;
    const earliest = Math.max(onTime, latestStart, end < Infinity ? end - FURTHEST : 0);
    const target = Math.min(earliest, end - NEAREST);
    if (target > currentTime) media.currentTime = target;
    if (target >= onTime) this.#short = undefined;
  }
}
