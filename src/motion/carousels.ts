// The entries of the table of kinds for carousels that a script sets up on a plain element.

import { listen } from '../core/dom/listen.js';
import type { MotionKind } from './kind.js';

interface Swiper {
  animating: boolean;
  autoplay?: { running: boolean; paused: boolean } & Partial<
    Record<'start' | 'stop' | 'resume' | 'run', () => void>
  >;
  on?(events: string, listener: () => void): void;
  off?(events: string, listener: () => void): void;
}

const SWIPER_STARTS = 'autoplay autoplayStart autoplayResume';

/** Swiper's own tag has such an element in its shadow root. A destroyed one has no `swiper`. */
export const swiper: MotionKind<{ swiper?: Swiper }> = {
  // Version 4.4 has only the class of its direction.
  selector:
    '.swiper-initialized,.swiper-container-horizontal,.swiper-container-vertical,.swiper-container-initialized',
  // It also counts as paused during each change of slide.
  isRunning: ({ swiper }) =>
    swiper?.autoplay?.start &&
    swiper.autoplay.running &&
    (!swiper.autoplay.paused || swiper.animating),
  // A tab switch would undo `pause()`.
  stop: ({ swiper }) => swiper!.autoplay!.stop?.(),
  restart({ swiper }) {
    const autoplay = swiper?.autoplay;
    autoplay?.start?.();
    autoplay?.resume?.();
    // Up to Swiper 8, `start()` does nothing if a tab switch has set a timeout since the stop.
    if (autoplay?.run) Object.assign(autoplay, { running: true, paused: false }).run!();
  },
  onStart({ swiper }, listener) {
    swiper?.on?.(SWIPER_STARTS, listener);
    return () => swiper?.off?.(SWIPER_STARTS, listener);
  },
};

interface Globals {
  jQuery?: { data?(element: Element, key: string): unknown };
  bootstrap?: { Carousel?: { getInstance?(element: Element): unknown } };
  Flickity?: { data?(element: Element): unknown };
}

type Data = Record<string, unknown>;

const globals = globalThis as Globals;

/** A bundled jQuery leaves no global. From version 2.2 on, its data is a property of the element. */
const jQueryData = (element: Element, key: string): unknown =>
  globals.jQuery?.data?.(element, key) ??
  (Object.values(element) as (Data | undefined)[]).find((data) => data?.[key])?.[key];

/** After a tap, `:hover` stays although no pointer will ever leave. */
const isHovered = (element: Element): boolean =>
  element.matches(':hover') && !matchMedia('(pointer: coarse)').matches;

/** None of these libraries tells of its start. Each changes a class as it slides, and may start as the mouse leaves. */
function onSlide(element: Element, listener: () => void): () => void {
  const observer = new MutationObserver(listener);
  observer.observe(element, { subtree: true, attributeFilter: ['class'] });
  const stop = listen(element, ['mouseout', 'mouseleave'], listener);
  return () => {
    observer.disconnect();
    stop();
  };
}

interface Library<Instance> {
  find(element: Element): unknown;
  isRunning(this: void, carousel: Instance): unknown;
  stop(this: void, carousel: Instance): void;
  /** The library could not pause for a mouse that came while it was stopped, so this has to. */
  start(carousel: Instance, isHovered: boolean): void;
}

function carousel<Instance>(selector: string, library: Library<Instance>): MotionKind {
  const withInstance = (element: Element, action: (carousel: Instance) => unknown): unknown => {
    const instance = library.find(element);
    return instance && action(instance as Instance);
  };
  return {
    selector,
    isRunning: (element) => withInstance(element, library.isRunning),
    stop: (element) => withInstance(element, library.stop),
    restart: (element) => withInstance(element, (each) => library.start(each, isHovered(element))),
    onStart: onSlide,
  };
}

/** Version 3 has the names with no underscore. */
interface Bootstrap {
  _interval?: unknown;
  interval?: unknown;
  _config?: { pause: unknown };
  options?: { pause: unknown };
  cycle(): void;
  /** Versions 3 and 4 take any argument for the mouse, and then go on when that leaves. */
  pause(byMouse?: boolean): void;
}

