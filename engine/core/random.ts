import { digest } from './hash.ts';

export type RandomState = [number, number, number, number];

/** A seeded stream of random numbers (sfc32). It uses 32-bit integers alone, so it is the same on every engine. */
export class Random {
  /** @internal False until the first draw: a stream that was only looked at is in no save. */
  drawn = false;
  readonly #words = new Int32Array(4);
  readonly #guard: (() => void) | undefined;

  /** @internal `guard` runs before each draw, and throws where drawing is not allowed. */
  constructor(seed: string, guard?: () => void) {
    this.#words.set([...digest(seed), digest(`${seed}/`)[0], 1]);
    for (let round = 0; round < 12; round++) this.#step();
    this.#guard = guard;
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    this.#guard?.();
    this.drawn = true;
    return this.#step() / 0x1_0000_0000;
  }

  /** From `min` up to, but not including, `max`. */
  range(min: number, max: number): number {
    return min + this.next() * (max - min);
  }

  /** A whole number from `min` to `max`, both included. */
  int(min: number, max: number): number {
    return min + Math.floor(this.next() * (max - min + 1));
  }

  /** True with the given probability. */
  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** One of the choices, or undefined when there are none. */
  pick<Choices extends readonly [unknown, ...unknown[]]>(choices: Choices): Choices[number];
  pick<Choice>(choices: readonly Choice[]): Choice | undefined;
  pick<Choice>(choices: readonly Choice[]): Choice | undefined {
    return choices[this.int(0, choices.length - 1)];
  }

  /** A copy of the list in random order. */
  shuffle<Item>(items: readonly Item[]): Item[] {
    const left = [...items];
    return items.flatMap(() => left.splice(this.int(0, left.length - 1), 1));
  }

  /** @internal */
  save(): RandomState {
    return [...this.#words] as RandomState;
  }

  /** @internal */
  load(state: RandomState): this {
    this.#words.set(state);
    this.drawn = true;
    return this;
  }

  #step(): number {
    const words = this.#words;
    const b = words[1] as number;
    const c = words[2] as number;
    const counter = words[3] as number;
    const result = ((words[0] as number) + b + counter) | 0;
    words[0] = b ^ (b >>> 9);
    words[1] = c + (c << 3);
    words[2] = ((c << 21) | (c >>> 11)) + result;
    words[3] = counter + 1;
    return result >>> 0;
  }
}
