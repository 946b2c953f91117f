import { chance } from '../paint/chance.ts';
import { breath, chime, glide, harp, note, record, run, tone, type Voice } from './instruments.ts';

/** Voices at `count` times spread over a loop of `seconds`, each up to `stray` of a gap late. */
function spread(
  seconds: number,
  count: number,
  stray: number,
  play: (at: number, luck: number) => Voice | Voice[],
): Voice[] {
  const random = chance(seconds, count);
  return Array.from({ length: count }, (_, index) =>
    play(((index + random(0, stray)) * seconds) / count, random()),
  ).flat();
}

const birdsong = (at: number, luck: number): Voice[] =>
  Array.from({ length: 2 + luck * 4 }, (_, call) => {
    const pitch = 2300 + luck * 1400 + (call % 2) * 320;
    return glide(at + call * (0.2 - luck * 0.09), 0.11, [pitch, pitch * (luck < 0.5 ? 1.3 : 0.76)], 0.14, 0.35);
  });

/** A slow tune: a bar for each phrase, over a broken chord on its root. */
const tune = (bar: number, phrases: [root: number, steps: number[]][]): Voice[] =>
  phrases.flatMap(([root, steps], index) => [
    ...run(harp, index * bar, bar / 8, [root, root + 3, root + 5], 0.26),
    ...run(harp, (index + 3 / 8) * bar, bar / 8, steps, 0.34),
  ]);

/** Wind, birds and a harp. */
export const valeAir = record(
  { seconds: 48, loop: true, echo: 0.4, volume: 0.26 },
  spread(48, 8, 0.4, (at, luck) => breath(at, 10, [300 + luck * 300, 700 - luck * 300], 0.08, 0.45)),
  spread(48, 11, 0.9, birdsong),
  // biome-ignore format: the tune, in two lines
  tune(4.8, [
    [-5, [5, 4, 3]], [-6, [2, 3, 4, 2]], [-7, [1, 2, 1]], [-5, [0]],
    [-6, [4, 5, 7, 6]], [-5, [5, 3, 2]], [-7, [3, 2, 1, -1]], [-5, [0]],
  ]),
);

/** A drone, dripping water and far-off chimes. */
export const caveAir = record(
  { seconds: 36, loop: true, echo: 0.8, volume: 0.28 },
  spread(36, 6, 0, (at, luck) => [
    tone(at, 12, note(-6), 0.12, 0.4),
    tone(at, 9, note(luck < 0.5 ? -3 : -2), 0.07, 0.5),
  ]),
  spread(36, 4, 0.5, (at) => breath(at, 11, [130, 220], 0.1, 0.5)),
  spread(36, 14, 1, (at, luck) => glide(at, 0.07, [700 + luck * 700, 1500 + luck * 1200], 0.3)),
  spread(36, 4, 0.3, (at, luck) => run(chime, at, 0.8, luck < 0.5 ? [4, 2, 3] : [7, 5, 4], 0.22)),
);

/** Lapping water and frogs. */
export const pondLife = record(
  { seconds: 9, loop: true, volume: 0.3, range: 14 },
  spread(9, 7, 0.7, (at, luck) => breath(at, 1.8, [500, 900 + luck * 600], 0.14, 0.3)),
  spread(9, 3, 0.8, (at, luck) =>
    [0, 1, 2, 3, 4].map((pulse) => glide(at + pulse * 0.04, 0.04, [380 + luck * 160, 560], 0.3)),
  ),
);

export const crackle = record(
  { seconds: 4, loop: true, volume: 0.24, range: 7 },
  spread(4, 4, 0, (at) => breath(at, 2.6, [180, 240], 0.2, 0.4)),
  spread(4, 26, 1, (at, luck) => breath(at, 0.02, [2800, 1800], luck * luck)),
);

export const snoring = record(
  { seconds: 3.4, loop: true, volume: 0.3, range: 9 },
  spread(1.2, 30, 0, (at) => glide(at, 0.05, [110 + at * 30, 150], Math.sin(at * 2.6))),
  breath(1.6, 1.4, [900, 500], 0.2, 0.3),
);

/** A portal at rest. */
export const portalHum = record(
  { seconds: 6, loop: true, volume: 0.12, range: 9 },
  spread(6, 3, 0, (at) => [-5, -2, 0].map((step) => tone(at, 5, note(step), 1, 0.35))),
);

/** A portal that stands open. */
export const portalRoar = record(
  { seconds: 3, loop: true, echo: 0.5, volume: 0.34 },
  spread(3, 4, 0, (at) => [breath(at, 1.8, [200, 900], 0.5, 0.5), tone(at, 2, note(-5), 0.2, 0.4)]),
  spread(3, 12, 0.3, (at, luck) => chime(at, note(8 + Math.floor(luck * 5)), 0.09)),
);
