import { addLine } from './log.js';

/** Has the section's timer poll, and lists which window made each request. */
export function startSharedPoll(section) {
  const $ = (selector) => section.querySelector(selector);
  const timer = $('visibility-timer');
  const name = Math.random().toString(36).slice(2, 5).toUpperCase();
  const note = (text) => addLine($('#answers'), text, 4);

  async function askServer(signal) {
    const response = await fetch(new URL('./status.json', import.meta.url), {
      signal,
      cache: 'no-store',
    });
    return { ...(await response.json()), askedBy: name };
  }

  $('#window-name').textContent = name;
  $('button').addEventListener('click', () =>
    open('#poll', '_blank', 'popup,width=420,height=560'),
  );
  timer.addEventListener('tick', ({ waitUntil, signal }) => waitUntil(askServer(signal)));
  timer.addEventListener('tickerror', ({ error }) => note(`Failed: ${error.message}`));
  timer.addEventListener('result', ({ value: { askedBy } }) =>
    note(`fetched by ${askedBy === name ? 'this window' : `window ${askedBy}`}`),
  );
}
