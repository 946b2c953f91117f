import { breath, bronze, chime, glide, harp, note, record, run, tone, type Voice, wood } from './instruments.ts';

const thud = (at: number, gain = 1): Voice[] => [
  glide(at, 0.3, [130, 50], gain, 0.02),
  breath(at, 0.2, [900, 300], gain * 0.5, 0.02),
];
const swell = (at: number, seconds: number, steps: number[]): Voice[] =>
  steps.map((step) => tone(at, seconds, note(step), 0.4, 0.3));

export const steps = {
  grass: record(
    { seconds: 0.14, volume: 0.1, vary: 0.18, range: 10 },
    breath(0, 0.13, [1700, 800], 1, 0.14),
    glide(0, 0.07, [130, 70], 0.6),
  ),
  stone: record(
    { seconds: 0.6, echo: 0.2, volume: 0.12, vary: 0.14, range: 12 },
    breath(0, 0.05, [2200, 1000], 0.8, 0.04),
    wood(0, 190, 0.5),
  ),
};

/** A page, opened or turned. */
export const rustle = record(
  { seconds: 0.4, volume: 0.22, vary: 0.1 },
  breath(0, 0.14, [1400, 2800], 0.7, 0.4),
  breath(0.1, 0.28, [3000, 1600], 1, 0.2),
);

export const learning = {
  level: record(
    { seconds: 3.2, echo: 0.5, volume: 0.5 },
    run(harp, 0, 0.075, [0, 2, 3, 5, 7, 8, 10]),
    swell(0.1, 2.6, [-5, 0, 3]),
  ),
  word: record({ seconds: 1.2, echo: 0.3, volume: 0.2 }, chime(0, note(5))),
  confirmed: record({ seconds: 2, echo: 0.4, volume: 0.42 }, run(chime, 0, 0.13, [5, 7, 8, 10])),
  lost: record({ seconds: 2, echo: 0.4, volume: 0.3 }, run(harp, 0, 0.12, [4, 2, -1])),
};

/** The murmur that goes with a speech bubble. */
export const voice = record(
  { seconds: 0.4, volume: 0.16, vary: 0.05 },
  [330, 392, 349].map((pitch, index) => glide(index * 0.1, 0.12, [pitch, pitch * 1.12], 1, 0.25)),
);

export const goods = {
  take: record(
    { seconds: 0.4, volume: 0.34, vary: 0.06 },
    breath(0, 0.08, [2000, 1200], 0.3),
    run(wood, 0.02, 0.07, [3, 5]),
  ),
  drop: record({ seconds: 0.32, volume: 0.3, vary: 0.1 }, thud(0)),
  trade: record({ seconds: 1.4, volume: 0.36 }, run(wood, 0, 0.06, [0, 3]), run(chime, 0.12, 0.09, [8, 10], 0.8)),
  refuse: record({ seconds: 0.4, volume: 0.26 }, run(wood, 0, 0.12, [-1, -3])),
};

export const body = {
  hurt: record({ seconds: 0.4, volume: 0.45, vary: 0.1 }, thud(0), glide(0, 0.22, [520, 190], 0.6, 0.04)),
  faint: record({ seconds: 2.8, echo: 0.5, volume: 0.4 }, run(harp, 0, 0.2, [4, 2, -1, -6])),
  revive: record({ seconds: 2.6, echo: 0.5, volume: 0.4 }, run(harp, 0, 0.14, [-2, 0, 3, 5])),
};

export const story = {
  goal: record({ seconds: 2.2, echo: 0.3, volume: 0.3 }, run(harp, 0, 0.14, [3, 5]), chime(0.28, note(8), 0.5)),
  friend: record({ seconds: 2.2, echo: 0.5, volume: 0.36 }, run(chime, 0, 0.1, [7, 8, 7, 10, 12])),
  dig: record(
    { seconds: 0.7, volume: 0.36, vary: 0.08 },
    [0, 0.11, 0.19, 0.34].flatMap((at) => [...wood(at, 340 - at * 400), breath(at, 0.1, [1800, 900])]),
  ),
  ending: record(
    { seconds: 8, echo: 0.6, volume: 0.55 },
    run(harp, 0, 0.36, [5, 4, 3, 2, 3, 4, 7, 6, 5]),
    swell(0, 3.4, [-6, -3, -1]),
    swell(2.6, 5, [-5, -2, 0, 2]),
    run(chime, 3.3, 0.11, [5, 7, 8, 10, 12, 13, 15], 0.4),
  ),
};

export const bells = {
  /** The lowest bell. The rest are this one, played higher. */
  stroke: record({ seconds: 4, echo: 0.5, volume: 0.55, range: 30 }, bronze(0, note(0))),
  right: record({ seconds: 5.5, echo: 0.6, volume: 0.55, range: 30 }, run(bronze, 0.6, 0.2, [0, 2, 3, 5, 7])),
  wrong: record(
    { seconds: 3, echo: 0.5, volume: 0.4, range: 30 },
    tone(0.6, 2, 147),
    tone(0.6, 2, 156),
    tone(0.6, 1.4, 208),
    thud(0.6),
  ),
};

/** The sounds of a portal's timeline, by the names that its state graph gives them. */
export const portal = {
  portalOpen: record(
    { seconds: 1.8, echo: 0.4, volume: 0.45 },
    breath(0, 1.3, [160, 1800], 0.8, 0.7),
    glide(0, 1.2, [73, 294], 0.5, 0.7),
  ),
  portalFlash: record({ seconds: 2.4, echo: 0.6, volume: 0.5 }, thud(0), run(chime, 0, 0.03, [5, 8, 10, 12], 0.5)),
  portalClose: record(
    { seconds: 1.5, echo: 0.4, volume: 0.4 },
    breath(0, 1, [1600, 140], 0.8, 0.2),
    glide(0, 0.9, [294, 73], 0.5, 0.2),
  ),
  portalPlace: record({ seconds: 0.9, echo: 0.2, volume: 0.5 }, thud(0), thud(0.14, 0.5)),
  portalBuild: record(
    { seconds: 2.4, echo: 0.3, volume: 0.55 },
    breath(0, 0.6, [180, 320], 0.8, 0.6),
    thud(0.2),
    thud(0.45),
    run(harp, 0.5, 0.1, [0, 3, 5], 0.5),
  ),
  portalComplete: record(
    { seconds: 5, echo: 0.6, volume: 0.6, range: 30 },
    thud(0, 1.5),
    swell(0, 4, [-5, -2, 0, 2]),
    run(harp, 0.2, 0.09, [0, 2, 3, 5, 7, 8, 10, 12], 0.6),
    bronze(1, note(5), 0.6),
  ),
};
