import { at, carve, flat, glow, line, rod, shadow, solid, wash } from '../paint/brushes.ts';
import { chance } from '../paint/chance.ts';
import { ivy, masonry, moss, rock, verge } from '../paint/masonry.ts';
import { lit, mix, palette, shade, thin } from '../paint/palette.ts';
import { family } from '../paint/picture.ts';
import { blob, block } from '../paint/shapes.ts';

const CRAG = mix(palette.stone, palette.slate, 0.42);

/** A boulder: mossy in the vale, bare below it. */
export const boulder = family((seed: number, underground: boolean) => ({
  box: [-104, -124, 116, 36],
  paint(c) {
    const random = chance(seed, 2);
    const colour = underground ? palette.slate : CRAG;
    shadow(c, 88, 28);
    rock(c, random, [-6, 4, 70, random(84, 108)], colour, () => underground || moss(c, random, [-30, -88, 30, 10]));
    rock(c, random, [random(44, 62), 16, 26, 30], colour);
    if (!underground) verge(c, random, -80, 30, 12);
  },
}));

/** Loose stones, low enough to step over. */
export const scree = family((seed: number) => ({
  box: [-62, -44, 66, 24],
  paint(c) {
    const random = chance(seed, 1);
    shadow(c, 42, 12);
    for (const x of [0, -28, 26]) rock(c, random, [x, Math.abs(x) / 4, x ? random(9, 15) : 24, x ? 14 : 28], CRAG);
    verge(c, random, -40, 0, 8);
  },
}));

/** A tower of rock, of the kind that walls in the cave and the crags. */
export const crag = family((seed: number, underground: boolean) => ({
  box: [-200, -420, 210, 60],
  paint(c) {
    const random = chance(seed, 3);
    const colour = underground ? palette.cavern : CRAG;
    shadow(c, 180, 50);
    rock(c, random, [random(-30, 30), -30, 108, random(290, 350)], shade(colour, 0.16));
    for (const side of [-1, 1]) {
      const height = random(130, 230);
      rock(
        c,
        random,
        [side * 84, 0, 78, height],
        colour,
        () => underground || moss(c, random, [side * 84, -height, 50, 18]),
      );
    }
    rock(c, random, [random(-40, 40), 24, 58, random(60, 100)], lit(colour, 0.06));
    if (!underground) verge(c, random, -170, 170, 22);
  },
}));

/** Spires of dripstone. */
export const stalagmite = family((seed: number) => ({
  box: [-104, -350, 112, 36],
  paint(c) {
    const random = chance(seed, 4);
    shadow(c, 86, 28);
    for (const [x, height, half] of [
      [0, random(250, 330), 50],
      [-50, random(90, 150), 30],
      [44, random(60, 110), 26],
    ] as const) {
      const spire = `M${-half} 0Q${-half * 0.5} ${-height * 0.3} -9 ${-height}q9 -14 18 0Q${half * 0.5} ${-height * 0.3} ${half} 0Q0 20 ${-half} 0Z`;
      at(c, { x, y: x ? 10 : 0 }, () =>
        solid(c, spire, palette.slate, half * 0.3, () => {
          flat(c, spire, wash(c, -height, 0, lit(palette.slate, 0.45), palette.slate, palette.cavern));
          for (let y = -24; y > -height; y -= random(22, 44))
            line(c, `M-50 ${y - 14}Q0 ${y + 14} 50 ${y - 14}`, thin(palette.ink, 0.2), 3);
        }),
      );
    }
  },
}));

/** What is left of a colonnade. */
export const column = family((seed: number) => ({
  box: [-72, -290, 84, 32],
  paint(c) {
    const random = chance(seed, 5);
    const height = 110 + (seed % 3) * 70;
    shadow(c, 62, 22);
    masonry(c, random, block(-46, -26, 92, 34, 5), [0, -10, 44, 16]);
    const shaft = `M-32 -22V${-height}l14 -16l14 10l16 -4l8 20l12 6V-22Q0 -10 -32 -22Z`;
    masonry(c, random, shaft, [0, -height / 2, 32, height / 2], () => {
      for (const x of [-17, 0, 17]) line(c, `M${x} -26V${-height - 20}`, thin(palette.dusk, 0.24), 5);
      for (let y = -84; y > -height; y -= 66) line(c, `M-34 ${y}Q0 ${y + 10} 34 ${y}`, thin(palette.ink, 0.5), 2);
    });
    moss(c, random, [-12, -height - 4, 14, 4]);
    ivy(c, random, -24, -height, height * 0.6);
    verge(c, random, -54, 54);
  },
}));

