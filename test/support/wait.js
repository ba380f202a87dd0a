import { setTimeout as delay } from 'node:timers/promises';

/** How many milliseconds a condition may take. Less makes a failing test quicker to work on. */
const WAIT_TIMEOUT = Number(process.env.WAIT_TIMEOUT ?? 30_000);

/** Resolves with the first truthy answer of `ask`, or fails and says what it waited for. */
export async function waitFor(ask, description = String(ask), timeout = WAIT_TIMEOUT) {
  const deadline = Date.now() + timeout;
  for (;;) {
    const answer = await ask();
    if (answer) return answer;
    if (Date.now() > deadline) throw new Error(`Never came true: ${description}`);
    await delay(25);
  }
}
