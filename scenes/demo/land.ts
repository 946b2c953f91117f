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
  width: 80,
  height: 60,
  waters: [{ x: 16, y: 38, radius: 6 }],
  regions: {
    arrival: { x: 40, y: 50, radius: 6 },
    marsh: { x: 17, y: 39, radius: 11 },
    meadow: { x: 17, y: 17, radius: 12 },
    ruins: { x: 40, y: 13, radius: 10 },
    pinewood: { x: 66, y: 46, radius: 12 },
    crags: { x: 69, y: 12, radius: 9 },
  },
  paths: [
    spots([40, 39], [32, 37], [29, 31], [33, 26], [40, 24], [48, 26], [52, 31], [48, 37], [40, 39]),
    spots([40, 51], [39.5, 45], [40, 39]),
    spots([32, 37], [28, 39], [24.5, 39.5]),
    spots([33, 26], [26, 21], [18, 16.5]),
    spots([40, 24], [40, 14]),
    spots([48, 26], [57, 21], [64, 17], [68, 12.5]),
    spots([48, 37], [56, 41], [65, 46]),
  ],
} as const satisfies Land;

/** The cave: one great hall, held up by pillars. */
export const cave = {
  width: 56,
  height: 44,
  waters: [{ x: 9, y: 17, radius: 4 }],
  regions: {
    landing: { x: 28, y: 36, radius: 6 },
    grotto: { x: 11, y: 24, radius: 10 },
    geode: { x: 47, y: 24, radius: 9 },
    belfry: { x: 28, y: 9, radius: 9 },
  },
  paths: [
    spots([28, 38], [28, 26], [28, 15]),
    spots([28, 28], [20, 26], [13, 23]),
    spots([28, 26], [38, 24], [46, 19]),
  ],
} as const satisfies Land;
