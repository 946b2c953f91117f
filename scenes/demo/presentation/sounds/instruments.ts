import { type Sound, type SoundOptions, synth } from 'runegate/browser';

const RATE = 22_050;
const TURN = Math.PI * 2;

/** Adds one sound to a tape. What runs off the end comes round to the start, so that a loop has no seam. */
export type Voice = (tape: Float32Array) => void;

/** The frequency of a step of the demo's one scale, D major pentatonic, in which no two notes clash. 0 is D4. */
export function note(step: number): number {
  const octave = Math.floor(step / 5);
  return 293.66 * 2 ** (octave + ([0, 2, 4, 7, 9][step - octave * 5] ?? 0) / 12);
}

/** A voice that starts `at` a time, rises until `peak` of the way through, and then dies away. */
function voice(at: number, seconds: number, gain: number, peak: number, fill: (wave: Float32Array) => void): Voice {
  return (tape) => {
    const wave = new Float32Array(seconds * RATE);
    fill(wave);
    let index = Math.floor(at * RATE) % tape.length;
    for (let sample = 0; sample < wave.length; sample++) {
      const share = sample / wave.length;
      const level = share < peak ? share / peak : (1 - share) / (1 - peak);
      tape[index] =
        (tape[index] ?? 0) + (wave[sample] ?? 0) * gain * level * level * (share < peak ? 3 - 2 * level : level);
      if (++index === tape.length) index = 0;
    }
  };
}

/** A pure tone, struck unless it has a later `peak`. */
export function tone(at: number, seconds: number, pitch: number, gain = 1, peak = 0.004 / seconds): Voice {
  return voice(at, seconds, gain, peak, (wave) => {
    // Each sample of a sine follows from the two before it, which is several times quicker than Math.sin.
    const spring = 2 * Math.cos((TURN * pitch) / RATE);
    let now = 0;
    let before = -Math.sin((TURN * pitch) / RATE);
    for (let sample = 0; sample < wave.length; sample++) {
      const next = spring * now - before;
      before = now;
      now = next;
      wave[sample] = next;
    }
  });
}

/** A tone that slides from one pitch to another. */
export function glide(at: number, seconds: number, [from, to]: [number, number], gain = 1, peak = 0.1): Voice {
  return voice(at, seconds, gain, peak, (wave) => {
    for (let sample = 0; sample < wave.length; sample++) {
      wave[sample] = Math.sin((TURN * sample * (from + ((to - from) * sample) / wave.length / 2)) / RATE);
    }
  });
}

/** Noise in a band that slides from one pitch to another: wind, paper, gravel. */
export function breath(at: number, seconds: number, [from, to]: [number, number], gain = 1, peak = 0.1): Voice {
  return voice(at, seconds, gain, peak, (wave) => {
    let low = 0;
    let band = 0;
    for (let sample = 0; sample < wave.length; sample++) {
      const width = Math.min(0.9, (TURN * (from + ((to - from) * sample) / wave.length)) / RATE);
      low += width * band;
      band += width * (Math.random() * 2 - 1 - low - band * 0.9);
      wave[sample] = band / Math.sqrt(width);
    }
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

/** Adds to a tape a copy of itself, `seconds` later. */
function reflect(tape: Float32Array, seconds: number, gain: number, loop: boolean): void {
  const delay = Math.floor(seconds * RATE);
  const late = new Float32Array(tape.length);
  late.set(tape.subarray(0, -delay), delay);
  if (loop) late.set(tape.subarray(-delay));
  for (let index = 0; index < tape.length; index++) tape[index] = (tape[index] ?? 0) + (late[index] ?? 0) * gain;
}

function loudest(tape: Float32Array): number {
  let peak = 0;
  for (let index = 0; index < tape.length; index++) peak = Math.max(peak, Math.abs(tape[index] ?? 0));
  return peak;
}

/** How long a sound takes to come back from each wall. No delay is a multiple of another, so the echoes blur. */
const WALLS = [0.043, 0.101, 0.233, 0.389];

/** Records voices together. Every recording peaks at the same level, so that `volume` alone says how loud it is. */
export function record({ echo = 0, loop = false, ...options }: Recording, ...voices: (Voice | Voice[])[]): Sound {
  return synth(options, () => {
    const tape = new Float32Array(Math.ceil(options.seconds * RATE));
    for (const play of voices.flat()) play(tape);
    if (echo > 0) for (const delay of WALLS) reflect(tape, delay, echo * 0.62, loop);
    const peak = loudest(tape);
    return (seconds) => {
      const fade = loop ? 1 : Math.min(1, (1 - seconds / options.seconds) * 8);
      return ((tape[Math.round(seconds * RATE)] ?? 0) / peak) * 0.9 * fade;
    };
  });
}
