import { at, flat, inkOf, line, rod, shadow, solid } from '../paint/brushes.ts';
import { along, chance } from '../paint/chance.ts';
import { leaves } from '../paint/foliage.ts';
import { moss, verge } from '../paint/masonry.ts';
import { lit, palette, shade, thin } from '../paint/palette.ts';
import { family, picture } from '../paint/picture.ts';
import { block, leaf, oval } from '../paint/shapes.ts';

/** Bulrushes. */
export const reeds = family((seed: number) => ({
  box: [-64, -146, 64, 14],
  paint(c) {
    const random = chance(seed, 1);
    for (let stem = 0; stem < 3; stem++) {
      at(c, { x: stem * 12 - 12, turn: (stem - 1) * 0.14 + random(-0.06, 0.06), tall: random(0.75, 1) }, () => {
        line(c, 'M0 0V-138', palette.fern, 3);
        solid(c, block(-4.5, -126, 9, 30, 4.5), palette.leather, 2);
      });
    }
    for (let blade = 0; blade < 10; blade++) {
      const side = random(-1, 1);
      const shape = leaf(side * 18, random(0, 8), random(50, 96), -1.57 + side * 0.42, 0.09);
      line(c, shape, thin(inkOf(palette.fern), 0.6), 2.4);
      flat(c, shape, along(leaves.summer, 0.3 + blade * 0.06));
    }
  },
}));

/** A fern. */
export const fern = family((seed: number) => ({
  box: [-80, -84, 80, 22],
  paint(c) {
    const random = chance(seed, 2);
    shadow(c, 44, 13);
    for (const lean of [-0.2, 0.3, -0.75, 0.8, -1.25, 1.25]) {
      const frond = new Path2D();
      let [x, y] = [0, 0];
      for (let step = 0; step < 8; step++) {
        const angle = -1.57 + lean * (0.5 + step * 0.12);
        [x, y] = [x + Math.cos(angle) * 8, y + Math.sin(angle) * 8];
        for (const side of [-1, 1]) frond.addPath(leaf(x, y, 19 - step * 1.6, angle + side * (1.1 - step * 0.1), 0.3));
      }
      line(c, frond, palette.fern, 2.4);
      flat(c, frond, along(leaves.summer, 0.62 - lean * 0.14 + random(-0.1, 0.1)));
    }
  },
}));

/** Spikes of lupin. */
export const lupins = family((colour: string) => ({
  box: [-50, -104, 50, 20],
  paint(c) {
    const random = chance(4);
    shadow(c, 28, 9);
    for (const side of [0, -1, 1]) {
      at(c, { x: side * 11, turn: side * 0.2, scale: 1 - Math.abs(side) * random(0.15, 0.35) }, () => {
        line(c, 'M0 0V-60', palette.fern, 3);
        const buds = Array.from({ length: 15 }, (_, bud) =>
          oval((bud % 2 ? 1 : -1) * (6 - bud * 0.4), -42 - bud * 3.6, 5.4 - bud * 0.17),
        );
        for (const bud of buds) line(c, bud, shade(colour, 0.7), 3);
        for (const [index, bud] of buds.entries())
          flat(c, bud, index % 2 ? shade(colour, 0.14) : lit(colour, index * 0.04));
      });
    }
    for (const angle of [-2.8, -0.3, -2.2, -0.9, -1.6]) solid(c, leaf(0, 3, 30, angle, 0.3), palette.moss, 2);
  },
}));

/** A low clump of flowers. */
export const posy = family((colour: string, seed: number) => ({
  box: [-62, -66, 62, 22],
  paint(c) {
    const random = chance(seed, 5);
    flat(c, oval(5, 4, 42, 12), thin(palette.fern, 0.4));
    for (let blade = 0; blade < 26; blade++) {
      const side = random(-1, 1);
      const shape = leaf(side * 24, random(-4, 8), random(20, 38), -1.57 + side * 0.8, 0.3);
      flat(c, shape, along(leaves.summer, 0.2 + blade * 0.02));
    }
    for (let head = 0; head < 7; head++) {
      const [x, y] = [head * 11 - 33 + random(-3, 3), -random(10, 46 - Math.abs(head - 3) * 7)];
      flat(c, oval(x, y + 1.5, 8, 6.6), shade(colour, 0.4));
      for (let petal = 0; petal < 5; petal++) flat(c, leaf(x, y, 8.5, petal * 1.257, 0.8), lit(colour, petal * 0.07));
      flat(c, oval(x, y, 2.2), palette.sun);
    }
  },
}));

/** A tussock of long grass. */
export const tussock = family((seed: number) => ({
  box: [-50, -66, 50, 14],
  paint(c) {
    const random = chance(seed, 3);
    flat(c, oval(4, 3, 24, 7), thin(palette.fern, 0.25));
    for (let blade = 0; blade < 16; blade++) {
      const side = random(-1, 1);
      flat(
        c,
        leaf(side * 14, random(0, 6), random(30, 60) - blade, -1.57 + side * 0.6, 0.13),
        along(leaves.summer, 0.36 + blade * 0.034),
      );
    }
  },
}));

/** A stump, with toadstools at its foot. */
export const stump = picture({
  box: [-64, -72, 76, 26],
  paint(c) {
    const random = chance(7);
    shadow(c, 50, 18);
    solid(c, 'M-46 4Q-30 -8 -30 -48H30Q30 -8 46 4Q26 8 16 4Q4 16 -8 6Q-26 12 -46 4Z', palette.bark, 9, () =>
      line(c, 'M-14 -36v30M8 -34v22', thin(palette.ink, 0.3), 2.5),
    );
    solid(c, oval(0, -48, 30, 13), palette.sand, 2, () => {
      for (const size of [8, 19]) line(c, oval(0, -48, size, size * 0.42), palette.wood, 1.8);
    });
    moss(c, random, [-26, -8, 10, 8]);
    for (const [x, scale] of [[38, 1] as const, [54, 0.66] as const]) {
      at(c, { x, y: 12, scale }, () => {
        rod(c, 'M0 0v-14', palette.cream, 5);
        solid(c, 'M-13 -13Q0 -36 13 -13Z', palette.poppy, 2, () => flat(c, oval(-3, -19, 2.4), palette.cream));
      });
    }
    verge(c, random, -48, 20, 10);
  },
});

/** One leaf or petal in the air, a metre long, to be tinted. */
export const petal = picture({
  box: [-52, -30, 52, 30],
  paint: (c) => flat(c, leaf(-50, 0, 100, 0, 0.55), '#ffffff'),
});

/** A butterfly, a metre across, to be tinted. */
export const butterfly = picture({
  box: [-54, -44, 54, 44],
  frames: 4,
  seconds: 0.3,
  paint(c, phase) {
    const spread = 0.25 + Math.abs(phase - 0.5) * 1.5;
    for (const side of [-1, 1]) {
      at(c, { wide: side * spread }, () => {
        for (const wing of [oval(20, 16, 19, 15, 0.6), oval(26, -14, 26, 19, -0.6)]) solid(c, wing, '#ffffff', 5);
      });
    }
    line(c, 'M0 -16V20', palette.ink, 8);
  },
});
