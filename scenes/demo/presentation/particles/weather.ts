// What drifts through the air of a whole world.
import type { Particles } from 'runegate/browser';
import { leaves } from '../paint/foliage.ts';
import { palette } from '../paint/palette.ts';
import { butterfly, petal } from '../pictures/plants.ts';

/** The directions of whatever rises. */
export const UPWARD = [-Math.PI / 2 - 0.4, -Math.PI / 2 + 0.4] as const;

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
  direction: [0.3, 0.9],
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
