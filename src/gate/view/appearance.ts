// The one value that says what a gate hides, shows and stops. Every effect follows from it.

import type { VisibilityState } from '../../core/presence/state.js';

export interface Appearance {
  /** The state that has closed the gate. While there is one, what moves in the content is stopped. */
  readonly closedBy?: VisibilityState;
  /** The content keeps its layout, but cannot be seen or reached. */
  readonly hidesContent?: boolean;
  readonly showsPlaceholder?: boolean;
  /** The gate stays as large as it was. One that collapsed would move the page. */
  readonly keepsRoom?: boolean;
}

/** What a closed gate's appearance is worked out from. */
export interface AppearanceFacts {
  mode: GateMode | undefined;
  state: VisibilityState;
  hasPlaceholder: boolean;
  /** The gate is about to unmount its content, or a framework has. */
  losesContent: boolean;
}

export type GateMode = 'toggle' | 'latch' | 'unmount' | 'pause';

export const OPEN: Appearance = {};

export function closedAppearance({
  mode,
  state,
  hasPlaceholder,
  losesContent,
}: AppearanceFacts): Appearance {
  return {
    closedBy: state,
    // Offscreen content stays within reach of links, find and Tab, unless it must make way.
    hidesContent: mode !== 'pause' && (hasPlaceholder || state !== 'offscreen'),
    showsPlaceholder: hasPlaceholder,
    keepsRoom: losesContent,
  };
}

/** Whether the browser draws a page whose gate is in this state. */
export const isRendered = (state: VisibilityState | undefined): boolean =>
  state !== 'hidden' && state !== 'prerender';

/** In these states the user may be looking at the gate, so its placeholder is a prompt. */
export const isPrompting = (state: VisibilityState | undefined): boolean =>
  state === 'idle' || state === 'blurred';
