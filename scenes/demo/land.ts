// The lie of the land, which the scene builds on and the presentation paints. It holds no text and no secret.

/** A place on the ground, in metres. y grows to the south. */
export interface Spot {
  readonly x: number;
  readonly y: number;
}

/** A round patch of ground. */
export interface Patch extends Spot {
  readonly radius: number;
}

/** One world's ground. Players walk anywhere from (0, 0) to (width, height), except in water. */
export interface Land {
  readonly width: number;
  readonly height: number;
  readonly waters: readonly Patch[];
  /** Stretches of ground with a look of their own. */
  readonly regions: Readonly<Record<string, Patch>>;
  /** Worn tracks, each a line through its points. */
  readonly paths: readonly (readonly Spot[])[];
}

/** Turns pairs of coordinates into spots. */
export const spots = (...pairs: [x: number, y: number][]): Spot[] => pairs.map(([x, y]) => ({ x, y }));

/** The vale: a clearing in the woods, with a ring road round its middle. */
export const surface = {
  width: 64,
  height: 48,
  waters: [{ x: 12, y: 31, radius: 5 }],
  regions: {
    arrival: { x: 32, y: 41, radius: 5 },
    marsh: { x: 13, y: 32, radius: 9 },
    meadow: { x: 13, y: 13, radius: 10 },
    ruins: { x: 32, y: 10, radius: 8 },
    pinewood: { x: 53, y: 37, radius: 10 },
    crags: { x: 55, y: 9, radius: 7 },
  },
  paths: [
    spots([32, 31], [26, 29.5], [23, 25], [26, 21], [32, 19], [38, 21], [41, 25], [38, 29.5], [32, 31]),
    spots([32, 42], [32.5, 36], [32, 31]),
    spots([26, 29.5], [23, 31.5], [20, 32]),
    spots([26, 21], [21, 17], [15, 13.5]),
    spots([32, 19], [32, 10]),
    spots([38, 21], [45, 17], [51, 14], [55, 9.5]),
    spots([38, 29.5], [45, 33], [52, 37]),
  ],
} as const satisfies Land;

/** The cave: one great hall, held up by pillars. */
export const cave = {
  width: 46,
  height: 36,
  waters: [{ x: 7, y: 14, radius: 3.5 }],
  regions: {
    landing: { x: 23, y: 29, radius: 5 },
    grotto: { x: 9, y: 20, radius: 8 },
    geode: { x: 38, y: 20, radius: 7 },
    belfry: { x: 23, y: 8, radius: 7 },
  },
  paths: [
    spots([23, 30], [23, 21], [23, 13]),
    spots([23, 23], [17, 21.5], [12, 19.5]),
    spots([23, 21], [31, 20], [37, 16]),
  ],
} as const satisfies Land;
