// Loaded first by every page of the end-to-end tests.

window.$ = (selector) => document.querySelector(selector);
window.isShown = (selector) =>
  document.querySelector(selector).checkVisibility({ visibilityProperty: true });

window.seen = { errors: [], messages: [], states: [], ticks: [], results: [], blocked: 0 };
{
  const { seen } = window;
  const on = (type, listener) => addEventListener(type, listener, true);
  addEventListener('error', ({ message }) => seen.errors.push(message));
  on('unhandledrejection', ({ reason }) => seen.errors.push(`Unhandled: ${reason}`));
  on('securitypolicyviolation', (event) => seen.errors.push(event.violatedDirective));
  on('statechange', ({ state }) => seen.states.push(state));
  on('tick', ({ count, state, reason, elapsed }) =>
    seen.ticks.push({ count, state, reason, elapsed }),
  );
  on('result', ({ value }) => seen.results.push(value));
  on('playblocked', () => seen.blocked++);
  for (const level of ['warn', 'error']) {
    console[level] = (message) => seen.messages.push(String(message));
  }
}

// A browser with no automation attached takes its orders from the test's own server.
if (new URLSearchParams(location.search).has('remote')) {
  // A router may change the address.
  const orders = `${location.pathname}/orders`;
  // The page script wraps `fetch`, and must not take these requests for a loop's own.
  const nativeFetch = fetch;
  (async () => {
    for (let reply = {}; ;) {
      const request = { method: 'POST', body: JSON.stringify(reply) };
      const code = await (await nativeFetch(orders, request)).text();
      try {
        reply = { value: await (0, eval)(code) };
      } catch (error) {
        reply = { error: String(error) };
      }
    }
  })();
}
