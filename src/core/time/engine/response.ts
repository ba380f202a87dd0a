// What an HTTP response says about when to ask again.

const LONGEST_RETRY = 3_600_000;

/** By its shape, as it may come from another window or a polyfill. */
export function asResponse(value: unknown): Response | undefined {
  const { status, headers } = Object(value) as Partial<Response>;
  const isResponse = typeof status === 'number' && typeof headers?.get === 'function';
  return isResponse ? (value as Response) : undefined;
}

export function isOverloaded({ status }: Response): boolean {
  return status === 429 || status >= 500;
}

/** That of a response which is an error. */
export function failedStatusOf(response: unknown): number | undefined {
  const { status } = Object(response) as Partial<Response>;
  return typeof status === 'number' && status >= 400 ? status : undefined;
}

/** All dates in HTTP are in GMT, but the form `Sun Nov  6 08:49:37 1994` does not say so. */
const parseDate = (text: string): number =>
  Date.parse(/:\d\d \d{4}$/.test(text) ? `${text} GMT` : text);

/** The milliseconds that `Retry-After` asks for, or 0. Some clients give headers as a plain object. */
export function retryDelay(response: unknown): number {
  const headers = Object((Object(response) as Partial<Response>).headers) as Partial<Headers>;
  const read = (name: string): string =>
    String(headers.get?.(name) ?? (headers as Record<string, string>)[name] ?? '').trim();
  const value = read('retry-after');
  // A date is on the server's clock, which ours may not match.
  const serverTime = parseDate(read('date')) || Date.now();
  const delay = /[a-z]/i.test(value) ? parseDate(value) - serverTime : Number(value) * 1000;
  return delay > 0 ? Math.min(delay, LONGEST_RETRY) : 0;
}