export const bootstrap = carousel<Bootstrap>('.carousel', {
  find: (element) =>
    globals.bootstrap?.Carousel?.getInstance?.(element) ?? jQueryData(element, 'bs.carousel'),
  isRunning: ({ _interval, interval }) => _interval ?? interval,
  stop: (carousel) => carousel.pause(),
  start(carousel, isHovered) {
    carousel.cycle();
    if (isHovered && (carousel._config ?? carousel.options)?.pause === 'hover')
      carousel.pause(true);
  },
});

interface Owl {
  is(state: string): boolean;
  settings: { autoplay: boolean; autoplayHoverPause: boolean };
  _plugins: {
    autoplay: { _timeout: number; play(timeout: number): void; pause(): void; stop(): void };
  };
}

/** Those whose settings had autoplay when they were stopped. A script can start one that has not. */
const owlsWithAutoplay = new WeakSet<Owl>();

export const owl = carousel<Owl>('.owl-loaded', {
  find: (element) => jQueryData(element, 'owl.carousel'),
  isRunning: (carousel) => carousel.is('rotating'),
  stop(carousel) {
    if (carousel.settings.autoplay) owlsWithAutoplay.add(carousel);
    carousel._plugins.autoplay.stop();
  },
  start(carousel, isHovered) {
    const { settings, _plugins } = carousel;
    // A breakpoint has turned it off meanwhile.
    if (owlsWithAutoplay.delete(carousel) && !settings.autoplay) return;
    _plugins.autoplay.play(_plugins.autoplay._timeout);
    if (isHovered && settings.autoplayHoverPause) _plugins.autoplay.pause();
  },
});

interface Slick {
  options: { autoplay: boolean };
  paused: boolean;
  unslicked?: boolean;
  pause(): void;
  autoPlay(): void;
}

export const slick = carousel<Slick>('.slick-initialized', {
  find: (element) => (element as { slick?: Slick }).slick,
  isRunning: ({ options, paused }) => options.autoplay && !paused,
  stop: (carousel) => carousel.pause(),
  start(carousel) {
    // A breakpoint may have turned it off meanwhile.
    if (carousel.unslicked || !carousel.options.autoplay) return;
    // `slickPlay()` would forget that the mouse or the focus is on it.
    Object.assign(carousel, { paused: false }).autoPlay();
  },
});

interface Flickity {
  options: { pauseAutoPlayOnHover?: boolean };
  player?: { state: string };
  playPlayer(): void;
  pausePlayer(): void;
  stopPlayer(): void;
}

export const flickity = carousel<Flickity>('.flickity-enabled', {
  find: (element) => globals.Flickity?.data?.(element) ?? jQueryData(element, 'flickity'),
  isRunning: ({ player }) => player?.state === 'playing',
  stop: (carousel) => carousel.stopPlayer(),
  start(carousel, isHovered) {
    carousel.playPlayer();
    if (isHovered && carousel.options.pauseAutoPlayOnHover) carousel.pausePlayer();
  },
});

interface FlexSlider {
  playing?: boolean;
  manualPlay?: boolean;
  vars: { pauseOnHover?: boolean };
  play(): void;
  pause(): void;
}

export const flexSlider = carousel<FlexSlider>('.flexslider', {
  find: (element) => jQueryData(element, 'flexslider'),
  isRunning: ({ playing }) => playing,
  stop: (carousel) => carousel.pause(),
  start(carousel, isHovered) {
    if (!isHovered || !carousel.vars.pauseOnHover || carousel.manualPlay) carousel.play();
  },
});

interface SmartSlider {
  controlAutoplay?: { getState?(): Record<'enabled' | 'paused' | 'pausedSecondary', number> };
  pauseAutoplay(): void;
  startAutoplay(): void;
}

export const smartSlider = carousel<SmartSlider>('.n2-ss-slider', {
  find: (element) => (element as { ss?: SmartSlider }).ss,
  isRunning({ controlAutoplay }) {
    const state = controlAutoplay?.getState?.();
    return state?.enabled && !state.paused && !state.pausedSecondary;
  },
  stop: (carousel) => carousel.pauseAutoplay(),
  start: (carousel) => carousel.startAutoplay(),
});
