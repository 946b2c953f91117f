/** Two independent 32-bit digests of a text. They catch accidents, not forgery. */
export function digest(text: string): [number, number] {
  let low = 0x811c9dc5 | 0;
  let high = 0x2545f491;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    low = Math.imul(low ^ unit, 0x01000193);
    high = Math.imul(high ^ unit, 0x5bd1e995);
    high ^= high >>> 15;
  }
  return [scramble(low ^ text.length), scramble(high + low)];
}

/** A text's digests as 16 hexadecimal digits. */
export function hashText(text: string): string {
  return digest(text)
    .map((half) => half.toString(16).padStart(8, '0'))
    .join('');
}

/** Spreads every bit of a 32-bit number over all of them. */
function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}
