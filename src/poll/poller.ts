import type { Poller, Update } from '../timer/polling.js';
import { isOwnPage, resolveAddress, type Source } from '../timer/source.js';
import { readAnswer, type Answer } from './answer/answer.js';
import { SetupError } from './answer/setup-error.js';
import { Content } from './content.js';

/** As a browser asks for a page. */
const ACCEPT_HTML = { accept: 'text/html,application/xhtml+xml,*/*;q=0.8' };

/** Gets a timer's answers, and hands them to its content. */
export class TimerPoller implements Poller {
  #content: Content;

  constructor(timer: Element) {
    this.#content = new Content(timer);
  }

  async ask(source: Source, signal: AbortSignal): ReturnType<Poller['ask']> {
    const url = resolveAddress(source.address);
    const headers = (source.select ?? source.target ?? isOwnPage(source)) ? ACCEPT_HTML : {};
    let response: Response | undefined;
    try {
      // `no-cache` asks the server each time, and lets it answer an ETag with a 304.
      response = await fetch(url, { cache: 'no-cache', headers, signal });
      const answer = await readAnswer(response, url);
      return { response, update: answer && this.#content.interpret(answer, source) };
    } catch (cause) {
      throw this.#failure(url.href, cause, response);
    }
  }

  read(answer: Answer, source: Source): Update {
    try {
      return this.#content.interpret(answer, source);
    } catch (cause) {
      throw this.#failure(answer.url, cause);
    }
  }

  reset(): void {
    this.#content.reset();
  }

  stop(): void {
    this.#content.stop();
  }

  #failure(url: string, cause: unknown, response?: Response): Error {
    const message = `Polling ${url} failed: ${(cause as Error).message}.`;
    if (cause instanceof SetupError) this.#content.tell('error', message);
    return Object.assign(new Error(message, { cause }), { response });
  }
}
