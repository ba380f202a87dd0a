import assert from 'node:assert/strict';
import { it } from 'node:test';
import { JSDOM } from 'jsdom';

it('setVisibility drives the stores and the elements under jsdom', async () => {
  // What Jest's and Vitest's jsdom environments do.
  const { window } = new JSDOM('', { pretendToBeVisual: true, url: 'http://localhost/' });
  const names = Object.getOwnPropertyNames(window).filter((name) => !(name in globalThis));
  for (const name of [...names.filter((each) => !/Storage$/.test(each)), 'Event']) {
    globalThis[name] = window[name];
  }
  const { resetVisibility, setVisibility } = await import('visibility-elements/testing');
  const { pageVisibility } = await import('visibility-elements/core');
  await import('visibility-elements');

  const states = [];
  pageVisibility.subscribe((state) => states.push(state));
  document.body.innerHTML = `
    <visibility-gate watch="viewport" hidden-title="Away"><template>lazy</template></visibility-gate>
    <visibility-video></visibility-video>
    <visibility-timer interval="1h" catch-up="always"></visibility-timer>`;
  const ticks = [];
  document.addEventListener('tick', ({ reason }) => ticks.push(reason));

  setVisibility('hidden');
  assert.equal(document.querySelectorAll('[state=hidden]').length, 3);
  assert.equal(document.title, 'Away');
  resetVisibility();
  assert.deepEqual([states, ticks], [['visible', 'hidden', 'visible'], ['return']]);
  assert.match(document.body.textContent, /lazy/);

  globalThis.fetch = async () =>
    new Response('<b>new</b>', { headers: { 'content-type': 'text/html' } });
  document.body.innerHTML =
    '<visibility-timer id="a" poll="/part" paused><b>old</b></visibility-timer>';
  const timer = document.body.firstChild;
  timer.refresh();
  await new Promise((done, fail) => {
    timer.addEventListener('result', done);
    timer.addEventListener('tickerror', ({ error }) => fail(error));
  });
  assert.equal(timer.innerHTML, '<b>new</b>');
  document.body.replaceChildren();
});
