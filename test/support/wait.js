import { setTimeout as delay } from 'node:timers/promises';

/** How many milliseconds a condition may take. Less makes a failing test quicker to work on. */
const WAIT_TIMEOUT = Number(process.env.WAIT_TIMEOUT ?? 90_000);

/** Asking a browser costs CPU, so the pause between questions grows with the time already waited. */
const pauseAfter = (waited) => Math.min(200, Math.max(25, waited / 5));

/** Resolves with the first truthy answer of `ask`, or fails and says what it waited for. */
export async function waitFor(ask, description = String(ask), timeout = WAIT_TIMEOUT) {
  const start = Date.now();
  for (;;) {
    const answer = await ask();
    if (answer) return answer;
    const waited = Date.now() - start;
    if (waited > timeout) throw new Error(`Never came true: ${description}`);
    await delay(pauseAfter(waited));
  }
}