/** A standing stone with writing on it. With a colour, the writing is alight. */
export const standingStone = family((light: string) => ({
  box: [-84, -224, 92, 32],
  paint(c) {
    const random = chance(6);
    shadow(c, 68, 22);
    masonry(c, random, 'M-52 4L-56 -130Q-50 -196 -6 -204Q46 -200 52 -140L56 4Q0 16 -52 4Z', [0, -100, 50, 100], () => {
      line(c, 'M-40 -18V-130Q-36 -182 -4 -188Q34 -184 38 -136L40 -18Z', thin(palette.ink, 0.24), 2);
      for (let index = 0; index < 12; index++) {
        carve(c, index, { x: (index % 3) * 22 - 23, y: Math.floor(index / 3) * 32 - 144, scale: 1.25 }, light);
      }
    });
    moss(c, random, [-28, -192, 16, 6]);
    for (const x of [-52, 48]) rock(c, random, [x, 12, 20, 22], palette.stone);
  },
}));

/** A stack of flat stones, or the same once somebody has looked under it. */
export const cairn = family((searched: boolean) => ({
  box: [-92, -150, 96, 34],
  paint(c) {
    const random = chance(9);
    shadow(c, 58, 20);
    for (let level = 0; level < 5; level++) {
      const fallen = searched && level > 1;
      const [x, y] = fallen ? [(level - 3) * 52, 14 - (level % 2) * -4] : [random(-5, 5), -12 - level * 25];
      masonry(c, random, blob(random, x, y, 48 - level * 8, 17 - level, 0.08), [x, y, 40, 16]);
    }
    if (!searched) rod(c, 'M-22 -76Q0 -68 22 -78M18 -76q16 6 14 26M18 -76q22 -4 30 12', palette.poppy, 3);
  },
}));

const MOUTH = 'M-92 8Q-104 -110 -58 -176Q0 -196 60 -176Q104 -110 94 8Z';

/** The way between the worlds: steps down into the dark, or up to the day. */
export const caveMouth = family((underground: boolean) => ({
  box: [-300, -400, 310, 70],
  paint(c) {
    const random = chance(14);
    const colour = underground ? palette.slate : CRAG;
    shadow(c, 264, 56);
    // biome-ignore format: the rocks, back to front
    for (const [x, y, half, height] of [[60, -40, 130, 330], [-110, -24, 120, 280], [150, -10, 96, 210], [0, -4, 150, 270]] as const) {
      const top = [x - half * 0.2, y - height * 0.94, half * 0.5, 14] as const;
      rock(c, random, [x, y, half, height], shade(colour, -y / 200), () => underground || moss(c, random, top));
    }
    const depth = underground
      ? [palette.sun, palette.flame, palette.earth]
      : [palette.bedrock, palette.bedrock, palette.dusk];
    solid(c, MOUTH, palette.bedrock, 0, () => {
      flat(c, MOUTH, wash(c, -170, 10, ...depth));
      if (!underground) glow(c, 0, -70, 80, palette.amethyst, 0.4);
      for (let step = 4; step >= 0; step--) {
        at(c, { y: -10 - step * (underground ? 24 : 15), opacity: 1 - step * 0.2 }, () =>
          solid(c, block(step * 9 - 92, 0, 184 - step * 18, underground ? 22 : 13), lit(colour, 0.2), 4),
        );
      }
    });
    rod(c, 'M-92 6L-82 -176M94 6L84 -176', palette.bark, 17);
    solid(c, 'M-116 -198L116 -192L112 -166L-112 -170Z', palette.wood, 5);
    for (const index of [-2, -1, 0, 1, 2]) carve(c, index + 2, { x: index * 28, y: -182 });
    for (const side of [-1, 1]) rock(c, random, [side * 190, 18, 76, side < 0 ? 150 : 112], colour);
    if (underground) return;
    for (const x of [-104, -70, 98]) ivy(c, random, x, -204, random(50, 110));
    verge(c, random, -270, -110, 26);
    verge(c, random, 110, 270, 26);
  },
}));
