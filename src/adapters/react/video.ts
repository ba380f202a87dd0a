import '../../video/index.js';
import type { VisibilityVideo as Host } from '../../video/index.js';
import { createComponent, type Component, type Props } from './component.js';

export type VisibilityVideoProps = Props<
  Host,
  | ('src' | 'autoplay' | 'resume' | 'group' | 'keepActive')
  | ('controls' | 'muted' | 'loop' | 'playsinline' | 'poster' | 'preload')
>;

export const VisibilityVideo: Component<Host, VisibilityVideoProps> = createComponent(
  'visibility-video',
  'VisibilityVideo',
);
