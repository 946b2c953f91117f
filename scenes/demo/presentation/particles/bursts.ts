// What flies out once, when something happens.
import type { Particles } from 'runegate/browser';
import { palette } from '../paint/palette.ts';
import { glint, rune } from '../pictures/magic.ts';
import { petal } from '../pictures/plants.ts';

/** A handful of glints, thrown up from waist height. */
export const sparkle = (color: string, count = 12): Particles => ({
  picture: glint,
  color,
  count,
  life: [0.5, 1.1],
  size: [0.2, 0.5],
  y: -0.9,
  speed: [1, 2.6],
  gravity: 1.5,
  spin: [-3, 3],
  glow: true,
});

/** The runes that fly from a reader who has understood them. */
export const understanding: Particles[] = [0, 1, 2, 3].map((index) => ({
  picture: rune(index),
  color: [palette.gold, palette.rune],
  count: 5,
  life: [1.2, 2.2],
  size: [0.34, 0.6],
  y: -1.1,
  speed: [0.8, 2],
  gravity: -1,
  spin: [-1, 1],
  glow: true,
}));

export const stoneDust: Particles = {
  color: [palette.sand, palette.cream],
  count: 34,
  life: [0.6, 1.4],
  size: [0.5, 1.2],
  x: [-2.2, 2.2],
  y: [-0.9, 0],
  speed: [0.3, 1.2],
  direction: [-Math.PI, 0],
};

export const soot: Particles = {
  color: [palette.bedrock, palette.plum],
  count: 16,
  life: [0.4, 0.9],
  size: [0.3, 0.6],
  y: -0.8,
  speed: [1, 2.4],
};

export const confetti: Particles = {
  picture: petal,
  color: [palette.rose, palette.gold, palette.cream, palette.rune],
  count: 90,
  life: [2, 3.6],
  size: [0.16, 0.28],
  y: -2.4,
  speed: [1.5, 5],
  direction: [-Math.PI, 0],
  gravity: 2.6,
  spin: [-6, 6],
};
