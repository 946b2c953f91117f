/** Draws a number between two bounds; 0 and 1 unless told. */
export type Chance = (low?: number, high?: number) => number;

const stir = (state: number, seed: number): number => Math.imul(state ^ (state >>> 15) ^ Math.round(seed), 0x9e3779b1);

/** Scrambles 32 bits into a number from 0 to 1. */
function scramble(state: number): number {
  let bits = Math.imul(state ^ (state >>> 15), state | 1);
  bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
  return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
}

/** A repeatable run of numbers, so that a tree has the same leaves in every frame and for every player. */
export function chance(...seeds: number[]): Chance {
  let state = seeds.reduce(stir, 0x2545f491);
  return (low = 0, high = 1) => {
    state = (state + 0x6d2b79f5) | 0;
    return low + scramble(state) * (high - low);
  };
}

/** The choice that lies `share` of the way along a list; shares outside 0 to 1 give its ends. */
export function along<T>(choices: readonly [T, ...T[]], share: number): T {
  return choices[Math.min(choices.length - 1, Math.floor(share * choices.length))] ?? choices[0];
}

/** A number from 0 to 1 that is always the same for one name. */
export function luckOf(name: string): number {
  return chance(...Array.from(name, (letter) => letter.codePointAt(0) ?? 0))();
}

const blend = (from: number, to: number, share: number): number => from + (to - from) * share * share * (3 - 2 * share);
const height = (column: number, row: number, seed: number): number => scramble(stir(stir(stir(1, seed), column), row));

/** Gentle hills from 0 to 1, about one unit across. */
export function noise(x: number, y: number, seed = 0): number {
  const column = Math.floor(x);
  const row = Math.floor(y);
  const north = blend(height(column, row, seed), height(column + 1, row, seed), x - column);
  const south = blend(height(column, row + 1, seed), height(column + 1, row + 1, seed), x - column);
  return blend(north, south, y - row);
}
