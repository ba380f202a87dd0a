// Measurements of processor time, over all of Chromium's processes.

import { setTimeout as delay } from 'node:timers/promises';
import { PLACEHOLDER, SPACE } from '../support/pages/control.js';
import { MODULE } from '../support/servers/site.js';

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

/** Ways to hold content that nobody looks at: what goes before it, and what goes round it. */
export const HOLDERS = {
  'offscreen <div>': (content) => `${SPACE}<div>${content}</div>`,
  'offscreen gate': (content) =>
    `${SPACE}<visibility-gate watch="viewport">${content}</visibility-gate>`,
  'shown <div>': (content) => `<div>${content}</div>`,
  'idle gate': (content) =>
    `<visibility-gate idle-after="500ms">${content}${PLACEHOLDER}</visibility-gate>`,
  'idle gate, unmount': (content) =>
    `<visibility-gate idle-after="500ms" mode="unmount"><template>${content}</template></visibility-gate>`,
};

export async function pageCpu(site, open, markup) {
  const tab = await open(site.page(MODULE + markup));
  await settle();
  const rate = await cpuRate(tab);
  await tab.assertNoErrors();
  await tab.page.close();
  return rate;
}

/** The same with elements. */
export async function timerElementCpu(tab) {
  await tab.evaluate(async () => {
    await import('/dist/visibility-elements.js');
    $('main').innerHTML = '<visibility-timer></visibility-timer>'.repeat(10_000);
  });
  await settle();
  return cpuRate(tab);
}
