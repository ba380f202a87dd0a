import { keepActive } from '../../core/presence/keep-active.js';
import { now } from '../../core/time/clock.js';
import { cancel, schedule, type Job } from '../../core/time/scheduler.js';
import type { Group, Member, Standing } from './group.js';
import { memoryOf, type Memory } from './memory.js';
import type { News, Player, PlayerKind, PlayerListener } from '../players/player.js';
import { TRANSITIONS, type Action, type PlaybackEvent, type PlaybackState } from './transitions.js';

export type ResumeMode = 'auto' | 'live' | 'manual';

/** What the wrapper asks of a player. */
export interface Conditions {
  /** Not known until the viewport has been observed. */
  visible: boolean | undefined;
  autoplay: boolean;
  resume: ResumeMode | undefined;
  group: Group | undefined;
  keepsActive: boolean;
}

/** For this many milliseconds after a return, a pause may still be the one that we asked for. */
const LATE_PAUSE = 3000;

/** A start within this many milliseconds of our pause is taken for the page's script undoing it. */
const RESTART_WINDOW = 1500;

/**
 * After this many such restarts in a row, we let the player play. A group allows more, as a user who
 * goes back and forth between two players looks the same.
 */
const MAX_RESTARTS = { away: 3, group: 20 };

/** Takes one player through the table in transitions.ts. */
export class Playback implements PlayerListener, Member {
  readonly element: Element;
  readonly player: Player;
  readonly memory: Memory;
  conditions: Conditions | undefined;
  #onRefusalChange: () => void;
  #watched: boolean | undefined;
  /** The document whose user this player keeps from being idle. */
  #activeIn: Document | undefined;
  /** Events wait their turn, as a command can make a player fire the next one at once. */
  #queue: (PlaybackEvent | 'look')[] = [];
  /** Counts our commands, so that the result of an earlier one is ignored. */
  #commands = 0;
  #restarts = { count: 0, pausedAt: -Infinity };
  #latePauseTimeout: Job = { run: () => this.send('expired') };

  constructor(element: Element, kind: PlayerKind, reloading: boolean, onRefusalChange: () => void) {
    this.element = element;
    this.#onRefusalChange = onRefusalChange;
    this.player = kind.connect(element, this, reloading);
    this.memory = memoryOf(element, this.player.progressed);
  }

  get standing(): Standing {
    const { state, refusal, reached } = this.memory;
    const { visible, autoplay, resume } = this.conditions ?? {};
    if (this.player.failed) return 'aside';
    if (/^(starting|playing|returning)$/.test(state) || (refusal && visible)) return 'hasTurn';
    if (visible === undefined) return 'unobserved';
    if (!visible || this.player.ended) return 'aside';
    if (/^(stopped|halted)$/.test(state)) return 'stopped';
    const waits = state === 'fresh' || (state === 'displaced' && !(resume === 'manual' && reached));
    return waits && autoplay ? 'wantsTurn' : 'aside';
  }

  follow(conditions: Conditions): void {
    const previous = this.conditions?.group;
    this.conditions = conditions;
    if (conditions.group !== previous) {
      previous?.leave(this);
      if (conditions.group) this.#join(conditions.group);
    }
    if (conditions.keepsActive) this.player.inquire?.(false);
    this.changed();
  }

  changed(news?: News): void {
    const { player, memory } = this;
    // This goes first, as a start may end the idleness for which we would pause the player.
    if (this.conditions)
      this.#keepActive(this.conditions.keepsActive && player.playing && !player.failed);
    if (!this.conditions) return;
    const { visible } = this.conditions;
    if (memory.reached === 'begun' && player.progressed) memory.reached = 'played';
    const watched = player.elsewhere || visible;
    const turned = watched !== undefined && watched !== this.#watched;
    const turn = turned && this.#watched !== undefined && (watched ? 'returned' : 'left');
    this.#watched = watched;
    if (turned) this.#restarts.count = 0;
    if (turned && !watched) player.inquire?.(true);
    // The pause that an event tells of may have been overtaken by a start.
    const stale = news === 'paused' && player.playing;
    if (turn) this.send(turn);
    // Seen at rest, a player that we hold would be resumed.
    if (news === 'cued') this.send(news);
    this.send('look');
    if (news && news !== 'cued' && !stale) this.send(news);
    if (player.playing) this.#setRefusal(undefined);
  }

  refused(error: unknown): void {
    // Anything else is a pause or a new source cutting in, or a fault that the player reports.
    if ((error as Error | undefined)?.name !== 'NotAllowedError') return;
    this.send('refused');
    this.#setRefusal(error as Error);
  }

