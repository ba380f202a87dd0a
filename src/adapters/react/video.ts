import '../../video/index.js';
import type { VisibilityVideo as Host } from '../../video/index.js';
import { createComponent, type Component, type Props } from './component.js';

export type VisibilityVideoProps = Props<
  Host,
  | ('src' | 'autoplay' | 'resume' | 'group' | 'keepActive')
  | ('controls' | 'muted' | 'loop' | 'playsinline' | 'poster' | 'preload')
> & {
  /** React's spelling of `autoplay`. */
  autoPlay?: boolean | undefined;
  /** React's spelling of `playsinline`. */
  playsInline?: boolean | undefined;
};

export type { PlayBlockedEvent, StateChangeEvent } from '../../video/index.js';

/** What a ref to the component holds. */
export type VisibilityVideoElement = Host;

export const VisibilityVideo: Component<Host, VisibilityVideoProps> = createComponent(
  'visibility-video',
  'VisibilityVideo',
);
