import { pageSignal } from '../presence/signals/page.js';
import { createStore, type Store } from '../presence/store.js';
import { parsePeriod, type Duration } from '../values/duration.js';
import { isOn, parseName, requireFunction } from '../values/values.js';
import { Engine, plainOutcome, type EngineSettings, type EngineUser } from './engine/engine.js';
import { asResponse, failedStatusOf } from './engine/response.js';
import type { Delivery, Status } from './sharing/messages.js';
import type { Tick } from './tick-rule.js';
import { parseTimerOptions, type TimerOptions } from './timer-options.js';

export interface PollerOptions extends TimerOptions {
  /** The first request is made as soon as there is a subscriber, with no wait. */
  immediate?: boolean | undefined;
  /** How long a request may take before it counts as failed. No limit if absent. */
  timeout?: Duration | null | undefined;
  /** A name. Among the tabs of one origin, one poller or timer of that name asks for all. */
  share?: string | null | undefined;
}

export interface PollerTick extends Tick {
  /** Aborts on a pause, a timeout and `refresh()`, and when the last subscriber leaves. */
  readonly signal: AbortSignal;
}

export interface PollerState<Value> {
  /** The latest result, from this tab or another. It outlives an error. */
  readonly value: Value | undefined;
  /** Why this tab's latest request failed, until one succeeds. */
  readonly error: unknown;
  /** From the latest outcome, in any tab. Absent before the first. */
  readonly status: Status | undefined;
  /** Whether a request of this tab is pending. */
  readonly busy: boolean;
  /** The status of the latest failure's response, from any tab. Absent if it had none, and after a success. */
  readonly httpStatus?: number;
}

export interface Poller<Value> extends Store<PollerState<Value>> {
  /**
   * Asks now, in place of a pending request, and starts the wait again. It needs a subscriber. It resolves
   * when `state` has the outcome, or when there will be none, and it never rejects.
   */
  refresh(this: void): Promise<void>;
  /** Aborts a pending request, which `resume` makes again, and holds the wait where it is. A return does not lift this. */
  pause(this: void): void;
  /** Goes on with the rest of the wait. */
  resume(this: void): void;
}

const FIELDS = ['value', 'error', 'status', 'busy', 'httpStatus'] as const;

/** `fetch` does not reject for an error's status. */
function rejectFailed<Value>(value: Value): Value {
  const response = asResponse(value);
  if (!failedStatusOf(response)) return value;
  throw Object.assign(new Error(`The response has the status ${response!.status}.`), { response });
}

/** A store with the latest result of `request`, which it calls at an interval while somebody is looking. */
export function createPoller<Value>(
  request: (tick: PollerTick) => Value | PromiseLike<Value>,
  options: PollerOptions = {},
): Poller<Value> {
  requireFunction(request, 'request');
  const { rule, visibility } = parseTimerOptions(options);
  const settings: EngineSettings = {
    ...rule,
    state: 'visible',
    page: 'visible',
    immediate: isOn(options.immediate),
    timeout: options.timeout == null ? undefined : parsePeriod(options.timeout, 'timeout'),
    share: parseName(options.share ?? '', 'share'),
  };
  let state: PollerState<Value> = {
    value: undefined,
    error: undefined,
    status: undefined,
    busy: false,
  };
  let hasValue = false;
  let engine: Engine<Delivery> | undefined;
  /** Set while there are subscribers. */
  let notify: (() => void) | undefined;

  /** The promises of `refresh()` that are waiting. */
  const refreshes: (() => void)[] = [];

  function publish(changes: Partial<PollerState<Value>> = {}): void {
    hasValue ||= 'value' in changes;
    const { busy, httpStatus, isUnanswered } = engine!;
    // Another tab tells of its success a moment before it sends the value.
    const status = engine!.status === 'ok' && !hasValue ? undefined : engine!.status;
    const { value, error } = { ...state, ...changes };
    const next = {
      value,
      error: status === 'ok' ? undefined : error,
      status,
      busy,
      ...(httpStatus && { httpStatus }),
    };
    if (FIELDS.some((field) => !Object.is(next[field], state[field]))) {
      state = next;
      notify?.();
    }
    // If another tab's refresh has taken the place of this one's, the outcome comes from there.
    const isComing = engine!.busy || (isUnanswered && notify && !settings.paused);
    if (!isComing) for (const resolve of refreshes.splice(0)) resolve();
  }

  const user: EngineUser<Delivery> = {
    sender: 'poller',
    onTick: (tick, signal, add) =>
      add(
        new Promise((resolve) => resolve(request({ ...tick, signal }))).then(rejectFailed),
        plainOutcome,
      ),
    onResult: ({ value }) => publish({ value: value as Value }),
    onShared: (delivery) => engine!.accept(delivery),
    onError: (error) => publish({ error }),
    // A new status comes just before its value or its error, and must not be seen without that.
    onChange: () => void Promise.resolve().then(() => publish()),
  };

  /** With no subscriber it neither asks nor shares. It forgets nothing, and its time still counts. */
  function configure(changes: Partial<EngineSettings>): void {
    Object.assign(settings, changes);
    engine?.configure({ ...settings, ...(!notify && { held: true, page: 'suspended' }) });
  }

  const store = createStore(
    () => state,
    (refresh) => {
      if (!globalThis.document) return () => {};
      engine ??= new Engine({ ...settings }, user);
      notify = refresh;
      const stops = [
        pageSignal.subscribe((page) => configure({ page })),
        visibility.subscribe((state) => configure({ state })),
      ];
      return () => {
        notify = undefined;
        for (const stop of stops) stop();
        configure({});
        engine!.interrupt();
      };
    },
  );

  return Object.assign(store, {
    refresh(): Promise<void> {
      if (!notify || settings.page === 'prerender') return Promise.resolve();
      engine!.refresh();
      return new Promise((resolve) => refreshes.push(resolve));
    },
    pause() {
      configure({ paused: true });
      engine?.interrupt();
    },
    resume: () => configure({ paused: false }),
  });
}
