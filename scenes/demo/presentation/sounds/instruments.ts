import { type Sound, type SoundOptions, synth } from 'runegate/browser';
import { chance } from '../paint/chance.ts';

const RATE = 22_050;
const TURN = Math.PI * 2;

/** Adds one sound to a tape. What runs off the end comes round to the start, so that a loop has no seam. */
export type Voice = (tape: Float32Array) => void;

/** The frequency of a step of the demo's one scale, D major pentatonic, in which no two notes clash. 0 is D4. */
export function note(step: number): number {
  const octave = Math.floor(step / 5);
  return 293.66 * 2 ** (octave + ([0, 2, 4, 7, 9][step - octave * 5] ?? 0) / 12);
}

/** A voice that starts `at` a time. `start` gives its wave, as a function of the share of it that has played. */
function voice(at: number, seconds: number, start: () => (share: number) => number): Voice {
  return (tape) => {
    const [wave, first, length] = [start(), Math.floor(at * RATE), Math.floor(seconds * RATE)];
    for (let sample = 0; sample < length; sample++) {
      const index = (first + sample) % tape.length;
      tape[index] = (tape[index] ?? 0) + wave(sample / length);
    }
  };
}

/** Rises until `peak` of the way through, then dies away. */
const envelope = (share: number, peak: number): number => {
  const level = share < peak ? share / peak : (1 - share) / (1 - peak);
  return level * level * (share < peak ? 3 - 2 * level : level);
};

/** A pure tone, struck unless it has a later `peak`. */
export function tone(at: number, seconds: number, pitch: number, gain = 1, peak = 0.004 / seconds): Voice {
  return voice(at, seconds, () => {
    // Each sample of a sine follows from the two before it, which is several times quicker than Math.sin.
    const step = (TURN * pitch) / RATE;
    const spring = 2 * Math.cos(step);
    let [now, before] = [0, -Math.sin(step)];
    return (share) => {
      const next = spring * now - before;
      before = now;
      now = next;
      return now * gain * envelope(share, peak);
    };
  });
}

/** A tone that slides from one pitch to another. */
export function glide(at: number, seconds: number, [from, to]: [number, number], gain = 1, peak = 0.1): Voice {
  return voice(at, seconds, () => {
    let angle = 0;
    return (share) => {
      angle += (TURN * (from + (to - from) * share)) / RATE;
      return Math.sin(angle) * gain * envelope(share, peak);
    };
  });
}

/** Noise in a band that slides from one pitch to another: wind, paper, gravel. */
export function breath(at: number, seconds: number, [from, to]: [number, number], gain = 1, peak = 0.1): Voice {
  return voice(at, seconds, () => {
    const random = chance(at * 1000, from);
    let [low, band] = [0, 0];
    return (share) => {
      const width = Math.min(0.9, (TURN * (from + (to - from) * share)) / RATE);
      low += width * band;
      band += width * (random(-1, 1) - low - band * 0.9);
      return (band / Math.sqrt(width)) * gain * envelope(share, peak);
    };
  });
}

/** Makes an instrument of its overtones, each a multiple of the pitch with a loudness and a share of the length. */
const struck =
  (length: number, ...overtones: [multiple: number, loudness: number, lasts: number][]) =>
  (at: number, pitch: number, gain = 1): Voice[] =>
    overtones
      .filter(([multiple]) => pitch * multiple < RATE / 2)
      .map(([multiple, loudness, lasts]) => tone(at, length * lasts, pitch * multiple, gain * loudness));

export const harp = struck(2, [1, 1, 1], [2, 0.36, 0.5], [3, 0.14, 0.3], [4, 0.05, 0.15]);
export const chime = struck(1.1, [1, 1, 1], [2.76, 0.2, 0.4], [5.4, 0.07, 0.15]);
export const wood = struck(0.22, [1, 1, 1], [3.9, 0.3, 0.3]);
export const bronze = struck(
  3.6,
  [0.5, 0.4, 1],
  [1, 1, 0.9],
  [1.004, 0.4, 0.9],
  [2, 0.5, 0.5],
  [2.4, 0.24, 0.3],
  [3, 0.2, 0.25],
  [4.2, 0.12, 0.1],
);

/** Plays steps of the scale one after another, `gap` seconds apart. */
export const run = (instrument: typeof harp, at: number, gap: number, steps: number[], gain = 1): Voice[] =>
  steps.flatMap((step, index) => instrument(at + index * gap, note(step), gain));

/** How a sound is recorded. */
export interface Recording extends SoundOptions {
  seconds: number;
  /** How much of it comes back from the walls, from 0 to 1. */
  echo?: number;
  /** A loop's echoes come round to its start. Any other sound fades out with them. */
  loop?: boolean;
}

function reverberate(tape: Float32Array, echo: number, loop: boolean): void {
  for (const [seconds, share] of [
    [0.043, 0.5],
    [0.101, 0.6],
    [0.233, 0.8],
    [0.389, 0.6],
  ] as const) {
    const [dry, delay] = [tape.slice(), Math.floor(seconds * RATE)];
    for (let index = loop ? 0 : delay; index < tape.length; index++) {
      tape[index] =
        (dry[index] ?? 0) + (dry[index < delay ? index - delay + tape.length : index - delay] ?? 0) * echo * share;
    }
  }
}

/** Records voices together. Every recording peaks at the same level, so that `volume` alone says how loud it is. */
export function record({ echo = 0, loop = false, ...options }: Recording, ...voices: (Voice | Voice[])[]): Sound {
  return synth(options, () => {
    const tape = new Float32Array(Math.ceil(options.seconds * RATE));
    for (const play of voices.flat()) play(tape);
    if (echo > 0) reverberate(tape, echo, loop);
    let peak = 0;
    for (let index = 0; index < tape.length; index++) peak = Math.max(peak, Math.abs(tape[index] ?? 0));
    return (seconds) => {
      const fade = loop ? 1 : Math.min(1, (1 - seconds / options.seconds) * 8);
      return ((tape[Math.round(seconds * RATE)] ?? 0) / peak) * 0.9 * fade;
    };
  });
}
