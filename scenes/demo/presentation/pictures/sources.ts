import { at, flat, glow, line, shadow, solid } from '../paint/brushes.ts';
import { chance } from '../paint/chance.ts';
import { dapple, foliage, leaves } from '../paint/foliage.ts';
import { moss, rock, verge } from '../paint/masonry.ts';
import { palette, shade } from '../paint/palette.ts';
import { family } from '../paint/picture.ts';
import { leaf, oval } from '../paint/shapes.ts';
import { shard, toadstool } from './fungi.ts';
import { items } from './items.ts';

/** A bush, heavy with berries until it is picked. */
export const berryBush = family((ripe: boolean) => ({
  box: [-96, -134, 104, 36],
  paint(c) {
    const random = chance(12);
    dapple(c, random, 78);
    // biome-ignore format: the crown, as it stands
    foliage(c, random, [[0, -70, 46], [38, -34, 38], [-36, -34, 40], [2, -26, 34]], leaves.evergreen, 18);
    if (!ripe) return;
    // biome-ignore format: where the fruit hangs
    for (const [x, y] of [[-42, -44], [-12, -84], [26, -68], [-4, -34], [44, -30]] as const) {
      at(c, { x, y, scale: 0.6, turn: random(-0.4, 0.4) }, () => items.berry(c));
    }
  },
}));

/** The white flowers that moths love. */
export const flowerPatch = family((ripe: boolean) => ({
  box: [-74, -104, 78, 24],
  paint(c) {
    shadow(c, 50, 16);
    for (const angle of [-2.3, -0.8, -2.9, -0.2, -1.6]) solid(c, leaf(0, 4, 50, angle, 0.3), palette.moss, 3);
    // biome-ignore format: where the heads nod
    for (const [x, y] of [[2, -76], [-34, -52], [34, -46]] as const) {
      line(c, `M0 0Q${x * 0.2} ${y * 0.6} ${x} ${ripe ? y : y * 0.7}`, palette.fern, 4);
      if (ripe) at(c, { x, y, scale: 0.76, turn: x / 60 }, () => items.flower(c));
      else solid(c, oval(x, y * 0.7, 4, 6), palette.hay, 1);
    }
  },
}));

/** Fallen masonry, with good blocks on top until they are taken. */
export const rubble = family((ripe: boolean) => ({
  box: [-84, -96, 90, 32],
  paint(c) {
    const random = chance(13);
    shadow(c, 68, 22);
    for (const x of [-50, 48, -14, 20])
      rock(c, random, [x, random(-8, 10), random(14, 20), 18], shade(palette.stone, 0.2));
    moss(c, random, [-46, -6, 8, 3]);
    // biome-ignore format: how the blocks lie
    for (const [x, y, turn] of ripe ? ([[26, -18, 0.1], [-24, -12, -0.08], [0, -50, 0.16]] as const) : []) {
      at(c, { x, y, turn, scale: 1.12 }, () => items.stone(c));
    }
    verge(c, random, -66, 66, 14);
  },
}));

/** The cut in a pine's trunk, and the amber that wells from it. */
export const resin = family((ripe: boolean) => ({
  box: [-56, -92, 56, 24],
  paint(c) {
    solid(c, oval(0, -34, 8, 16), palette.sand, 3);
    if (!ripe) return;
    glow(c, 0, -30, 54, palette.flame, 0.8);
    at(c, { y: -30, scale: 0.86 }, () => items.amber(c));
    for (const x of [-26, 24]) at(c, { x, y: 2, scale: 0.44 }, () => items.amber(c));
  },
}));

/** Mushrooms big enough to eat, or their stalks. */
export const mushroomPatch = family((ripe: boolean) => ({
  box: [-110, -150, 110, 40],
  paint(c) {
    const random = chance(14);
    shadow(c, 58, 18);
    moss(c, random, [0, -2, 44, 6]);
    // biome-ignore format: how they stand
    for (const [x, y, scale] of [[-4, -4, 1.55], [-38, 6, 0.95], [34, 8, 1.1]] as const) {
      at(c, { x, y, turn: x / 150, scale: ripe ? scale : scale * 0.3 }, () => toadstool(c, palette.rune));
    }
  },
}));

/** A rock that crystals grow from. */
export const crystalVein = family((ripe: boolean) => ({
  box: [-104, -190, 104, 36],
  paint(c) {
    const random = chance(15);
    shadow(c, 76, 24);
    rock(c, random, [0, -4, 64, 50], palette.slate);
    if (ripe) glow(c, 0, -80, 100, palette.amethyst, 0.6);
    // biome-ignore format: how they stand
    for (const [x, scale] of [[-30, 0.85], [32, 1], [-2, 1.45]] as const) {
      at(c, { x, y: -18, turn: x / 70, scale: ripe ? scale : scale * 0.24, wide: 1.2 }, () => shard(c, palette.amethyst));
    }
    for (const x of [-46, 44, -4]) rock(c, random, [x, 12, 26, 30], palette.slate);
    flat(c, oval(20, 16, 4, 2), palette.amethyst);
  },
}));
