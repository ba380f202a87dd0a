// Helpers for the tests that run inside a page.

import { expect, fixtureCleanup, fixtureSync } from '@open-wc/testing';
import sinon from 'sinon';
import { resetVisibility, setVisibility } from '../../src/adapters/testing.ts';

export { expect, fixtureSync as mount, setVisibility, sinon };

export const hide = () => setVisibility('hidden');
export const show = () => setVisibility('visible');

/** Resolves in a later task, so after every pending promise, whatever the fake clock does. */
export function nextTask() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve));
}

/** Waits, frame by frame, for something that the browser does in its own time. */
export async function until(condition) {
  for (let frames = 0; !condition(); frames++) {
    if (frames > 900) throw new Error(`Never came true: ${condition}`);
    await new Promise(requestAnimationFrame);
  }
}

export function fakeClock(now = Date.UTC(2030, 0, 1)) {
  return sinon.useFakeTimers({
    now,
    toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date', 'performance'],
  });
}

/** Moves the wall clock and nothing else, as system sleep or a change of the time does. */
export function jumpWallClock(clock, milliseconds) {
  clock.setSystemTime(Date.now() + milliseconds);
}

/** Collects the events of one type. */
export function record(target, type) {
  const events = [];
  target.addEventListener(type, (event) => events.push(event));
  return events;
}

/** Collects the moments of a timer's ticks, in milliseconds from now. */
export function tickTimes(timer) {
  const start = performance.now();
  const times = [];
  timer.addEventListener('tick', () => times.push(performance.now() - start));
  return times;
}

/** Mounts a timer that hands each tick's `request` to `waitUntil`, and collects what it fires. */
export function requestingTimer(request, attributes = '') {
  const timer = fixtureSync(`<visibility-timer ${attributes}></visibility-timer>`);
  timer.addEventListener('tick', (tick) => tick.waitUntil(request(tick)));
  return {
    timer,
    times: tickTimes(timer),
    ticks: record(timer, 'tick'),
    results: record(timer, 'result'),
    errors: record(timer, 'tickerror'),
  };
}

export function silence(level) {
  const stub = sinon.stub(console, level);
  return () => stub.args.map(([message]) => message);
}

/** Returns a function that counts the listeners added to window and document since, and not removed. */
export function countListeners() {
  const spies = (method) => [window, document].map((target) => sinon.spy(target, method));
  const [added, removed] = [spies('addEventListener'), spies('removeEventListener')];
  const calls = (list) => list.flatMap(({ args }) => args);
  return () => {
    const live = calls(added);
    for (const [type, listener] of calls(removed)) {
      const index = live.findIndex(([t, l]) => t === type && l === listener);
      if (index >= 0) live.splice(index, 1);
    }
    return live.length;
  };
}

/** Returns a function that gives or takes the window's focus, with the event. */
export function fakeFocus() {
  const hasFocus = sinon.stub(document, 'hasFocus').returns(true);
  return (focused, { silently = false } = {}) => {
    hasFocus.returns(focused);
    if (!silently) window.dispatchEvent(new Event(focused ? 'focus' : 'blur'));
  };
}

export const fire = (target, type) => target.dispatchEvent(new Event(type, { bubbles: true }));

const cleanups = [];

/** Has `cleanup` called after this test, and returns it. */
export function afterTest(cleanup) {
  cleanups.push(cleanup);
  return cleanup;
}

export async function resetPage() {
  cleanups.splice(0).forEach((cleanup) => cleanup());
  fixtureCleanup();
  await nextTask();
  resetVisibility();
  sinon.restore();
  scrollTo(0, 0);
}

afterEach(resetPage);
