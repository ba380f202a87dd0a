import type { News } from '../players/player.js';

export type PlaybackState =
  /** It has never played, so `autoplay` is owed. */
  | 'fresh'
  /** We asked it to play, and it has not said that it does. */
  | 'starting'
  | 'playing'
  /** It stopped before it had really played: a user's pause, or a new source that is loading. */
  | 'halted'
  /** The user paused it, it ended, or the browser refused it. */
  | 'stopped'
  /** We asked it to pause for an absence, and it has not yet. */
  | 'pausing'
  /** We paused it, and owe it a resume. */
  | 'held'
  /** The user is back before our pause has landed, which would undo a resume. */
  | 'returning'
  /** We asked it to make way for another of its group, and it has not yet. */
  | 'yielding'
  | 'displaced'
  /** The page starts it again whenever we pause it, so we have stopped pausing it. */
  | 'overridden';

/** Follows every change: whether somebody can watch, and whether the player plays. */
type Observation = `${'seen' | 'unseen'}${'Playing' | 'Still'}`;

export type PlaybackEvent =
  | Observation
  | News
  | 'left'
  | 'returned'
  | 'refused'
  /** On the prompt that a refusal shows. */
  | 'clicked'
  /** The wait for a late pause is over. */
  | 'expired'
  /** Its group has chosen it, or another. */
  | 'elected'
  | 'ousted'
  | 'disconnected'
  /** Its wrapper has left the page, so the browser is about to pause it. */
  | 'removed';

/** What `Playback` does to its player. Each ends in a state that depends on how that goes. */
export type Action =
  | 'autoplay'
  | 'play'
  | 'stop'
  | 'dropResume'
  | 'hold'
  | 'holdAgain'
  | 'resume'
  | 'awaitPause'
  | 'makeWay'
  | 'pinPause'
  | 'redoResume';

type Row = Partial<Record<PlaybackEvent, PlaybackState | Action>>;

const AT_REST: Row = {
  seenPlaying: 'playing',
  unseenPlaying: 'hold',
  refused: 'stopped',
  clicked: 'play',
};

/** What each event does in each state. An event that a row lacks does nothing. */
export const TRANSITIONS: Record<PlaybackState, Row> = {
  fresh: { ...AT_REST, seenStill: 'autoplay', elected: 'play' },
  starting: {
    ...AT_REST,
    unseenStill: 'hold',
    paused: 'stopped',
    emptied: 'play',
    ready: 'play',
    ousted: 'makeWay',
    disconnected: 'held',
  },
  playing: {
    seenStill: 'stop',
    unseenStill: 'stop',
    unseenPlaying: 'hold',
    left: 'pinPause',
    refused: 'stopped',
    ousted: 'makeWay',
    removed: 'held',
  },
  halted: { ...AT_REST, paused: 'stopped', emptied: 'fresh' },
  stopped: { ...AT_REST, left: 'pinPause', returned: 'redoResume' },
  pausing: {
    seenStill: 'resume',
    unseenStill: 'held',
    seenPlaying: 'awaitPause',
    ready: 'hold',
    cued: 'stopped',
    ousted: 'yielding',
    disconnected: 'held',
  },
  held: {
    seenStill: 'resume',
    seenPlaying: 'resume',
    unseenPlaying: 'holdAgain',
    cued: 'stopped',
    emptied: 'dropResume',
    ousted: 'displaced',
  },
  returning: {
    seenStill: 'resume',
    unseenStill: 'held',
    unseenPlaying: 'hold',
    expired: 'playing',
    cued: 'stopped',
    ousted: 'yielding',
    disconnected: 'held',
  },
  yielding: {
    seenStill: 'displaced',
    unseenStill: 'displaced',
    ready: 'makeWay',
    disconnected: 'displaced',
  },
  displaced: { ...AT_REST, elected: 'play', cued: 'stopped' },
  overridden: { seenStill: 'stopped', unseenStill: 'stopped', returned: 'playing' },
};
