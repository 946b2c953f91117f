// Forms and thresholds follow from these numbers, so they never change. All of it is 32-bit integer arithmetic,
// which every JavaScript engine does alike.

/** Hashes a text to 32 bits: FNV-1a, then an avalanche so that similar words part ways. */
export function hash(text: string, seed = 0x811c9dc5): number {
  let state = seed;
  for (let at = 0; at < text.length; at++) state = Math.imul(state ^ text.charCodeAt(at), 0x01000193);
  return nextHash(state);
}

/** The number after `state` in an endless, evenly spread series. */
export function nextHash(state: number): number {
  let mixed = (state + 0x9e3779b9) | 0;
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return (mixed ^ (mixed >>> 16)) >>> 0;
}

/** Turns a hash into a number above 0 and at most 1. */
export function toFraction(state: number): number {
  return (state + 1) / 0x1_0000_0000;
}
