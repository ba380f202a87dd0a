import { viewOf } from '../../core/dom/view.js';
import { now } from '../../core/time/clock.js';
import { listen } from '../../core/dom/listen.js';
import { cancel, schedule, type Job } from '../../core/time/scheduler.js';
import type { Player, PlayerListener } from './player.js';

/** An embed ignores messages until its script runs, so it is greeted again for ten seconds. */
const GREETINGS = 40;
const GREETING_INTERVAL = 250;

/** An object from another window. Nothing in it can be trusted to have the right type. */
export type Fields = Partial<Record<string, unknown>>;

export const fieldsOf = (value: unknown): Fields => Object(value) as Fields;

const warned = new WeakSet<Element>();

/** Says, once for each iframe, why it will not be paused. */
export function warnUncontrolled(frame: HTMLIFrameElement, reason: string): void {
  if (warned.has(frame)) return;
  warned.add(frame);
  const address = frame.src || (frame.dataset.src ?? 'with no src');
  console.warn(`<visibility-video> cannot control the iframe ${address}: ${reason}.`);
}

export function isFrame(element: Element): element is HTMLIFrameElement {
  return element.localName === 'iframe';
}

/** An iframe holds an empty document of our own origin until its real one arrives. */
export function hasLoaded(frame: HTMLIFrameElement): boolean {
  return !frame.contentDocument;
}

/** A player in an iframe: spoken to at its exact origin, and believed only from its own window. */
export abstract class FramePlayer implements Player {
  playing = false;
  progressed = false;
  ended = false;
  failed = false;
  elsewhere = false;
  protected readonly listener: PlayerListener;
  protected readonly frame: HTMLIFrameElement;
  protected readonly origin: string;
  protected ready = false;
  #stops: (() => void)[];
  /** Absent until there is a reason to greet. */
  #greetingsLeft: number | undefined;
  #nextGreeting: Job = { run: () => this.#greetUntilReady() };

  constructor(frame: HTMLIFrameElement, origin: string, listener: PlayerListener) {
    this.frame = frame;
    this.origin = origin;
    this.listener = listener;
    this.#stops = [
      listen(viewOf(frame).window, ['message'], (event) => this.#onMessage(event as MessageEvent)),
      listen(frame, ['load'], () => this.onLoad()),
    ];
    const sandbox = frame.getAttribute('sandbox');
    if (sandbox !== null && !(/allow-scripts/i.test(sandbox) && /same-origin/i.test(sandbox))) {
      this.giveUp('its sandbox lacks allow-scripts or allow-same-origin');
    }
  }

  abstract play(): void;
  abstract pause(): void;

  disconnect(): void {
    this.#stopListening();
    cancel(this.#nextGreeting);
  }

  /** Greets the embed until it is ready. */
  #greetUntilReady(): void {
    if (this.ready || this.#greetingsLeft === undefined || !this.#stops.length) return;
    if (!this.#greetingsLeft--) {
      warnUncontrolled(this.frame, 'it does not answer');
      return this.fail();
    }
    this.greet();
    schedule(this.#nextGreeting, now() + GREETING_INTERVAL);
  }

  protected abstract greet(): void;
  protected abstract hear(message: Fields): void;

  protected startGreeting(): void {
    if (this.#greetingsLeft !== undefined) return;
    this.#greetingsLeft = GREETINGS;
    if (hasLoaded(this.frame)) this.#greetUntilReady();
  }

  protected giveUp(reason: string): void {
    warnUncontrolled(this.frame, reason);
    this.#stopListening();
    this.fail();
  }

  protected fail(): void {
    this.failed = true;
    this.listener.changed();
  }

  protected post(message: unknown): void {
    if (this.#stops.length && hasLoaded(this.frame)) {
      this.frame.contentWindow?.postMessage(message, this.origin);
    }
  }

  /** A command that was sent before now may have gone unheard. */
  protected becomeReady(): void {
    if (this.ready) return;
    this.ready = true;
    cancel(this.#nextGreeting);
    this.listener.changed('ready');
  }

  protected setStatus(status: 'playing' | 'paused' | 'cued' | 'ended'): void {
    const playing = status === 'playing';
    const ended = status === 'ended' || (this.ended && !playing);
    if (playing) this.failed = false;
    if (playing === this.playing && ended === this.ended && status !== 'cued') return;
    this.playing = playing;
    this.progressed ||= playing;
    this.ended = ended;
    this.listener.changed(playing ? undefined : status === 'cued' ? status : 'paused');
  }

  /** The frame may hold a new document, as after a move in the DOM, which knows nothing of us. */
  protected onLoad(): void {
    this.ready = false;
    this.failed = !this.#stops.length;
    if (this.#greetingsLeft !== undefined) this.#greetingsLeft = GREETINGS;
    this.#greetUntilReady();
  }

  #stopListening(): void {
    this.#stops.splice(0).forEach((stop) => stop());
  }

  #onMessage({ source, origin, data }: MessageEvent<unknown>): void {
    if (!source || source !== this.frame.contentWindow || origin !== this.origin) return;
    let message = data;
    try {
      if (typeof data === 'string') message = JSON.parse(data);
    } catch {
      return;
    }
    this.hear(fieldsOf(message));
  }
}
