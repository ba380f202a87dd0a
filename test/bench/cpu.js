// Measurements of processor time, over all of Chromium's processes.

import { setTimeout as delay } from 'node:timers/promises';
import { PLACEHOLDER, SPACE } from '../support/control.js';

/* global CONTENDERS */

const SETTLE = 2500;
const WINDOW = 4000;

/** Milliseconds of CPU a second. Asking the page would wake it, so this only waits. */
export async function cpuRate(tab, duration = WINDOW) {
  const session = await tab.page.browser().target().createCDPSession();
  const read = async () => {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    return new Map(processInfo.map(({ id, cpuTime }) => [id, cpuTime]));
  };
  const [before, start] = [await read(), performance.now()];
  await delay(duration);
  const [after, end] = [await read(), performance.now()];
  await session.detach();
  const seconds = [...after].reduce((sum, [id, time]) => sum + time - (before.get(id) ?? 0), 0);
  return (seconds * 1e6) / (end - start);
}

export const settle = () => delay(SETTLE);

/** 10,000 visible one-second timers, started at different moments within a second. */
export async function timerCpu(tab, name) {
  await tab.evaluate(async (name) => {
    const { every } = await CONTENDERS[name]();
    const start = performance.now();
    for (let index = 0; index < 10_000; index++) {
      while (performance.now() < start + index / 10);
      every(1000, () => {});
    }
  }, name);
  await settle();
  return cpuRate(tab);
}

/** The gate's attributes, what comes before it, and its placeholder. */
export const ANIMATED_GATES = {
  empty: ['hidden', '', ''],
  shown: ['', '', ''],
  idle: ['idle-after="100ms"', '', ''],
  'idle, with a placeholder': ['idle-after="100ms"', '', PLACEHOLDER],
  offscreen: ['watch="viewport"', SPACE, ''],
  'offscreen, with a placeholder': ['watch="viewport"', SPACE, PLACEHOLDER],
};

export async function animationCpu(tab, name) {
  const [attributes, before, placeholder] = ANIMATED_GATES[name];
  const markup = `<style>
    @keyframes pulse { to { background: gold; width: 10px } }
    i { display: inline-block; width: 20px; height: 20px; background: red; animation: pulse 1s infinite }
  </style>${before}<visibility-gate ${attributes}>${'<i></i>'.repeat(200)}${placeholder}</visibility-gate>`;
  await tab.evaluate(async (markup) => {
    await import('/dist/visibility-elements.js');
    $('main').innerHTML = markup;
  }, markup);
  await settle();
  return cpuRate(tab);
}
