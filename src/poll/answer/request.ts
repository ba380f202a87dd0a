import { readAnswer, type Answer } from './answer.js';
import type { Content, Update } from '../content.js';
import { SetupError } from './setup-error.js';
import { isOwnPage, resolveAddress, type Source } from '../../timer/source.js';

/** As a browser asks for a page. */
const ACCEPT_HTML = { accept: 'text/html,application/xhtml+xml,*/*;q=0.8' };

function failure(content: Content, url: string, cause: unknown, response?: Response): Error {
  const message = `Polling ${url} failed: ${(cause as Error).message}.`;
  if (cause instanceof SetupError) content.tell('error', message);
  return Object.assign(new Error(message, { cause }), { response });
}

/** Reads the answer that another tab got, under this timer's own checks. */
export function updateFrom(answer: Answer, content: Content, source: Source): Update {
  try {
    return content.interpret(answer, source);
  } catch (cause) {
    throw failure(content, answer.url, cause);
  }
}

/** Asks the server. There is no update if it has nothing new. */
export async function fetchUpdate(
  content: Content,
  source: Source,
  signal: AbortSignal,
): Promise<{ response: Response; update: Update | undefined }> {
  const url = resolveAddress(source.address);
  const headers = (source.select ?? source.target ?? isOwnPage(source)) ? ACCEPT_HTML : {};
  let response: Response | undefined;
  try {
    // `no-cache` asks the server each time, and lets it answer an ETag with a 304.
    response = await fetch(url, { cache: 'no-cache', headers, signal });
    const answer = await readAnswer(response, url);
    return { response, update: answer && content.interpret(answer, source) };
  } catch (cause) {
    throw failure(content, url.href, cause, response);
  }
}
