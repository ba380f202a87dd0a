import type { Reason, Verdict } from '../../throttle/decide/verdict.js';
import type { Words } from '../words.js';

export type FindingKind =
  'animation' | 'media' | 'carousel' | 'frames' | 'timer' | 'image' | 'iframe';

export type FindingState = 'running' | 'slowed' | 'stopped';

/** One thing that moves on a page. */
export interface Finding {
  kind: FindingKind;
  state: FindingState;
  /** One sentence: why it rests, or why it runs on and what would cure that. */
  reason: string;
  /** What moves, or what a loop draws on. `null` if it draws nothing. */
  element: Element | null;
  /** For `data-except`. `null` with no element. */
  selector: string | null;
  /** For a loop or a timer, the address of the script that asks for it, where the browser tells. */
  source: string | null;
  /** For a loop or a timer, its frames or wake-ups a second. */
  rate: number | null;
}

export type ReasonWord = Extract<keyof Words, `reason${string}`>;

/** A finding before it is put into words. */
export interface Sighting extends Pick<Finding, 'kind' | 'state' | 'element'> {
  /** The same from one look to the next. */
  key: object;
  reason: ReasonWord;
  /** Whether the page script lets it rest when it is unseen. */
  rests: boolean;
  source?: string | undefined;
  rate?: number;
}

const REASONS: Record<Reason, [word: ReasonWord, restsWhenUnseen: boolean]> = {
  undecided: ['reasonUndecided', true],
  seen: ['reasonSeen', true],
  input: ['reasonInput', true],
  'hidden-tab': ['reasonHiddenTab', true],
  'canvas-seen': ['reasonCanvasSeen', true],
  unseen: ['reasonUnseen', true],
  'no-input': ['reasonNoInput', true],
  away: ['reasonAway', true],
  faded: ['reasonFaded', true],
  gate: ['reasonGate', true],
  kept: ['reasonKept', false],
  'draws-nothing': ['reasonDrawsNothing', false],
  'slow-timer': ['reasonSlowTimer', false],
  'new-elements': ['reasonNewElements', false],
  'builds-picture': ['reasonBuildsPicture', false],
  request: ['reasonRequest', false],
  sound: ['reasonSound', false],
  pixels: ['reasonPixels', false],
  gamepad: ['reasonGamepad', false],
};

export function fromVerdict({
  state,
  reason,
}: Verdict): Pick<Sighting, 'state' | 'reason' | 'rests'> {
  // A later release of the page script may have a reason that this one lacks.
  const [word, rests] = REASONS[reason] ?? REASONS.undecided;
  return { state: state === 'batched' ? 'slowed' : state, reason: word, rests };
}

/** For what the page script cannot stop. */
export const unstoppable = (kind: FindingKind, element: Element, reason: ReasonWord): Sighting => ({
  key: element,
  kind,
  element,
  reason,
  state: 'running',
  rests: false,
});
