// The kinds of element that move by themselves. Another package or version may have the same tag,
// so no member is taken for granted.

import { listen } from '../core/dom/listen.js';
import { pathOf } from '../core/dom/tree.js';
import { bootstrap, flexSlider, flickity, owl, slick, smartSlider, swiper } from './carousels.js';
import type { MotionKind } from './kind.js';

interface Playable {
  play(): void;
  pause(): void;
}

type Component = Element &
  Partial<Record<'addController' | 'removeController', (controller: object) => void>>;

/** A component that is built on Lit updates when its state changes, and tells its controllers. */
function onUpdate(element: Component, hostUpdated: () => void): () => void {
  const controller = { hostUpdated };
  element.addController?.(controller);
  return () => element.removeController?.(controller);
}

const canPlay = (player: Partial<Playable> | undefined): unknown => player?.play && player.pause;

/** The outermost <svg> has the clock for all the SMIL in it. */
const clockOf = (element: SVGElement): Partial<SVGSVGElement> =>
  element.ownerSVGElement ? clockOf(element.ownerSVGElement) : element;

const smil: MotionKind<SVGElement> = {
  selector: 'animate,animateMotion,animateTransform,set',
  isRunning: (animation) => clockOf(animation).animationsPaused?.() === false,
  stop: (animation) => clockOf(animation).pauseAnimations!(),
  restart(animation, missed) {
    const svg = clockOf(animation);
    svg.setCurrentTime?.(svg.getCurrentTime!() + missed / 1000);
    svg.unpauseAnimations?.();
  },
};

const backgroundVideo: MotionKind<HTMLVideoElement> = {
  selector: 'video',
  // A live stream has no finite duration.
  isRunning: (video) =>
    !video.paused &&
    video.muted &&
    video.loop &&
    isFinite(video.duration) &&
    // Until then, a pause would reject the promise that `play()` gave the page.
    video.readyState >= video.HAVE_FUTURE_DATA &&
    video !== (video.getRootNode() as Document).pictureInPictureElement &&
    !pathOf(video).some(({ localName }) => localName === 'visibility-video'),
  stop: (video) => video.pause(),
  restart: (video) => void (video.isConnected && video.play().catch(() => {})),
  // On `play` it would be too soon: a pause then rejects the promise that the page holds.
  onStart: (video, listener) => listen(video, ['playing', 'volumechange'], listener),
};

const marquee: MotionKind<HTMLMarqueeElement> = {
  selector: 'marquee',
  // There is no way to ask.
  isRunning: () => true,
  stop: (element) => element.stop(),
  restart: (element) => element.start(),
};

/** A component that moves while one of its properties is true. */
const switchedBy = <Name extends string>(
  selector: string,
  property: Name,
): MotionKind<Component & Record<Name, boolean>> => ({
  selector,
  isRunning: (element) => element[property] === true,
  stop: (element: Record<Name, boolean>) => (element[property] = false),
  restart: (element: Record<Name, boolean>) => (element[property] = true),
  onStart: onUpdate,
});

/** Three packages define these two tags, and each has its state under another name. */
interface LottiePlayer extends Playable {
  currentState?: string;
  playerState?: string;
  getState?(): { currentState?: string };
}

/** A player that has frozen itself is left alone until it thaws. */
const lottiePlayer: MotionKind<Component & LottiePlayer> = {
  selector: 'lottie-player,dotlottie-player',
  isRunning: (player) =>
    canPlay(player) &&
    ((player.getState?.() ?? player).currentState ?? player.playerState) === 'playing',
  stop: (player) => player.pause(),
  restart: (player) => player.play(),
  onStart: (player, listener) =>
    player.addController ? onUpdate(player, listener) : listen(player, ['play', 'frame'], listener),
};

const dotLottie: MotionKind<{ dotLottie?: Playable & EventTarget & { isPlaying: boolean } }> = {
  selector: 'dotlottie-wc',
  isRunning: ({ dotLottie }) => canPlay(dotLottie) && dotLottie!.isPlaying,
  stop: ({ dotLottie }) => dotLottie!.pause(),
  restart: ({ dotLottie }) => dotLottie?.play(),
  onStart: ({ dotLottie }, listener) => dotLottie && listen(dotLottie, ['play'], listener),
};

/** Each entry's selector vouches for the type of its elements. */
export const MOTION_KINDS = [
  smil,
  backgroundVideo,
  marquee,
  swiper,
  switchedBy('sl-carousel,wa-carousel', 'autoplay'),
  switchedBy('model-viewer', 'autoRotate'),
  lottiePlayer,
  dotLottie,
  owl,
  slick,
  flickity,
  flexSlider,
  smartSlider,
  // Last, as pages give its class to the carousels of other libraries too.
  bootstrap,
] as MotionKind[];
