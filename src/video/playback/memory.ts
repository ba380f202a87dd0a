import type { PlaybackState } from './transitions.js';

/** What is known of a player. */
export interface Memory {
  state: PlaybackState;
  /** The furthest that it has got: told to play where somebody could watch, or really played. */
  reached?: 'begun' | 'played' | undefined;
  /** The browser's refusal to play, while that stands. */
  refusal?: Error | undefined;
}

/** Kept by element, so that a player loses nothing when it or its wrapper is taken out for a while. */
const memories = new WeakMap<Element, Memory>();

export function memoryOf(element: Element, hasPlayed: boolean): Memory {
  // A player that is built around a video which we hold takes over the resume that we owe.
  const inner = memories.get(element.querySelector('video, audio')!);
  const memory = memories.get(element) ?? {
    state: inner?.state === 'held' ? 'held' : hasPlayed ? 'stopped' : 'fresh',
    reached: hasPlayed ? 'played' : undefined,
  };
  memories.set(element, memory);
  return memory;
}

/** Lets `autoplay` start an element again, as it has a new source. */
export function forget(element: Element): void {
  const memory = memories.get(element);
  if (!memory) return;
  memory.reached = undefined;
  if (memory.state !== 'held') memory.state = 'fresh';
}
