// What things give off for as long as they are in sight.
import type { Particles } from 'runegate/browser';
import { leaves } from '../paint/foliage.ts';
import { palette } from '../paint/palette.ts';
import { glint, rune } from '../pictures/magic.ts';
import { fallingLeaves, UPWARD } from './weather.ts';

export const blossom: Particles = {
  ...fallingLeaves,
  color: leaves.blossom.slice(2),
  count: 1.2,
  life: [2.5, 4],
  size: 0.15,
  x: [-1.5, 1.2],
  y: [-2.6, -1.6],
  direction: [0.8, 1.4],
};

export const fireflies: Particles = {
  color: [palette.flame, palette.sun],
  count: 4,
  life: [2, 4],
  size: [0.14, 0.26],
  x: [-2.6, 2.6],
  y: [-3.4, -0.4],
  speed: [0.1, 0.4],
  glow: true,
};

export const embers: Particles = {
  color: [palette.flame, palette.rust],
  count: 5,
  life: [0.7, 1.6],
  size: [0.07, 0.14],
  x: [-0.2, 0.2],
  y: -1.3,
  speed: [0.6, 1.3],
  direction: UPWARD,
  glow: true,
};

export const mothDust: Particles = {
  color: palette.flame,
  count: 5,
  life: [0.8, 1.5],
  size: [0.06, 0.14],
  x: [-0.2, 0.2],
  y: -1.25,
  gravity: 0.6,
  glow: true,
};

export const footDust: Particles = {
  color: palette.parchment,
  count: 7,
  life: 0.4,
  size: [0.14, 0.26],
  x: [-0.15, 0.15],
  speed: 0.3,
  direction: UPWARD,
};

export const twinkle: Particles = {
  picture: glint,
  count: 0.7,
  life: 0.8,
  size: [0.24, 0.42],
  x: [-0.5, 0.5],
  y: [-1, -0.3],
  spin: 1,
  glow: true,
};

/** Runes that rise from something with a lesson in it. */
export const risingRunes: Particles[] = [0, 1, 2].map((index) => ({
  picture: rune(index),
  color: palette.rune,
  count: 0.7,
  life: [1.6, 2.6],
  size: [0.26, 0.4],
  x: [-0.8, 0.8],
  y: [-1.9, -0.8],
  speed: [0.3, 0.6],
  direction: UPWARD,
  glow: true,
}));

/** Sparks that leave a portal whose middle is `rise` above the ground. */
export const portalSparks = (color: string, rise: number, count: number): Particles => ({
  picture: glint,
  color,
  count,
  life: [0.8, 1.7],
  size: [0.14, 0.36],
  x: [-0.8, 0.8],
  y: [-rise - 0.8, -rise + 0.8],
  speed: [0.4, 1.6],
  glow: true,
});
