import type { Particles } from 'runegate/browser';
import { leaves } from './paint/foliage.ts';
import { palette } from './paint/palette.ts';
import { glint, rune } from './pictures/magic.ts';
import { butterfly, petal } from './pictures/plants.ts';

const UP = -Math.PI / 2;
const UPWARD = [UP - 0.4, UP + 0.4] as const;
const DOWNWIND = [0.3, 0.9] as const;

// Weather

export const pollen: Particles = {
  color: palette.sun,
  count: 4,
  life: [3, 6],
  size: [0.08, 0.17],
  speed: [0.15, 0.5],
  direction: [-0.6, 0.2],
  glow: true,
};
export const fallingLeaves: Particles = {
  picture: petal,
  color: leaves.autumn.slice(2),
  count: 0.8,
  life: [4, 7],
  size: [0.16, 0.24],
  speed: [0.7, 1.3],
  direction: DOWNWIND,
  spin: [-3, 3],
};
export const butterflies: Particles = {
  picture: butterfly,
  color: [palette.cream, palette.gold, '#a9d4ff'],
  count: 0.3,
  life: [6, 10],
  size: [0.24, 0.32],
  speed: [0.5, 0.9],
};
export const spores: Particles = {
  color: [palette.rune, palette.amethyst],
  count: 7,
  life: [3, 6],
  size: [0.07, 0.18],
  speed: [0.1, 0.3],
  direction: UPWARD,
  glow: true,
};

// What things give off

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
  color: '#f4e4bc',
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

// Bursts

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