  disconnect(isWrapperRemoved: boolean): void {
    if (isWrapperRemoved && this.player.playing) this.#take('removed');
    this.#take('disconnected');
    this.conditions?.group?.leave(this);
    this.conditions = undefined;
    this.#commands++;
    this.player.disconnect();
    this.#keepActive(false);
    cancel(this.#latePauseTimeout);
  }

  /** `look` stands for whichever observation holds when its turn comes. */
  send(event: PlaybackEvent | 'look'): void {
    const queue = this.#queue;
    if (queue.push(event) > 1) return;
    try {
      for (const next of queue) {
        if (next !== 'look') this.#take(next);
        else if (this.#watched !== undefined) {
          this.#take(
            `${this.#watched ? 'seen' : 'unseen'}${this.player.playing ? 'Playing' : 'Still'}`,
          );
        }
      }
    } finally {
      queue.length = 0;
    }
    this.conditions?.group?.reconsider();
  }

  #keepActive(keeps: boolean): void {
    const before = this.#activeIn;
    const document = (this.#activeIn = keeps ? this.element.ownerDocument : undefined);
    if (document === before) return;
    if (before) keepActive(before, this, false);
    if (document) keepActive(document, this, true);
  }

  #join(group: Group): void {
    group.join(this);
    this.player.inquire?.(false);
    if (this.memory.state === 'playing') group.started(this);
  }

  #take(event: PlaybackEvent): void {
    const { memory, conditions } = this;
    const step = TRANSITIONS[memory.state][event];
    if (!step || !conditions) return;
    const next = isState(step) ? step : this.#act(step, conditions);
    if (!next || next === memory.state) return;
    memory.state = next;
    if (next !== 'returning') cancel(this.#latePauseTimeout);
    if (next === 'playing' || next === 'starting') memory.reached ??= 'begun';
    if (next === 'playing') conditions.group?.started(this);
    if (event !== 'disconnected' && event !== 'removed') this.#queue.push('look');
  }

  /** Returns the next state, or nothing to stay. */
  #act(action: Action, conditions: Conditions): PlaybackState | undefined {
    const { player, memory } = this;
    const { visible, autoplay, resume, group } = conditions;
    switch (action) {
      case 'autoplay':
        return autoplay && visible && !group ? this.#play() : undefined;
      case 'play':
        return this.#play();
      case 'stop':
        return memory.reached === 'played' || player.progressed ? 'stopped' : 'halted';
      case 'dropResume':
        // A new source has stopped it, as it would in view. Only `autoplay` asks for that one too.
        return memory.reached === 'played' && !autoplay ? 'stopped' : undefined;
      case 'holdAgain':
        return this.#isRestartedTooOften(MAX_RESTARTS.away)
          ? 'overridden'
          : this.#act('hold', conditions);
      case 'hold':
        return this.#pause() ? 'held' : 'pausing';
      case 'makeWay':
        if (this.#isRestartedTooOften(MAX_RESTARTS.group)) return 'overridden';
        return this.#pause() ? 'displaced' : 'yielding';
      case 'awaitPause':
        schedule(this.#latePauseTimeout, now() + LATE_PAUSE);
        return 'returning';
      case 'pinPause':
        // Browsers pause a silent video by themselves, and resume it unless a script pauses it too.
        if (resume === 'manual' && !player.playing) this.#pause();
        return undefined;
      case 'redoResume':
        // WebKit resumes a silent video just before the page hears that it is back.
        return player.playing ? this.#resume(conditions) : undefined;
      case 'resume':
        return this.#resume(conditions);
    }
  }

  #resume({ visible, autoplay, resume, group }: Conditions): PlaybackState {
    const { player } = this;
    const { reached } = this.memory;
    if (player.ended) return 'stopped';
    if (resume === 'manual' && visible && (autoplay ? reached === 'played' : reached)) {
      if (player.playing) this.#pause();
      return 'stopped';
    }
    if (group?.isTakenFrom(this))
      return !player.playing || this.#pause() ? 'displaced' : 'yielding';
    if (resume === 'live') player.seekToLive?.();
    return this.#play();
  }

  #play(): PlaybackState {
    const command = ++this.#commands;
    call(() => this.player.play()).then(
      () => command === this.#commands && this.player.playing && this.changed(),
      (error: unknown) => command === this.#commands && this.refused(error),
    );
    return 'starting';
  }

  /** Returns whether the player obeyed at once. */
  #pause(): boolean {
    this.#commands++;
    this.#restarts.pausedAt = now();
    call(() => this.player.pause()).catch(() => {});
    return !this.player.playing;
  }

  #isRestartedTooOften(limit: number): boolean {
    const restarts = this.#restarts;
    restarts.count = now() - restarts.pausedAt < RESTART_WINDOW ? restarts.count + 1 : 0;
    if (restarts.count === limit + 1) {
      const name = this.element.localName;
      console.warn(`<visibility-video> lets a <${name}> play on: the page undoes every pause.`);
    }
    return restarts.count > limit;
  }

  #setRefusal(refusal: Error | undefined): void {
    if (!refusal === !this.memory.refusal) return;
    this.memory.refusal = refusal;
    this.#onRefusalChange();
  }
}

const isState = (step: PlaybackState | Action): step is PlaybackState => step in TRANSITIONS;

/** Runs a player's command at once, and turns whatever it returns or throws into a promise. */
function call(command: () => unknown): Promise<unknown> {
  return new Promise((resolve) => resolve(command()));
}
