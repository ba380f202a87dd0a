import { now } from '../../time/clock.js';
import { cancel, schedule, type Job } from '../../time/scheduler.js';
import { untracked } from '../../time/zone.js';
import { keyword } from '../../values/values.js';
import { listen } from '../../dom/listen.js';
import { KEEP_ACTIVE, type ActiveDocument } from '../keep-active.js';
import { createStore, type Store } from '../store.js';
import { perView, type View } from '../../dom/view.js';
import { isHeld, watchInput, type Input } from './input.js';
import type { PagePhase } from './page.js';

/** What ends idleness: any input, or only a click, a tap or a key. */
export type Wake = 'any' | 'click';

export const parseWake = /* @__PURE__ */ keyword<Wake>('any', 'click');

type IdleSignal = Store<'visible' | 'idle'>;

/** The user's activity in one page. */
export interface Activity {
  /** Whether there has been no input for `idleAfter` milliseconds. */
  idleSignal(idleAfter: number, wake: Wake): IdleSignal;
  /** Counts as input, and ends idleness whatever would otherwise end it. */
  markActive(this: void): void;
}

/** A button that has been down this many milliseconds with no move was released unheard. */
const LONGEST_HOLD = 120_000;

const PASSING_KEY = /^(Tab|Shift|Control|Alt|AltGraph|Meta|OS|Fn|\w+Lock)$/;

/** The space bar presses a button when it comes up, and other keys when they go down. */
function isDeliberate({ type, key = '' }: Input): boolean {
  return (
    type === 'click' || (type === (key === ' ' ? 'keyup' : 'keydown') && !PASSING_KEY.test(key))
  );
}

function createActivity(view: View, page: Store<PagePhase>): Activity {
  let lastInput = 0;
  let midGesture = false;
  /** The signals that are in use, so that one stays idle when its element's other options change. */
  const signals = new Map<string, IdleSignal>();
  /** Each signal's function that looks for idleness, with its `idleAfter`. */
  const waits = new Map<() => void, number>();
  /** The checks of the signals that are idle now. Input costs the others nothing. */
  const idleChecks = new Map<() => void, Wake>();

  function wakeUp(only?: Wake): void {
    lastInput = now();
    for (const [check, wake] of [...idleChecks]) {
      if (wake === (only ?? wake) && idleChecks.delete(check)) check();
    }
  }

  /** Runs after the click has been dispatched, so that the placeholder's own listeners still get it. */
  const afterClick: Job = { run: () => wakeUp() };

  function onInput(input: Input, byPerson: boolean): void {
    if (byPerson) {
      // After system sleep, input can come before the timeout that was to report idleness.
      waits.forEach((idleAfter, check) => now() - lastInput >= idleAfter && check());
      midGesture = isHeld(input);
      wakeUp('any');
    }
    if ([...idleChecks.values()].includes('click') && isDeliberate(input)) {
      schedule(afterClick, now());
    }
  }

  /** The page's phase, with one set of input listeners. Coming back counts as input. */
  const pageWithInput = createStore(
    () => page.state,
    (refresh) => {
      lastInput = now();
      const stops = untracked(() => [
        watchInput(view, onInput),
        listen(view.window, ['focus'], () => wakeUp('any')),
        listen(view.window, [KEEP_ACTIVE], () => wakeUp()),
        page.subscribe((phase) => {
          midGesture = false;
          if (phase === 'visible') wakeUp('any');
          refresh();
        }),
        () => cancel(afterClick),
      ]);
      return () => stops.forEach((stop) => stop());
    },
  );

  function idleSignal(idleAfter: number, wake: Wake): IdleSignal {
    const key = wake + idleAfter;
    let refresh: () => void;
    const check = (): void => {
      if ((view.document as ActiveDocument)[KEEP_ACTIVE]?.size) lastInput = now();
      const due = (midGesture ? Math.min(now(), lastInput + LONGEST_HOLD) : lastInput) + idleAfter;
      if (due <= now()) idleChecks.set(check, wake);
      // Input does not move this timeout. When it fires too soon, it is set again for the rest.
      schedule(job, !idleChecks.has(check) && page.state === 'visible' ? due : Infinity);
      refresh();
    };
    const job: Job = { run: check };
    const signal: IdleSignal = createStore(
      () => (idleChecks.has(check) ? 'idle' : 'visible'),
      (onChange) => {
        if (!view.document) return () => {};
        refresh = onChange;
        signals.set(key, signal);
        waits.set(check, idleAfter);
        const unsubscribe = pageWithInput.subscribe(check);
        return () => {
          unsubscribe();
          cancel(job);
          idleChecks.delete(check);
          waits.delete(check);
          signals.delete(key);
        };
      },
    );
    return signals.get(key) ?? signal;
  }

  return { idleSignal, markActive: () => wakeUp() };
}

export const activityOf = /* @__PURE__ */ perView(createActivity);
