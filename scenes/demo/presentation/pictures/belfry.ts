import { at, carve, flat, line, rod, shadow, solid, wash } from '../paint/brushes.ts';
import { chance } from '../paint/chance.ts';
import { masonry } from '../paint/masonry.ts';
import { lit, palette, shade, thin } from '../paint/palette.ts';
import { type Canvas, family, picture, TURN, wave } from '../paint/picture.ts';
import { block, leaf, oval } from '../paint/shapes.ts';
import { mirrored } from './faces.ts';

/** The emblems of the bells, 56 across. Each differs from the rest in outline as well as in colour. */
const emblems = {
  sun(c: Canvas) {
    for (let ray = 0; ray < 8; ray++)
      at(c, { turn: (ray / 8) * TURN }, () => flat(c, 'M-5 -17L0 -29L5 -17Z', palette.flame));
    flat(c, oval(0, 0, 14), lit(palette.gold, 0.3));
  },
  moon: (c: Canvas) => flat(c, 'M6 -25A25 25 0 1 0 23 10A20 20 0 0 1 6 -25Z', palette.cream),
  star: (c: Canvas) =>
    flat(c, 'M0 -28L7 -10L27 -9L11 4L17 23L0 12L-17 23L-11 4L-27 -9L-7 -10Z', lit(palette.gold, 0.6)),
  rain(c: Canvas) {
    flat(c, 'M-16 1a9 9 0 0 1 -1 -18a14 14 0 0 1 26 -3a11 11 0 1 1 6 21Z', palette.cream);
    for (const x of [-13, 0, 13]) flat(c, `M${x} ${x ? 6 : 10}q10 16 0 16q-10 0 0 -16`, '#7cc8ff');
  },
};

/** The emblem on a bell. */
export type Sign = keyof typeof emblems;

/** How far above the ground a bell hangs, and its emblem stands. */
export const BELL_HEIGHTS = { pivot: 170, emblem: 218 };

/** The arch that a bell hangs in. */
export const bellArch = picture({
  box: [-98, -272, 106, 30],
  paint(c) {
    const random = chance(1);
    shadow(c, 86, 22);
    for (const x of [-64, 64]) {
      masonry(c, random, block(x - 13, -176, 26, 170), [x, -90, 13, 84]);
      masonry(c, random, block(x - 20, -20, 40, 26), [x, -8, 20, 12]);
    }
    masonry(c, random, 'M-90 -196Q0 -184 90 -196L82 -168H-82Z', [0, -180, 84, 12]);
    solid(c, oval(0, -BELL_HEIGHTS.emblem, 45), palette.gold, 4);
    flat(c, oval(0, -BELL_HEIGHTS.emblem, 39), palette.bedrock);
  },
});

/** An emblem, about its middle. */
export const emblem = family((sign: Sign) => ({
  box: [-38, -38, 38, 38],
  paint: (c) => at(c, { scale: 1.2 }, () => emblems[sign](c)),
}));

function bronzeBell(c: Canvas, swing: number): void {
  const bronze = '#c9923f';
  at(c, { turn: swing * 0.6 }, () => {
    rod(c, 'M0 0V104', palette.iron, 5);
    solid(c, oval(0, 107, 8), palette.iron, 2);
  });
  at(c, { turn: swing }, () =>
    solid(c, 'M0 16Q26 16 27 52Q28 80 42 94Q0 108 -42 94Q-28 80 -27 52Q-26 16 0 16Z', bronze, 9, () => {
      line(c, 'M-30 40Q0 48 30 40M-38 82Q0 94 38 82', shade(bronze, 0.5), 2.4);
      line(c, 'M-15 32Q-18 56 -20 74', thin(palette.sun, 0.7), 4);
    }),
  );
}

/** A bell, hanging from the origin. */
export const bell = picture({ box: [-50, -8, 50, 124], paint: (c) => bronzeBell(c, 0) });

/** A bell that has been struck, and swings to rest. */
export const ringingBell = picture({
  box: [-84, -8, 84, 124],
  frames: 36,
  seconds: 1.9,
  loop: false,
  paint: (c, phase) => bronzeBell(c, wave(phase * 2.5) * (1 - phase) * 0.42),
});

/** The table on which the heart appears. */
export const altar = picture({
  box: [-106, -118, 116, 36],
  paint(c) {
    const random = chance(2);
    shadow(c, 96, 26);
    masonry(c, random, block(-88, -18, 176, 28), [0, -4, 88, 14]);
    masonry(c, random, 'M-62 -14L-52 -70H52L62 -14Z', [0, -42, 56, 28], () => {
      for (const index of [-2, -1, 1, 2]) carve(c, index + 2, { x: index * 20, y: -36 });
      flat(c, 'M0 -42q8 -10 11 0q0 8 -11 15q-11 -7 -11 -15q3 -10 11 0', palette.rose);
    });
    masonry(c, random, 'M-66 -102H66L78 -76V-62H-78V-76Z', [0, -82, 72, 20], () => {
      flat(c, 'M-66 -102H66L78 -76H-78Z', thin(palette.sun, 0.3));
      flat(c, oval(0, -89, 26, 8), thin(palette.dusk, 0.55));
    });
  },
});

/** An iron bowl of coals on three legs. */
export const brazier = picture({
  box: [-50, -104, 54, 20],
  paint(c) {
    shadow(c, 38, 13);
    rod(c, 'M0 -56V8', palette.iron, 6);
    mirrored(c, () => rod(c, 'M14 -58Q10 -24 28 -4q6 4 8 -4', palette.iron, 6));
    solid(c, 'M-40 -86Q-34 -52 0 -52Q34 -52 40 -86Z', palette.iron, 6, () =>
      line(c, 'M-40 -76Q0 -60 40 -76', palette.gold, 3),
    );
    solid(c, oval(0, -86, 40, 11), palette.iron, 1, () => flat(c, oval(0, -85, 33, 8), palette.poppy));
  },
});

/** A fire, from its foot. */
export const flame = picture({
  box: [-46, -104, 46, 10],
  frames: 10,
  seconds: 0.8,
  paint(c, phase) {
    for (const [size, colours] of [
      [1, [palette.poppy, palette.rust]],
      [0.66, [palette.rust, palette.gold]],
      [0.36, [palette.gold, palette.sun]],
    ] as const) {
      for (const side of [-1, 1, 0]) {
        const sway = wave(phase + side * 0.3 + size);
        const length = (side ? 58 : 86) * size * (1 + wave(phase * 2 + side * 0.37) * 0.13);
        flat(
          c,
          leaf(side * 11 * size, 5, length, -1.57 + side * 0.16 + sway * 0.12, 0.4),
          wash(c, -length, 0, ...colours),
        );
      }
    }
  },
});
