import { at, carve, flat, glow, line, rod, shadow, solid } from '../paint/brushes.ts';
import { lit, palette, shade, thin } from '../paint/palette.ts';
import { type Canvas, family, TURN, wave } from '../paint/picture.ts';
import { block, leaf, oval, star } from '../paint/shapes.ts';
import { mirrored } from './faces.ts';
import { shard, toadstool } from './fungi.ts';

const gleam = (c: Canvas, x: number, y: number): void => flat(c, oval(x, y, 3.4, 2.2, -0.7), thin(palette.cream, 0.9));

/** Everything that can be carried, by prefab id. Each fits a square of 64 about the origin. */
export const items = {
  berry(c: Canvas) {
    for (const angle of [-2.7, -0.6]) solid(c, leaf(0, -12, 25, angle), palette.grass, 2);
    for (const [x, y] of [[-11, 1] as const, [11, 2] as const, [0, 15] as const]) {
      solid(c, oval(x, y, 11.5), palette.poppy, 4, () => gleam(c, x - 4, y - 4));
    }
  },
  flower(c: Canvas) {
    for (const angle of [0.9, 2.3]) solid(c, leaf(0, 2, 33, angle, 0.3), palette.moss, 2);
    for (let petal = 0; petal < 5; petal++) solid(c, leaf(0, 0, 27, (petal / 5 - 0.25) * TURN, 0.62), '#f4f3ff', 3);
    solid(c, oval(0, 0, 5.5), palette.gold, 2);
  },
  amber(c: Canvas) {
    solid(c, 'M2 -27Q8 -12 17 -2Q26 22 0 26Q-24 22 -17 0Q-6 -12 2 -27Z', '#f59e2c', 5, () => {
      glow(c, 2, 12, 22, palette.sun, 1);
      gleam(c, -8, 0);
    });
  },
  stone(c: Canvas) {
    solid(c, 'M-26 -10L-4 -21L26 -13V12L5 24L-26 14Z', palette.stone, 1, () => {
      flat(c, 'M-26 -10L-4 -21L26 -13L5 -2Z', lit(palette.stone, 0.5));
      flat(c, 'M5 -2L26 -13V12L5 24Z', shade(palette.stone));
      line(c, 'M-18 -6l3 7l-3 5M-6 10l5 2', shade(palette.stone, 0.5), 1.5);
    });
  },
  mushroom: (c: Canvas) => at(c, { y: 26, scale: 0.92 }, () => toadstool(c, palette.rune)),
  crystal(c: Canvas) {
    at(c, { x: -7, y: 25, turn: -0.5, scale: 0.34, wide: 1.3 }, () => shard(c, palette.amethyst));
    at(c, { x: -3, y: 26, turn: 0.25, scale: 0.56, wide: 1.3 }, () => shard(c, palette.amethyst));
  },
  satchel(c: Canvas) {
    rod(c, 'M-18 -6Q-16 -27 0 -27Q16 -27 18 -6', palette.leather, 3);
    solid(c, block(-25, -11, 50, 36, 10), palette.wood, 5, () =>
      solid(c, block(-28, -20, 56, 28, 12), palette.leather),
    );
    solid(c, block(-4, 3, 8, 10, 2), palette.gold, 2);
  },
  grammar: (c: Canvas) =>
    at(c, { turn: -0.12 }, () => {
      solid(c, block(-18, -20, 39, 46), palette.parchment, 3);
      solid(c, block(-21, -25, 40, 45), palette.indigo, 4, () => {
        line(c, 'M-14 -26v48', shade(palette.indigo, 0.7));
        line(c, block(-9, -19, 23, 33, 2), palette.gold, 1.4);
        carve(c, 0, { x: 2, y: -2 }, palette.gold);
      });
    }),
  letter: (c: Canvas) =>
    at(c, { turn: -0.6 }, () => {
      solid(c, block(-27, -10, 52, 20), palette.parchment, 4);
      solid(c, oval(25, 0, 5, 10), palette.sand, 1, () => line(c, oval(25, 0, 1.6, 4), palette.wood, 1.5));
      rod(c, 'M-2 -10V10l-7 11M-2 10l5 12', palette.poppy, 3.5);
      solid(c, oval(-2, 2, 6), palette.poppy, 2);
    }),
  teapot(c: Canvas) {
    rod(c, 'M-16 -4Q-30 -8 -27 5Q-25 13 -15 14M14 12Q24 10 24 0L28 -7', palette.cream, 4);
    solid(c, oval(0, -17, 3.4), palette.indigo, 1);
    solid(c, oval(0, 6, 20, 19), palette.cream, 5, () => {
      line(c, 'M-22 -8Q0 -2 22 -8', palette.indigo, 3);
      for (const x of [-11, 0, 11]) flat(c, star(x, 9, 6), palette.indigo);
    });
  },
  keystone: (c: Canvas) =>
    solid(c, 'M-23 -21Q0 -29 23 -21L13 25Q0 21 -13 25Z', palette.stone, 6, () =>
      carve(c, 5, { y: -2, scale: 1.6 }, palette.rune),
    ),
  heartstone(c: Canvas) {
    glow(c, 0, 0, 32, palette.rose, 1);
    solid(c, 'M0 -12L11 -22L24 -14L25 1L0 26L-25 1L-24 -14L-11 -22Z', '#f2608a', 3, () => {
      flat(c, 'M0 -3L10 -11L15 -1L0 14L-15 -1L-10 -11Z', lit(palette.rose, 0.4));
      mirrored(c, () => line(c, 'M10 -11L11 -22M15 -1L25 1M0 14V26', thin(palette.cream, 0.6), 1.2));
    });
    flat(c, star(-11, -11, 10), palette.cream);
  },
  key: (c: Canvas) =>
    at(c, { turn: -0.6 }, () => {
      rod(c, 'M0 -10V27M0 25h9M0 16h7', '#dfe6f2', 4.5);
      mirrored(c, () => {
        solid(c, leaf(0, -12, 17, 0.6, 0.6), '#dfe6f2', 1);
        solid(c, 'M0 -13Q8 -30 21 -26Q22 -10 0 -11Z', '#dfe6f2', 2, () => flat(c, oval(13, -20, 3), palette.flame));
      });
    }),
};

/** The id of an item. */
export type ItemId = keyof typeof items;

/** The id of every item. */
export const itemIds = Object.keys(items) as ItemId[];

/** An item as the panels show it. */
export const icon = family((id: ItemId) => ({ box: [-32, -32, 32, 32], paint: (c) => items[id](c) }));

/** An item lying in the world, where it bobs to catch the eye. */
export const dropped = family((id: ItemId) => ({
  box: [-44, -76, 44, 14],
  frames: 10,
  seconds: 1.8,
  paint(c, phase) {
    shadow(c, 22);
    at(c, { y: -31 + wave(phase) * 3, scale: 0.85 }, () => items[id](c));
    flat(c, star(20, -54, Math.max(0, wave(phase)) * 12), palette.sun);
  },
}));
