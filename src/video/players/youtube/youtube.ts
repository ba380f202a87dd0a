import { viewOf } from '../../../core/dom/view.js';
import { now } from '../../../core/time/clock.js';
import { cancel, schedule, type Job } from '../../../core/time/scheduler.js';
import {
  fieldsOf,
  FramePlayer,
  hasLoaded,
  isFrame,
  warnUncontrolled,
  type Fields,
} from '../frame.js';
import type { PlayerKind, PlayerListener } from '../player.js';
import { enableApi, hasApi, mayBePlaying } from './api.js';
import { ReplayFilter } from './replay.js';
import { Session } from './session.js';

const EMBED = /^https?:\/\/(?:www\.)?(youtube(?:-nocookie)?\.com)\/embed\b/;

/** The player states of YouTube's iframe API. */
const STATE = { unstarted: -1, ended: 0, playing: 1, paused: 2, buffering: 3, cued: 5 };

const isAtStart = (state: number): boolean => state === STATE.unstarted || state === STATE.cued;

/** How many milliseconds a playing embed may take to say that it has paused. */
const ANSWER_WAIT = 2000;

/** Only listens at first. It sends YouTube's handshake when it must know the state and nobody else has. */
class YouTubePlayer extends FramePlayer {
  #session: Session;
  /** The embed was there before us, so we may have missed its state and the page's greeting. */
  #missedStart: boolean;
  /** We sent a pause to learn whether it was playing. */
  #probing = false;
  #state: number = STATE.unstarted;
  #replay = new ReplayFilter(
    (state) => this.#setState(state),
    // The page may have undone a pause of ours meanwhile, and both went unheard.
    () => this.playing && this.listener.changed('ready'),
  );

  #noAnswer: Job = {
    run: () =>
      warnUncontrolled(
        this.frame,
        "it may belong to the page's YT.Player, so load this library before that",
      ),
  };

  constructor(frame: HTMLIFrameElement, listener: PlayerListener, reloading: boolean) {
    super(frame, `https://www.${EMBED.exec(frame.src)?.[1]}`, listener);
    this.#session = new Session(frame.src, (message) => this.#toPage(message));
    this.#missedStart = !reloading && hasLoaded(frame) && hasApi(frame);
    if (hasApi(frame)) return;
    if (!reloading && mayBePlaying(frame)) {
      this.giveUp('it may be playing, so add enablejsapi=1 to its address yourself');
    } else if (frame.loading !== 'lazy' || hasLoaded(frame)) {
      // A lazy frame would load at once. It gets its new address when it loads by itself.
      enableApi(frame);
    }
  }

  override play(): void {
    this.inquire(false);
    for (const type of ['onAutoplayBlocked', 'onError']) this.#call('addEventListener', type);
    this.#call('playVideo');
  }

  override pause(): void {
    this.#call('pauseVideo');
  }

  inquire(away: boolean): void {
    const idIsKnown = this.#session.theirs !== undefined;
    // A greeting would cut off a player of the page's whose id we never heard.
    const mayBeTheirs = this.#missedStart && !idIsKnown && 'YT' in viewOf(this.frame).window;
    if (!mayBeTheirs) this.startGreeting();
    if (!away || !this.#missedStart || !(mayBeTheirs || idIsKnown)) return;
    this.#probing = true;
    this.pause();
    if (mayBeTheirs) schedule(this.#noAnswer, now() + ANSWER_WAIT);
  }

  override disconnect(): void {
    super.disconnect();
    cancel(this.#noAnswer);
    this.#replay.stop();
  }

  protected override greet(): void {
    this.#send({ event: 'listening', id: this.#session.id });
  }

  protected override onLoad(): void {
    this.#missedStart = this.#probing = false;
    this.#state = STATE.unstarted;
    if (hasApi(this.frame)) super.onLoad();
    else enableApi(this.frame);
  }

  protected override hear(message: Fields): void {
    const { event, info, id } = message;
    if (event === 'readyToListen') return;
    if (this.#session.hear(message)) this.greet();
    if (event === 'onAutoplayBlocked') {
      this.listener.refused(new DOMException('YouTube may not play yet', 'NotAllowedError'));
    }
    if (event === 'initialDelivery') this.#probing = false;
    if (event === 'onError') this.fail();
    const state =
      event === 'onStateChange'
        ? info
        : /Delivery$/.test(event as string) && fieldsOf(info).playerState;
    this.#replay.hear(
      Object.values(STATE).find((known) => known === state),
      event === 'initialDelivery',
    );
    if (id == null) return;
    cancel(this.#noAnswer);
    this.becomeReady();
  }

  #setState(state: number): void {
    const previous = this.#state;
    // Seeking in a paused video buffers too.
    if (state === STATE.buffering && previous === STATE.paused) return;
    this.#state = state;
    // Only a video that was playing answers a pause.
    if (this.#probing && state === STATE.paused) this.setStatus('playing');
    this.#missedStart = this.#probing = false;
    if (state === STATE.playing || state === STATE.buffering) this.setStatus('playing');
    else if (state === STATE.ended) this.setStatus('ended');
    // A video also passes through these states on its way to its first start.
    else this.setStatus(isAtStart(state) && !isAtStart(previous) ? 'cued' : 'paused');
  }

  #call(func: string, ...args: unknown[]): void {
    this.#send({ event: 'command', func, args });
  }

  #send(message: object): void {
    this.post(JSON.stringify({ ...message, channel: 'widget' }));
  }

  #toPage(message: Fields): void {
    const { origin, frame } = this;
    const event = new MessageEvent('message', { data: JSON.stringify(message), origin });
    // Firefox's constructor refuses a window of another origin.
    Object.defineProperty(event, 'source', { value: frame.contentWindow });
    viewOf(frame).window.dispatchEvent(event);
  }
}

export const youtube: PlayerKind = {
  matches: (element) => isFrame(element) && EMBED.test(element.src),
  connect: (element, listener, reloading) =>
    new YouTubePlayer(element as HTMLIFrameElement, listener, reloading),
};
