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

export function motionSightings(inspector: Inspector): Sighting[] {
  const sightings = inspector.motion().map(({ element, isAnimation, verdict }): Sighting => ({
    key: element,
    kind: isAnimation ? 'animation' : kindOf(element),
    element: shownAs(element),
    ...fromVerdict(verdict),
  }));
  const known = new Set(sightings.map(({ element }) => element));
  const players = inspector
    .find<HTMLVideoElement>('video')
    .filter(
      (video) =>
        !video.paused &&
        !known.has(video) &&
        !(video.muted && video.loop && isFinite(video.duration)),
    );
  return [...sightings, ...players.map((video) => unstoppable('media', video, 'reasonPlayer'))];
}
