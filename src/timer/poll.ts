import { pageSignal } from '../core/presence/signals/page.js';
import type { VisibilityState } from '../core/presence/state.js';
import type { Tick } from '../core/time/ticker.js';
import { BackOff } from './back-off.js';
import { Cadence, type CadenceRule } from './cadence.js';
import { ResultEvent, TickErrorEvent, TickEvent } from './events.js';
import { Requests } from './requests.js';
import type { Rank } from './sharing/election.js';
import { canShare, Share } from './sharing/share.js';

export interface PollSettings extends Omit<CadenceRule, 'held' | 'stretch'> {
  share: string | undefined;
}

/** Runs a timer element: ties its cadence to its requests, their back-off and the other tabs. */
export class Poll {
  #element: Element;
  #settings: PollSettings;
  #state: VisibilityState;
  #cadence: Cadence;
  #share: Share | undefined;
  #requests = new Requests(() => this.#update());
  #backOff = new BackOff(() => this.#setFailures(0));

  constructor(element: Element, settings: PollSettings, state: VisibilityState) {
    this.#element = element;
    this.#settings = settings;
    this.#state = state;
    this.#cadence = new Cadence({ ...settings, stretch: 1 }, state, (tick) => this.#onTick(tick));
  }

  configure(settings: PollSettings, state: VisibilityState): void {
    this.#settings = settings;
    this.#state = state;
    this.#cadence.setState(state);
    this.#setShare(settings.share);
    this.#update();
  }

  catchUp(): void {
    this.#cadence.catchUp();
  }

  restart(): void {
    this.#backOff.failures = 0;
    this.#cadence.restart();
    this.#update();
    this.#share?.announce();
  }

  abort(): void {
    this.#requests.abort();
  }

  /** Ends everything but the count and the wait, which go on if the element is inserted again. */
  stop(): void {
    this.#setShare(undefined);
    this.#backOff.failures = 0;
    this.abort();
  }

  #update(): void {
    const { catchUp } = this.#settings;
    const { failures, stretch } = this.#backOff;
    // Switching tabs must not add requests to a shared poll, nor to a server that is failing.
    const spare = catchUp === 'always' && (this.#share || failures);
    this.#cadence.configure({ ...this.#settings, catchUp: spare ? 'due' : catchUp, stretch });
    this.#share?.setRank(this.#rank());
    this.#cadence.configure({ held: this.#requests.busy || this.#share?.mayTick === false });
  }

  #rank(): Rank {
    if (this.#cadence.period === Infinity) return 'none';
    // During its grace a hidden tab still has the state `visible`.
    return this.#state === 'visible' && pageSignal.state === 'visible' ? 'front' : 'back';
  }

  #onTick(tick: Tick): void {
    const share = this.#share;
    const stamp = share?.announce() ?? 0;
    const work = this.#requests.forTick({
      fulfilled: (value) => {
        if (!share || this.#publish(share, stamp, value)) this.#fire(new ResultEvent(value));
      },
      rejected: (error, first) => {
        if (first) {
          this.#cadence.waitAfresh();
          this.#setFailures(this.#backOff.failures + 1);
        }
        this.#fire(new TickErrorEvent(error));
      },
      settled: (succeeded) => {
        if (succeeded) this.#setFailures(0);
        this.#cadence.skipMissed();
        this.#update();
      },
    });
    this.#fire(new TickEvent({ ...tick, ...work }));
  }

  /** Returns whether the value is still the newest. */
  #publish(share: Share, stamp: number, value: unknown): boolean {
    try {
      return share.publish(stamp, value);
    } catch (error) {
      console.error(
        `<visibility-timer> share="${share.name}": a result cannot be cloned for the other tabs. ` +
          'Give waitUntil a promise of plain data, such as response.json().',
        error,
      );
      return true;
    }
  }

  #setFailures(failures: number): void {
    if (failures === this.#backOff.failures) return;
    this.#backOff.failures = failures;
    this.#update();
    this.#share?.announce();
  }

  #setShare(name: string | undefined): void {
    if (name === this.#share?.name) return;
    this.#share?.close();
    this.#share = undefined;
    if (!name || !canShare()) return;
    const cadence = this.#cadence;
    this.#share = new Share(name, {
      beat: () => ({ age: cadence.age, begun: cadence.begun, failures: this.#backOff.failures }),
      adopt: ({ age, begun, failures }) => {
        this.#backOff.failures = failures;
        cadence.adopt(age, begun);
        this.#update();
      },
      receive: (value) => this.#fire(new ResultEvent(value)),
      changed: () => this.#update(),
    });
  }

  #fire(event: Event): void {
    this.#element.dispatchEvent(event);
  }
}
