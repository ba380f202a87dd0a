import { media } from './media.js';
import type { PlayerKind } from './player.js';
import { vimeo } from './vimeo.js';
import { youtube } from './youtube/youtube.js';

const KINDS = [media, youtube, vimeo];

export function playerKindOf(element: Element): PlayerKind | undefined {
  return KINDS.find((kind) => kind.matches(element));
}
