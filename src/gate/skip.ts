import { atLeast, type Size } from './size.js';

/** What skips the rendering: the gate, or a box round the content that leaves the placeholder out. */
export type Skip = 'auto' | 'hidden' | 'boxed';

/**
 * Skipping does not work on a table or without a box. It would lose a scroller's position, an inline
 * gate's baseline, and the content's part in the page's counters.
 */
export function canSkip(size: Size | undefined): boolean {
  if (!size?.box || size.box.scrolls || size.box.counts) return false;
  return parseFloat(size.height) > 0 && !/table|inline/.test(size.display);
}

export function stylesFor(skip: Skip, size: Size, offscreen: boolean): Keyframe {
  const { innerWidth, position } = size.box!;
  if (skip !== 'boxed') {
    const containIntrinsicWidth = `${innerWidth}px`;
    return { contentVisibility: skip, containIntrinsicWidth, minHeight: size.height };
  }
  return {
    ...atLeast(size),
    position: position === 'static' ? 'relative' : position,
    // A placeholder that made an offscreen gate grow could push it back into view, for ever.
    ...(offscreen && { maxHeight: size.height, overflow: 'clip' }),
  };
}
