import { Metronome } from '../core/time/metronome.js';
import { periodOf, type Tick, type TickRule } from '../core/time/tick-rule.js';
import { BackOff } from './back-off.js';
import { adoptCadence, cadenceOf, skipMissed, waitAfresh, waitAtLeast } from './cadence.js';
import { Children } from './content/children.js';
import type { Source } from './content/source.js';
import { fetchUpdate, updateFrom, type Update } from './content/update.js';
import { ResultEvent, TickErrorEvent, TickEvent } from './events.js';
import { Requests } from './requests.js';
import { asResponse, isOverloaded, retryDelay } from './response.js';
import type { Rank } from './sharing/election.js';
import type { Beat, Delivery, Status } from './sharing/messages.js';
import { canShare, Share, type Sharer } from './sharing/share.js';

export interface PollSettings extends Omit<TickRule, 'held' | 'stretch'> {
  source: Source | undefined;
  timeout: number | undefined;
  share: string | undefined;
  /** `asleep` is prerendered, frozen or in the back/forward cache. A grace does not count. */
  tab: 'shown' | 'hidden' | 'asleep';
}

/** Runs a timer element: ties its ticks to their requests, the back-off and the other tabs. */
export class Poll implements Sharer {
  status: Status | undefined;
  #element: Element;
  #onStatus: () => void;
  #settings: PollSettings;
  #metronome: Metronome;
  #children: Children;
  #shareName: string | undefined;
  #share: Share | undefined;
  #requests = new Requests();
  #backOff = new BackOff(() => this.#onOnline());

  constructor(element: Element, settings: PollSettings, onStatus: () => void) {
    this.#element = element;
    this.#onStatus = onStatus;
    this.#settings = settings;
    this.#children = new Children(element);
    this.#metronome = new Metronome(settings, (tick) => this.#onTick(tick));
  }

  configure(settings: PollSettings): void {
    const { source } = this.#settings;
    this.#settings = settings;
    if (
      source?.address !== settings.source?.address ||
      source?.select !== settings.source?.select
    ) {
      // What is on its way answers the old question.
      this.#children.forgetWaiting();
      if (settings.immediate && settings.source) this.restart();
      else this.#requests.abort();
    }
    this.#setShare(settings.share);
    this.changed();
  }

  catchUp(): void {
    this.#metronome.catchUp();
  }

  restart(): void {
    this.#backOff.failures = 0;
    this.#metronome.restart();
    this.letGo();
    this.#share?.announce(true);
  }

  refresh(): void {
    this.letGo();
    this.#metronome.tick('refresh');
  }

  /** Lets go of pending work. */
  letGo(): void {
    this.#requests.abort();
    this.changed();
  }

  /** Ends everything but the count and the wait, which go on if the element is inserted again. */
  stop(): void {
    this.#setShare(undefined);
    this.#children.forgetWaiting();
    this.#backOff.failures = 0;
    this.letGo();
  }

