// Turns the bytes of an answer into text, or throws an error that names the cause.

import { SetupError } from './setup-error.js';

const LARGEST = 5_000_000;

const BYTE_ORDER_MARKS = {
  'utf-8': '\xef\xbb\xbf',
  'utf-16le': '\xff\xfe',
  'utf-16be': '\xfe\xff',
};

const CHARSET = /charset\s*=\s*["']?([\w:.-]+)/i;
const DECLARATION =
  /<(?:meta(?![^>]*\sname=)\b[^>]*charset|\?xml\b[^>]*encoding)\s*=\s*["']?([\w:.-]+)/i;

/** Browsers look this far into a document for the tag that declares its encoding. */
const HEAD = 1024;

export async function readBytes(response: Response): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; reader;) {
    const { value } = await reader.read().catch((cause: unknown) => {
      throw new Error('its body was broken off', { cause });
    });
    if (!value) break;
    if ((size += value.length) > LARGEST) {
      void reader.cancel();
      throw new Error('its body is over 5 MB');
    }
    chunks.push(value);
  }
  // A Blob goes to the browser's main process and back. A short answer has nothing to join.
  if (chunks.length === 1 && chunks[0] instanceof Uint8Array) return chunks[0];
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** The proper name of an encoding. Browsers ignore a label that they do not know. */
function known(label: string | undefined): string | undefined {
  try {
    return label && new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

function declaredIn(head: string): string | undefined {
  const label = DECLARATION.exec(head.replace(/<!--[^]*?(-->|$)/g, ''))?.[1];
  // A tag that could be read byte by byte is not in UTF-16, whatever it says.
  return known(label)?.replace(/utf-16.*/, 'utf-8');
}

/** Goes by a byte-order mark, else the header, else the markup's own word, else the bytes. */
export function decode(bytes: Uint8Array, contentType: string): string {
  const read = (encoding: string): string => new TextDecoder(encoding).decode(bytes);
  const head = String.fromCharCode(...bytes.subarray(0, HEAD));
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([, mark]) => head.startsWith(mark));
  if (marked) return read(marked[0]);

  const declared =
    known(CHARSET.exec(contentType)?.[1]) ?? (/html|xml/i.test(contentType) && declaredIn(head));
  // Servers add a charset to JSON that it does not have. UTF-16 can pass for UTF-8, though.
  if (declared && (!/json/i.test(contentType) || /16/.test(declared))) return read(declared);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch (cause) {
    const encoding = declared || document.characterSet;
    const text = read(encoding);
    if (encoding !== 'UTF-8' || hasOnlyStrayBytes(text)) return text;
    throw new SetupError('it is not in UTF-8, and names no charset', { cause });
  }
}

/** Read as UTF-8, a legacy encoding gives more broken characters than whole ones beyond ASCII. */
function hasOnlyStrayBytes(text: string): boolean {
  const beyondAscii = text.replace(/[\0-~]/g, '');
  return beyondAscii.replaceAll('\ufffd', '').length * 2 >= beyondAscii.length;
}
