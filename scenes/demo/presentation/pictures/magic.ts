import { at, flat, glow, line, shine, stave } from '../paint/brushes.ts';
import { chance } from '../paint/chance.ts';
import { mix, palette, thin } from '../paint/palette.ts';
import { family, picture, TURN } from '../paint/picture.ts';
import { oval, star } from '../paint/shapes.ts';

/** The round opening of a portal: how far its middle is above the ground, and its radius. */
export interface Opening {
  rise: number;
  radius: number;
}

/** The night sky that fills a portal, 150 in radius. An open portal has a sun in the middle of it. */
export const beyond = family((colour: string, open: boolean) => ({
  box: [-152, -152, 152, 152],
  paint(c) {
    const random = chance(8);
    const depths = c.createRadialGradient(0, 0, 0, 0, 0, 150);
    const night = [mix(colour, palette.indigo, 0.7), palette.dusk, mix(colour, palette.dusk, 0.4)];
    const tones = open ? [palette.cream, colour, ...night] : [palette.ink, palette.dusk, ...night.slice(1)];
    for (const [index, tone] of tones.entries()) depths.addColorStop(index / (tones.length - 1), tone);
    flat(c, oval(0, 0, 150), depths);
    for (let count = 0; count < 46; count++) {
      at(c, { turn: random(0, TURN) }, () => flat(c, star(random(16, 142), 0, random(2, 8)), palette.cream));
    }
  },
}));

/** Arms of light that wind in to the middle of a portal. */
export const whirl = family((colour: string, arms: number) => ({
  box: [-152, -152, 152, 152],
  paint(c) {
    for (let arm = 0; arm < arms; arm++) {
      at(c, { turn: (arm / arms) * TURN }, () => {
        flat(c, 'M0 0C50 -50 130 10 84 122C170 20 70 -84 0 0Z', thin(colour, 0.5));
        flat(c, 'M10 -8C60 -46 134 10 96 100C146 8 62 -58 10 -8Z', thin(palette.cream, 0.7));
      });
    }
  },
}));

/** A ball of light, a metre in radius. */
export const halo = family((colour: string) => ({
  box: [-100, -100, 100, 100],
  paint: (c) => glow(c, 0, 0, 100, colour, 1),
}));

/** A circle of runes, 150 in radius, that turns in the air. */
export const runeWheel = family((colour: string) => ({
  box: [-156, -156, 156, 156],
  paint(c) {
    shine(c, oval(0, 0, 146), colour, 2);
    line(c, oval(0, 0, 108), thin(colour, 0.6), 1.5);
    for (let index = 0; index < 18; index++) {
      at(c, { turn: (index / 18) * TURN }, () =>
        at(c, { y: -127, scale: 1.3 }, () => shine(c, stave(index), colour, 1.5)),
      );
    }
  },
}));

/** A ring that spreads over the ground or the water, and fades. */
export const ripple = family((colour: string, seconds: number) => ({
  box: [-104, -50, 104, 50],
  frames: 16,
  seconds,
  paint(c, phase) {
    const spread = 1 - (1 - phase) ** 2;
    for (const size of [1, 0.62])
      line(c, oval(0, 0, 100 * spread * size, 46 * spread * size), thin(colour, 0.8 - spread * 0.8), 4);
  },
}));

/** A loose rune. */
export const rune = family((index: number) => ({
  box: [-50, -50, 50, 50],
  paint: (c) => at(c, { scale: 4 }, () => shine(c, stave(index), palette.cream, 1.6)),
}));

/** A glint, a metre across. */
export const glint = picture({
  box: [-50, -50, 50, 50],
  paint(c) {
    glow(c, 0, 0, 44, palette.cream, 0.7);
    flat(c, star(0, 0, 48), palette.cream);
  },
});
