import { decode, readBytes } from './body.js';

/** A server's answer as plain data, which can also be sent to another tab. */
export interface Answer {
  kind: 'html' | 'json' | 'text';
  text: string;
  /** Where it came from, after redirects. */
  url: string;
  redirected: boolean;
  /** The server meant it to be shown as a page of its own origin. */
  isPage: boolean;
}

const KINDS: [type: RegExp, kind: Answer['kind']][] = [
  [/^(text\/html|application\/xhtml\+xml)$/, 'html'],
  [/[/+]json$/, 'json'],
  [/^text\/|[/+]xml$|script$|^$/, 'text'],
];

/** Returns nothing if the server has nothing new. An error's message says what is wrong with it. */
export async function readAnswer(response: Response, asked: URL): Promise<Answer | undefined> {
  const { ok, status, headers, redirected } = response;
  if (status === 204 || status === 205 || status === 304) return undefined;
  const contentType = headers.get('content-type') ?? '';
  const type = contentType.split(/[;,]/)[0]!.trim().toLowerCase();
  const kind = KINDS.find(([pattern]) => pattern.test(type))?.[1];
  if (!ok || !kind) {
    response.body?.cancel().catch(() => {});
    throw new Error(ok ? `its type ${type} is not text` : `its status is ${status}`);
  }
  const text = decode(await readBytes(response), contentType);
  // These are the ways in which a site serves its users' files without trusting them.
  const isPage =
    response.type !== 'cors' &&
    /^\s*(inline\s*(;|$)|$)/i.test(headers.get('content-disposition') ?? '') &&
    !/(^|[;,])\s*sandbox\b/i.test(headers.get('content-security-policy') ?? '');
  return { kind, text, url: response.url || asked.href, redirected, isPage };
}
