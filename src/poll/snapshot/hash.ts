/** 52 bits, from two independent lanes. `parts` are further hashes. */
export function hashOf(text: string, parts: number[] = []): number {
  let low = 1;
  let high = 2;
  for (let index = 0; index < text.length + parts.length; index++) {
    const code = index < text.length ? text.charCodeAt(index) : parts[index - text.length]!;
    low = Math.imul(low ^ (low >>> 15) ^ code, 0x2c1b3c6d);
    high = Math.imul(high ^ (high >>> 13) ^ code ^ (code / 2 ** 32), 0x297a2d39);
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}
