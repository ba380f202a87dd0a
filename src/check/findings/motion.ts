// What moves by itself: animations, carousels and videos.

import type { Inspector } from '../../page/inspector.js';
import { fromVerdict, unstoppable, type FindingKind, type Sighting } from './finding.js';

const ANIMATED = 'svg *,marquee,model-viewer,lottie-player,dotlottie-player,dotlottie-wc';

function kindOf(element: Element): FindingKind {
  if (element.localName === 'video') return 'media';
  return element.matches(ANIMATED) ? 'animation' : 'carousel';
}

/** Swiper's tag has its carousel in its shadow root, and the page knows it by the tag. */
function shownAs(element: Element): Element {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return host?.localName === 'swiper-container' ? host : element;
}

/** For a video that the page script neither watches nor has stopped. */
function otherVideo(video: HTMLVideoElement): Sighting | undefined {
  const isLoop = video.muted && video.loop && video.duration !== Infinity;
  if (!video.paused) return isLoop ? undefined : unstoppable('media', video, 'reasonPlayer');
  // A browser may itself put off a muted video's autoplay until that comes into view.
  const { top, bottom, height } = video.getBoundingClientRect();
  const waits = isLoop && video.autoplay && height > 0 && (bottom < 0 || top > innerHeight);
  return waits
    ? {
        key: video,
        kind: 'media',
        element: video,
        ...fromVerdict({ state: 'stopped', reason: 'unseen' }),
      }
    : undefined;
}

export function motionSightings(inspector: Inspector): Sighting[] {
  const sightings = inspector.motion().map(({ element, isAnimation, verdict }): Sighting => ({
    key: element,
    kind: isAnimation ? 'animation' : kindOf(element),
    element: shownAs(element),
    ...fromVerdict(verdict),
  }));
  const known = new Set(sightings.map(({ element }) => element));
  const videos = inspector.find<HTMLVideoElement>('video').filter((video) => !known.has(video));
  return [...sightings, ...videos.flatMap((video) => otherVideo(video) ?? [])];
}
