/** Whether a GIF has a second picture. */
function isAnimatedGif(bytes: Uint8Array): boolean {
  const paletteLength = (flags = 0): number => (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0);
  let pictures = 0;
  for (let at = 13 + paletteLength(bytes[10]); at < bytes.length; at++) {
    const isPicture = bytes[at] === 0x2c;
    if (isPicture && ++pictures > 1) return true;
    if (!isPicture && bytes[at] !== 0x21) break;
    // A picture and an extension each have a header, and then blocks that begin with their length.
    at += isPicture ? 11 + paletteLength(bytes[at + 9]) : 2;
    while (bytes[at]) at += bytes[at]! + 1;
  }
  return false;
}

/** For GIF, PNG, WebP, AVIF and SVG. */
export function isAnimated(bytes: Uint8Array): boolean {
  const text = new TextDecoder('latin1').decode(bytes);
  if (text.startsWith('GIF8')) return isAnimatedGif(bytes);
  if (text.startsWith('PNG', 1)) return text.slice(0, text.indexOf('IDAT')).includes('acTL');
  if (text.startsWith('WEBPVP8X', 8)) return Boolean(bytes[20]! & 2);
  if (text.startsWith('ftyp', 4)) return text.slice(0, 64).includes('avis');
  return text.includes('<svg') && /repeatCount=["']indefinite|\binfinite\b/.test(text);
}
