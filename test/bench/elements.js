// Times of the elements' own work.

import { median } from './times.js';

async function fill(tab, markup) {
  await tab.evaluate(async (markup) => {
    addEventListener('visibilitychange', () => (window.changedAt = performance.now()), true);
    await import('/dist/visibility-elements.js');
    $('main').innerHTML = markup;
  }, markup);
  await tab.frames();
}

/** Runs in the page. Times the next change of visibility, and the layout that a script could force. */
function timeNextChange() {
  window.took = undefined;
  const finish = () => {
    const listeners = performance.now() - window.changedAt;
    document.documentElement.getBoundingClientRect();
    window.took = { listeners, 'with layout': performance.now() - window.changedAt };
  };
  addEventListener('visibilitychange', finish, { once: true });
}

async function timeChange(tab, change) {
  await tab.evaluate(timeNextChange);
  await change();
  return tab.until(() => window.took);
}

const TABLE = `<table>${'<tr><td>Name<td>Place<td>12.50<td><a href="#">More</a>'.repeat(2000)}</table>`;

export const TABLE_HOLDERS = {
  gate: `<visibility-gate>${TABLE}<p slot="hidden">Away</p></visibility-gate>`,
  'display: none': `<div id="holder">${TABLE}</div>`,
};

export async function returnToTable(tab, name) {
  await fill(tab, TABLE_HOLDERS[name]);
  await tab.evaluate(() => {
    document.addEventListener('visibilitychange', () => {
      if ($('#holder')) $('#holder').hidden = document.hidden;
    });
  });
  const times = [];
  for (let round = 0; round < 5; round++) {
    await timeChange(tab, tab.hide);
    times.push((await timeChange(tab, tab.show))['with layout']);
  }
  return median(times);
}

export async function hideGates(tab) {
  await fill(
    tab,
    '<visibility-gate><p>On</p><p slot="hidden">Off</p></visibility-gate>'.repeat(10_000),
  );
  const times = [];
  for (let round = 0; round < 5; round++) {
    times.push(await timeChange(tab, tab.hide));
    await tab.show();
    await tab.frames();
  }
  return times;
}

/** From inserting the gates until they have been observed, closed and painted. */
export function loadGates(tab, withPlaceholders) {
  const placeholder = withPlaceholders ? '<p slot="hidden">Off</p>' : '';
  const gate = `<visibility-gate watch="viewport"><p>Some text</p>${placeholder}</visibility-gate>`;
  return tab.evaluate(async (markup) => {
    await import('/dist/visibility-elements.js');
    const start = performance.now();
    $('main').innerHTML = markup;
    while ($('[state]').state !== 'visible') await new Promise(requestAnimationFrame);
    for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
    return performance.now() - start;
  }, gate.repeat(5000));
}

/** Microseconds for each of 2,000 insertions, one by one. */
export async function insertInWrapper(tab, nodes) {
  await fill(tab, `<visibility-video><video></video>${'<p></p>'.repeat(nodes)}</visibility-video>`);
  return tab.evaluate(async () => {
    const start = performance.now();
    for (let count = 0; count < 2000; count++) {
      await $('visibility-video').append(document.createElement('b'));
    }
    return (performance.now() - start) / 2;
  });
}

/** The milliseconds that the slowest attribute takes over a hostile value of this length. */
export async function readLongValue(tab, length) {
  await fill(
    tab,
    '<visibility-gate></visibility-gate><visibility-timer paused></visibility-timer>',
  );
  return tab.evaluate((length) => {
    const times = [];
    for (const element of $('main').children) {
      for (const name of element.constructor.observedAttributes) {
        for (const filler of ['"', ' ', '1']) {
          const value = `a${filler.repeat(length)}x`;
          const start = performance.now();
          element.setAttribute(name, value);
          times.push(performance.now() - start);
          element.removeAttribute(name);
        }
      }
    }
    return Math.max(...times);
  }, length);
}
