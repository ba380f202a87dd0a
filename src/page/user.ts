// Whether the user is idle. A player with sound counts as input while it plays.

import { activityOf } from '../core/presence/signals/idle.js';
import { pageSignal } from '../core/presence/signals/page.js';
import { findAll } from './find.js';

/** Those that a script has played. They need not be in the page. */
const played = new Set<HTMLMediaElement>();

let heardAt = -Infinity;
let idle: { after: number; signal: { state: string }; stop(): void } | undefined;

export const notePlayer = (player: HTMLMediaElement): unknown => played.add(player);

export const hasSound = ({ muted, volume }: HTMLMediaElement): boolean => !muted && volume > 0;

export function listenForSound(): void {
  for (const player of played) if (player.paused) played.delete(player);
  if (!idle) return;
  const players = [...played, ...findAll<HTMLMediaElement>('audio,video')];
  if (players.some((player) => !player.paused && hasSound(player))) heardAt = performance.now();
}

/** `listener` is called when the user becomes idle or active. Without a time, they never are idle. */
export function watchIdleness(after: number | undefined, listener: () => void): void {
  idle?.stop();
  idle = undefined;
  if (!after) return;
  const signal = activityOf(globalThis, pageSignal).idleSignal(after, 'any');
  idle = { after, signal, stop: signal.subscribe(listener) };
}

export const isIdle = (): boolean =>
  idle?.signal.state === 'idle' && performance.now() - heardAt >= idle.after;
