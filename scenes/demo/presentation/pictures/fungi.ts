import { at, flat, glow, line, solid, wash } from '../paint/brushes.ts';
import { chance } from '../paint/chance.ts';
import { lit, mix, palette, shade, thin } from '../paint/palette.ts';
import { type Canvas, family } from '../paint/picture.ts';
import { oval } from '../paint/shapes.ts';

/** One glowing mushroom, 56 tall. */
export function toadstool(c: Canvas, colour: string): void {
  glow(c, 0, -36, 56, colour, 0.5);
  solid(c, 'M-8 0Q-3 -16 -6 -34H6Q5 -16 9 0Q0 4 -8 0Z', mix(palette.cream, colour, 0.25), 3);
  solid(c, oval(0, -31, 22, 5), lit(colour, 0.7), 0);
  solid(c, 'M-26 -32Q-22 -58 0 -58Q22 -58 26 -32Q0 -38 -26 -32Z', shade(colour, 0.2), 4, () => {
    for (const spot of [oval(-11, -46, 5, 4), oval(5, -51, 3.6, 2.6), oval(14, -41, 4, 3), oval(0, -41, 2)]) {
      flat(c, spot, lit(colour, 0.8));
    }
  });
}

/** One shard of crystal, 100 tall. */
export function shard(c: Canvas, colour: string): void {
  solid(c, 'M-11 0L-17 -74L0 -100L17 -76L11 0Q0 5 -11 0Z', colour, 0, () => {
    flat(c, 'M-20 6V-100H20V6Z', wash(c, -90, 0, lit(colour, 0.3), colour, shade(colour, 0.6)));
    flat(c, 'M0 -100L-6 -70L-4 6H-20V-74Z', thin(palette.cream, 0.4));
    flat(c, 'M0 -100L8 -70L5 6H20V-76Z', thin(palette.dusk, 0.34));
    line(c, 'M-17 -74L-6 -70H8L17 -76M0 -100L-6 -70L-5 -34', thin(palette.cream, 0.75), 1.4);
  });
}

/** A few small things that grow from one spot. They are too small to gather. */
export const cluster = family((kind: 'toadstool' | 'shard', colour: string, seed: number) => ({
  box: [-60, -70, 60, 24],
  paint(c) {
    const random = chance(seed);
    for (const side of [0, -1, 1]) {
      const placing = { x: side * 14, y: Math.abs(side) * 4, turn: side * random(0.2, 0.6) };
      at(c, { ...placing, scale: side === 0 ? 0.55 : random(0.26, 0.42) }, () =>
        ({ toadstool, shard })[kind](c, colour),
      );
    }
  },
}));
