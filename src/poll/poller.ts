import type { Fetcher, ContentPoller, Update } from '../timer/polling.js';
import { isOwnPage, resolveAddress, type Source } from '../timer/source.js';
import { readAnswer, type Answer } from './answer/answer.js';
import { SetupError } from './answer/setup-error.js';
import { Content } from './content.js';

/** As a browser asks for a page. */
const ACCEPT_HTML = { accept: 'text/html,application/xhtml+xml,*/*;q=0.8' };

async function request(fetcher: unknown, url: URL, options: RequestInit): Promise<Response> {
  if (typeof fetcher !== 'function') throw new SetupError('fetcher is not a function');
  const response = Object(await (fetcher as Fetcher)(url, options)) as Partial<Response>;
  // By its shape, as it may come from another window.
  if (response.ok !== undefined && response.body !== undefined) return response as Response;
  throw new SetupError('fetcher must return the Response of a fetch');
}

/** Gets a timer's answers, and hands them to its content. */
export class TimerPoller implements ContentPoller {
  #content: Content;

  constructor(timer: Element, onStaleChange: () => void) {
    this.#content = new Content(timer, onStaleChange);
  }

  get stale(): boolean {
    return this.#content.stale;
  }

  async ask(
    source: Source,
    signal: AbortSignal,
    fetcher: unknown,
  ): ReturnType<ContentPoller['ask']> {
    const url = resolveAddress(source.address);
    const headers = (source.select ?? source.target ?? isOwnPage(source)) ? { ...ACCEPT_HTML } : {};
    let response: Response | undefined;
    try {
      // `no-cache` asks the server each time, and lets it answer an ETag with a 304.
      response = await request(fetcher ?? fetch, url, { cache: 'no-cache', headers, signal });
      const answer = await readAnswer(response, url);
      return { response, delivery: answer && this.#content.interpret(answer, source) };
    } catch (cause) {
      // Some clients reject on a status that is not ok, and name the response in their error.
      throw this.#failure(url.href, cause, response ?? (cause as { response?: unknown })?.response);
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

  #failure(url: string, cause: unknown, response?: unknown): Error {
    const message = `Polling ${url} failed: ${(cause as Error | undefined)?.message ?? String(cause)}.`;
    if (cause instanceof SetupError) this.#content.tell('error', message);
    return Object.assign(new Error(message, { cause }), { response });
  }
}
