import assert from 'node:assert/strict';
import { MODULE } from '../servers/site.js';

export const movable = (openWindow) => `${MODULE}<script>var openWindow = ${openWindow}</script>
  <button id="move">Move</button><main>
  <visibility-gate><p>Here</p><p slot="hidden">Away</p></visibility-gate>
  <visibility-video><video src="/demo/clip.webm" loop muted height="40"></video>
    <button slot="blocked">Play</button></visibility-video>
  <visibility-timer interval="50ms"></visibility-timer></main>`;

/** Moves the elements of a `movable` page to its other window, and hides their first. */
export async function checkMoveTo(tab) {
  await tab.evaluate(() => {
    window.main = $('main');
    window.ticks = 0;
    window.main.addEventListener('tick', () => window.ticks++);
    // The other window has no address of its own to resolve this against.
    $('video').setAttribute('src', $('video').src);
    $('#move').onclick = async () => {
      window.other = await window.openWindow();
      window.other.document.body.append(window.main);
      window.main.querySelector('video').play();
    };
  });
  await tab.click('#move');
  await tab.until(() => window.other && window.main.querySelector('video').currentTime > 0);
  await tab.activate?.();
  await tab.hide();
  const before = await tab.evaluate(() => window.ticks);
  await tab.until((before) => window.ticks > before + 20, before);
  const look = () => ({
    states: [...window.main.children].map(({ state }) => state),
    shown: [...window.main.querySelectorAll('p, button')].map((each) =>
      each.checkVisibility({ visibilityProperty: true }),
    ),
    paused: window.main.querySelector('video').paused,
  });
  assert.deepEqual(await tab.evaluate(look), {
    states: ['visible', 'visible', 'visible'],
    shown: [true, false, false],
    paused: false,
  });
  await tab.evaluate(() => {
    document.body.append(window.main);
    window.other.close();
  });
  await tab.untilState('hidden');
}