  /** Brings the rule for ticks in line with the settings, the requests and the other tabs. */
  changed(): void {
    const settings = this.#settings;
    const share = this.#share;
    const { failures, stretch } = this.#backOff;
    share?.configure(rankOf(settings), settings.tab !== 'asleep', settings.interval);
    // Switching tabs must not add requests to a shared poll, nor to a server that is failing.
    const spare = settings.catchUp === 'always' && (share || failures);
    this.#metronome.configure({
      ...settings,
      catchUp: spare ? 'due' : settings.catchUp,
      held: this.#requests.busy || share?.mayTick === false,
      stretch,
    });
    share?.expectTickAt(this.#metronome.read().due);
  }

  beat(): Beat {
    return { ...cadenceOf(this.#metronome), failures: this.#backOff.failures, status: this.status };
  }

  adopt(beat: Beat): void {
    this.#backOff.failures = beat.failures;
    adoptCadence(this.#metronome, beat);
    this.#setStatus(beat.status ?? (beat.failures ? 'error' : this.status && 'ok'));
    this.changed();
  }

  receive({ value, answer }: Delivery): void {
    const { source } = this.#settings;
    let update: Pick<Update, 'value' | 'content'> = { value };
    try {
      if (answer && source) update = updateFrom(answer, this.#element, source);
    } catch (error) {
      this.#setStatus('error');
      return this.#fire(new TickErrorEvent(error));
    }
    if (!this.#backOff.failures) this.#setStatus('ok');
    this.#deliver(update);
  }

  refused(): void {
    this.#share?.close();
    this.#share = undefined;
    this.changed();
  }

  #onTick(tick: Tick): void {
    const { source, timeout } = this.#settings;
    const share = this.#share;
    const stamp = share?.announce(tick.reason === 'refresh') ?? 0;
    let failed = false;

    /** Takes note of an outcome. A tick backs off once, however many of its promises fail. */
    const note = (fails: boolean, response: Response | undefined): void => {
      const delay = response ? retryDelay(response) : 0;
      if (delay) waitAtLeast(this.#metronome, delay);
      const firstFailure = fails && !failed;
      if (firstFailure) {
        waitAfresh(this.#metronome);
        this.#backOff.failures++;
      }
      failed ||= fails;
      const isNews = this.#setStatus(failed ? 'error' : 'ok') || firstFailure || delay;
      if (isNews) this.#share?.announce();
    };
    const offer = (update: Partial<Update> & Delivery): void => {
      if (share?.publish(stamp, update) !== false) this.#deliver(update);
    };
    const track = this.#requests.forTick(
      {
        rejected: (error) => {
          note(true, asResponse((Object(error) as { response?: unknown }).response ?? error));
          this.#fire(new TickErrorEvent(error));
        },
        settled: () => this.#onSettled(failed),
      },
      timeout,
    );
    const waitUntil = (promise: unknown): void => {
      track(promise, (value) => {
        const response = asResponse(value);
        note(Boolean(response && isOverloaded(response)), response);
        offer({ value });
      });
      this.changed();
    };

    const { signal } = this.#requests;
    this.#fire(new TickEvent({ ...tick, signal, waitUntil }));
    if (!source || signal.aborted || !this.#element.isConnected) return;
    track(fetchUpdate(this.#element, source, signal), ({ response, update }) => {
      note(false, response);
      if (update) offer(update);
    });
    this.changed();
  }

  #onSettled(failed: boolean): void {
    const recovered = !failed && this.#backOff.failures;
    if (recovered) this.#backOff.failures = 0;
    this.changed();
    skipMissed(this.#metronome, periodOf(this.#settings));
    if (recovered) this.#share?.announce();
  }

  /** Every tab hears this by itself, so there is nothing to announce. */
  #onOnline(): void {
    this.#backOff.failures = 0;
    if (this.#settings.state !== 'visible') return this.changed();
    this.#metronome.amend(() => ({ owed: 'interval' }));
    this.letGo();
  }

  #deliver({ value, content }: Pick<Update, 'value' | 'content'>): void {
    if (content) this.#children.show(content);
    this.#fire(new ResultEvent(value));
  }

  /** Returns whether that is a change. */
  #setStatus(status: Status | undefined): boolean {
    if (status === this.status) return false;
    this.status = status;
    this.#onStatus();
    return true;
  }

  #setShare(name: string | undefined): void {
    if (name === this.#shareName) return;
    this.#shareName = name;
    this.#share?.close();
    this.#share = name && canShare() ? new Share(name, this) : undefined;
  }

  #fire(event: Event): void {
    this.#element.dispatchEvent(event);
  }
}

function rankOf(settings: PollSettings): Rank {
  if (periodOf(settings) === Infinity) return 'none';
  return settings.state === 'visible' && settings.tab === 'shown' ? 'front' : 'back';
}
