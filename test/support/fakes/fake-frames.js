// Installs the throttle over frames that a test hands out by itself.

import { mount } from '../unit.js';

const FRAME = 16;

const callbacks = new Map();
const listeners = new Map();
let lastId = 0;

/** What the callbacks have thrown, which a browser would report. */
export const reported = [];

/** The frames that the browser has been asked for. */
export const requested = () => [...callbacks.values()];

export async function installThrottle() {
  const { setTimeout, clearTimeout, addEventListener } = window;
  Object.assign(window, {
    requestAnimationFrame(callback) {
      if (typeof callback !== 'function') throw new TypeError('Not a function');
      callbacks.set(++lastId, callback);
      return lastId;
    },
    cancelAnimationFrame: (id) => void callbacks.delete(Number(id)),
    addEventListener(type, listener, options) {
      listeners.set(type, listener);
      addEventListener(type, listener, options);
    },
    reportError: (error) => reported.push(error),
    // The throttle keeps these, and each test has a fake clock of its own.
    setTimeout: (...args) => window.setTimeout(...args),
    clearTimeout: (id) => window.clearTimeout(id),
  });
  await import('../../../src/throttle/index.ts');
  Object.assign(window, { setTimeout, clearTimeout, addEventListener });
}

/** Lets so many milliseconds pass, with a frame every 16, and promises settled after each callback. */
export async function runFrames(clock, milliseconds) {
  for (let passed = 0; passed < milliseconds; passed += FRAME) {
    clock.tick(FRAME);
    for (const id of [...callbacks.keys()]) {
      const callback = callbacks.get(id);
      callbacks.delete(id);
      try {
        callback?.(performance.now());
      } catch (error) {
        reported.push(error);
      }
      for (let turns = 0; turns < 10; turns++) await null;
    }
  }
}

/** A person's input, with a time on the fake clock. No script can fire that, so its listener is called. */
export const inputAt = (timeStamp, type = 'keydown') =>
  listeners.get(type)({ isTrusted: true, timeStamp, type });

/** A gate that `close` and `open` switch, with a canvas and a paragraph in it. */
export function switchedGate(clock, attributes = '') {
  const gate = mount(
    `<visibility-gate mode="pause" ${attributes}><canvas></canvas><p></p></visibility-gate>`,
  );
  return Object.assign(gate, {
    open() {
      gate.removeAttribute('idle-after');
    },
    close() {
      gate.setAttribute('idle-after', '1ms');
      clock.tick(20);
    },
  });
}
