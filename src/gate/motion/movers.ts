// The kinds of element that move by themselves. Each is driven through its public interface alone.

import type { ReactiveElement } from '@lit/reactive-element';
import { listen } from '../../core/dom/listen.js';
import { pathOf } from '../../core/dom/tree.js';

export interface Mover<Host = Element> {
  selector: string;
  isRunning(element: Host): unknown;
  stop(element: Host): void;
  /** `missed` is the milliseconds for which it stood still. */
  restart(element: Host, missed: number): void;
  /** Calls `listener` whenever it may have started. Returns a function that stops listening. */
  onStart?(element: Host, listener: () => void): () => void;
}

interface Playable {
  play(): void;
  pause(): void;
}

interface Swiper {
  animating: boolean;
  autoplay?: { running: boolean; paused: boolean } & Record<
    'start' | 'stop' | 'resume',
    () => void
  >;
  on(events: string, listener: () => void): void;
  off(events: string, listener: () => void): void;
}

/** A component that is built on Lit updates when its state changes, and tells its controllers. */
function onUpdate(element: ReactiveElement, hostUpdated: () => void): () => void {
  const controller = { hostUpdated };
  element.addController(controller);
  return () => element.removeController(controller);
}

/** The outermost <svg> has the clock for all the SMIL in it. */
const clockOf = (element: SVGElement): Partial<SVGSVGElement> =>
  element.ownerSVGElement ? clockOf(element.ownerSVGElement) : element;

const smil: Mover<SVGElement> = {
  selector: 'animate,animateMotion,animateTransform,set',
  isRunning: (animation) => clockOf(animation).animationsPaused?.() === false,
  stop: (animation) => clockOf(animation).pauseAnimations!(),
  restart(animation, missed) {
    const svg = clockOf(animation);
    svg.setCurrentTime?.(svg.getCurrentTime!() + missed / 1000);
    svg.unpauseAnimations?.();
  },
};

const backgroundVideo: Mover<HTMLVideoElement> = {
  selector: 'video',
  // A live stream has no finite duration.
  isRunning: (video) =>
    !video.paused &&
    video.muted &&
    video.loop &&
    isFinite(video.duration) &&
    video !== (video.getRootNode() as Document).pictureInPictureElement &&
    !pathOf(video).some(({ localName }) => localName === 'visibility-video'),
  stop: (video) => video.pause(),
  restart: (video) => void (video.isConnected && video.play().catch(() => {})),
  // On `play` it would be too soon: a pause then rejects the promise that the page holds.
  onStart: (video, listener) => listen(video, ['playing', 'volumechange'], listener),
};

const marquee: Mover<HTMLMarqueeElement> = {
  selector: 'marquee',
  // There is no way to ask.
  isRunning: () => true,
  stop: (element) => element.stop(),
  restart: (element) => element.start(),
};

const SWIPER_STARTS = 'autoplayStart autoplayResume';

/** Swiper's own tag has such an element in its shadow root. A destroyed one has no `swiper`. */
const swiper: Mover<{ swiper?: Swiper }> = {
  selector: '.swiper-initialized',
  // It also counts as paused during each change of slide.
  isRunning: ({ swiper }) =>
    swiper?.autoplay?.running && (!swiper.autoplay.paused || swiper.animating),
  // A tab switch would undo `pause()`.
  stop: ({ swiper }) => swiper!.autoplay!.stop(),
  restart({ swiper }) {
    swiper?.autoplay?.start();
    swiper?.autoplay?.resume();
  },
  onStart({ swiper }, listener) {
    swiper?.on(SWIPER_STARTS, listener);
    return () => swiper?.off(SWIPER_STARTS, listener);
  },
};

/** A component that moves while one of its properties is true. */
const switchedBy = <Name extends string>(
  selector: string,
  property: Name,
): Mover<ReactiveElement & Record<Name, boolean>> => ({
  selector,
  isRunning: (element) => element[property],
  stop: (element: Record<Name, boolean>) => (element[property] = false),
  restart: (element: Record<Name, boolean>) => (element[property] = true),
  onStart: onUpdate,
});

type LottieState = { currentState?: string };

/** A player that has frozen itself is left alone until it thaws. */
const lottiePlayer: Mover<ReactiveElement & Playable & LottieState & { getState?(): LottieState }> =
  {
    selector: 'lottie-player,dotlottie-player',
    isRunning: (player) => (player.getState?.() ?? player).currentState === 'playing',
    stop: (player) => player.pause(),
    restart: (player) => player.play(),
    onStart: onUpdate,
  };

const dotLottie: Mover<{ dotLottie: Playable & EventTarget & { isPlaying: boolean } }> = {
  selector: 'dotlottie-wc',
  isRunning: ({ dotLottie }) => dotLottie?.isPlaying,
  stop: ({ dotLottie }) => dotLottie.pause(),
  restart: ({ dotLottie }) => dotLottie?.play(),
  onStart: ({ dotLottie }, listener) => listen(dotLottie, ['play'], listener),
};

/** Each entry's selector vouches for the type of its elements. */
export const MOVERS = [
  smil,
  backgroundVideo,
  marquee,
  swiper,
  switchedBy('sl-carousel', 'autoplay'),
  switchedBy('model-viewer', 'autoRotate'),
  lottiePlayer,
  dotLottie,
] as Mover[];
