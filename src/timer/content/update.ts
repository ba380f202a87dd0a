import { readAnswer, type Answer } from './answer.js';
import type { Content } from './children.js';
import { chooseMarkup } from './markup.js';
import { resolveAddress, type Source } from './source.js';

/** What an answer means for one timer. */
export interface Update {
  answer: Answer;
  /** For the `result` event. */
  value: unknown;
  /** Absent if the children stay. */
  content?: Content;
}

function failure(url: string, cause: unknown, response?: Response): Error {
  const message = `Polling ${url} failed: ${(cause as Error).message}.`;
  return Object.assign(new Error(message, { cause }), { response });
}

function interpret(answer: Answer, timer: Element, source: Source): Update {
  const { kind, text } = answer;
  if (kind === 'html') {
    const content = chooseMarkup(answer, timer, source);
    return { answer, content, value: content.markup };
  }
  if (kind === 'text') {
    const holder = document.createElement('p');
    holder.textContent = text;
    const content = { markup: holder.innerHTML, nodes: [...holder.childNodes] };
    return { answer, content, value: text };
  }
  try {
    return { answer, value: JSON.parse(text) };
  } catch (cause) {
    throw new Error('its body is not valid JSON', { cause });
  }
}

/** Reads the answer that another tab got, under this timer's own checks. */
export function updateFrom(answer: Answer, timer: Element, source: Source): Update {
  try {
    return interpret(answer, timer, source);
  } catch (cause) {
    throw failure(answer.url, cause);
  }
}

/** Asks the server. There is no update if it has nothing new. */
export async function fetchUpdate(
  timer: Element,
  source: Source,
  signal: AbortSignal,
): Promise<{ response: Response; update: Update | undefined }> {
  const url = resolveAddress(source.address);
  let response: Response | undefined;
  try {
    // `no-cache` asks the server each time, and lets it answer an ETag with a 304.
    response = await fetch(url, { cache: 'no-cache', signal });
    const answer = await readAnswer(response, url);
    return { response, update: answer && interpret(answer, timer, source) };
  } catch (cause) {
    throw failure(url.href, cause, response);
  }
}
