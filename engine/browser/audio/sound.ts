/** How a sound plays. */
export interface SoundOptions {
  /** From 0 to 1. The default is 1. */
  volume?: number;
  /** The distance at which a placed sound falls silent. The default is 16. */
  range?: number;
  /** The share by which the pitch differs from one playing to the next. */
  vary?: number;
}

/** Gives the sample, from -1 to 1, at a time in seconds. It is called in order, 22,050 times for each second. */
export type Wave = (seconds: number) => number;

/** A sound. It is only a description: each game loads its own copy, and frees it. */
export interface Sound extends Required<SoundOptions> {
  readonly kind: 'sound';
  /** The addresses of one recording in several formats, or the recipe of a wave. */
  readonly source: readonly string[] | { seconds: number; start(): Wave };
}

const DEFAULTS = { kind: 'sound', volume: 1, range: 16, vary: 0 } as const;

/** A sound from a file. Of several addresses, the first that the browser can play is used. */
export function soundFile(url: string | readonly string[], options: SoundOptions = {}): Sound {
  return { ...DEFAULTS, ...options, source: typeof url === 'string' ? [url] : url };
}

/** A sound made in code. `start` returns the wave, and is the place for the state of filters and oscillators. */
export function synth({ seconds, ...options }: SoundOptions & { seconds: number }, start: () => Wave): Sound {
  if (!(seconds > 0 && seconds <= 120)) throw new Error(`A synthesised sound lasts up to 120 seconds, not ${seconds}.`);
  return { ...DEFAULTS, ...options, source: { seconds, start } };
}
