// Turns the bytes of an answer into text, or throws an error that names the cause.

const LARGEST = 5_000_000;

const BYTE_ORDER_MARKS = {
  'utf-8': '\xef\xbb\xbf',
  'utf-16le': '\xff\xfe',
  'utf-16be': '\xfe\xff',
};

const CHARSET = /charset\s*=\s*["']?([\w:.-]+)/i;
const DECLARATION = /<(?:meta\b[^>]*charset|\?xml\b[^>]*encoding)\s*=\s*["']?([\w:.-]+)/i;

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
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** Goes by a byte-order mark, else the header, else the markup's own word, else takes UTF-8. */
export function decode(bytes: Uint8Array, contentType: string): string {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD));
  const declared = /html|xml/i.test(contentType) ? DECLARATION.exec(head)?.[1] : undefined;
  // A tag that could be read byte by byte is not in UTF-16, whatever it says.
  const inMarkup = declared?.replace(/^(utf-16|ucs-2|unicode).*/i, 'utf-8');
  const encoding =
    Object.entries(BYTE_ORDER_MARKS).find(([, mark]) => head.startsWith(mark))?.[0] ??
    CHARSET.exec(contentType)?.[1] ??
    inMarkup ??
    'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error(`its body cannot be read in the encoding ${encoding}`, { cause });
  }
}
