import { at, carve, flat, glow, line, rod, shadow, solid } from '../paint/brushes.ts';
import { type Chance, chance } from '../paint/chance.ts';
import { ivy, masonry, moss, rock, verge, wedge } from '../paint/masonry.ts';
import { lit, palette, shade, thin } from '../paint/palette.ts';
import { type Canvas, family, TURN } from '../paint/picture.ts';
import { block, oval } from '../paint/shapes.ts';
import { mirrored } from './faces.ts';
import { shard } from './fungi.ts';
import { items } from './items.ts';
import type { Opening } from './magic.ts';

export const gateOpening: Opening = { rise: 205, radius: 150 };

/** The stage that follows the four phases of building. */
export const FINISHED = 5;

const { rise, radius } = gateOpening;
const STONES = 15;

/** The places in the ring that are empty at first, counted from the top, in the order that they are filled. */
const GAPS = [4, 3, -2, 2, -1, 1];

function dais(c: Canvas, random: Chance): void {
  for (const [half, top, count] of [[212, -46, 5] as const, [254, -22, 6] as const]) {
    const width = (half * 2) / count;
    for (let left = -half; left < half - 1; left += width) {
      const tread = (): void => flat(c, block(left, top - 2, width, 14, 0), thin(palette.sun, 0.34));
      masonry(c, random, block(left, top, width, 34, 6), [left + width / 2, top + 17, width / 2, 17], tread);
    }
  }
  moss(c, random, [-215, -18, 32, 5]);
  moss(c, random, [170, -44, 28, 4]);
  verge(c, random, -266, -120, 12);
  verge(c, random, 140, 266, 12);
}

/** The runes wake at the third stage, and the band is gilded at the fourth. */
function ring(c: Canvas, stage: number, stones: number): void {
  for (let place = -7; place <= 7; place++) {
    if (place === 0 || GAPS.indexOf(place) >= stones) continue;
    const [from, to, turn] = [(place - 0.5) / STONES, (place + 0.5) / STONES, (place / STONES) * TURN];
    const [x, y] = [Math.sin(turn) * (radius + 33), -Math.cos(turn) * (radius + 33)];
    at(c, { x: x / 45, y: -10 }, () => flat(c, wedge(radius + 20, radius + 64, from, to), shade(palette.stone, 0.6)));
    masonry(c, chance(place, 7), wedge(radius, radius + (place % 2 ? 64 : 74), from, to), [x, y, 36, 36], () => {
      line(c, oval(0, 0, radius + 9), stage >= 4 ? palette.gold : thin(palette.ink, 0.25), 5);
      carve(c, place + 7, { x, y, turn, scale: 1.9 }, stage >= 3 ? palette.rune : undefined);
    });
  }
}

function crown(c: Canvas, hasHeart: boolean): void {
  masonry(c, chance(4), 'M-44 -48Q0 -60 44 -48L27 54H-27Z', [0, 4, 40, 50]);
  solid(c, oval(0, 0, 23), hasHeart ? palette.gold : shade(palette.slate, 0.7), 3);
  if (hasHeart) at(c, { scale: 1.15 }, () => items.heartstone(c));
}

function eye(c: Canvas, hasCrystal: boolean): void {
  if (hasCrystal) {
    glow(c, 0, -30, 70, palette.amethyst, 0.7);
    at(c, { scale: 0.66, wide: 1.4 }, () => shard(c, palette.amethyst));
  }
  solid(c, 'M-24 -16L-12 -8L0 -14L12 -8L24 -16L17 6H-17Z', hasCrystal ? palette.gold : palette.iron, 3);
}

function scaffold(c: Canvas, height: number): void {
  mirrored(c, () => {
    rod(c, `M236 -24L230 ${-height - 40}M168 -46L172 ${-height - 24}M234 -60L172 ${-height + 20}`, palette.wood, 8);
    solid(c, block(150, -height, 104, 12, 2), lit(palette.wood, 0.2), 3);
    line(c, `M224 ${-height - 4}l14 20m0 -20l-14 20`, palette.parchment, 3);
  });
}

function hoist(c: Canvas): void {
  rod(c, 'M-236 -300L-224 -486M-254 -452L40 -480M-230 -390L-150 -462', palette.wood, 9);
  rod(c, 'M0 -474V-418', palette.sand, 2);
  solid(c, oval(0, -474, 10), palette.iron, 2);
  rod(c, 'M0 -418v8q12 6 4 16q-10 4 -14 -6', palette.iron, 4);
}

function overgrowth(c: Canvas, random: Chance): void {
  moss(c, random, [-160, -310, 22, 6]);
  for (const x of [-190, -146, 170]) ivy(c, random, x, x < 0 ? -304 : -150, random(70, 150));
  at(c, { x: 228, y: 176, turn: 0.2 }, () => masonry(c, random, wedge(130, 190, -0.034, 0.034), [0, -160, 36, 30]));
  rock(c, random, [-262, 30, 32, 36], palette.stone);
}

function garlands(c: Canvas, random: Chance): void {
  for (const x of [-196, -172, 182, 204]) ivy(c, random, x, -random(230, 310), random(90, 170));
  for (let bloom = 0; bloom < 10; bloom++) {
    at(c, { x: (bloom % 2 ? 1 : -1) * random(172, 206), y: -random(130, 290), scale: 0.36 }, () => items.flower(c));
  }
}

/** The great gate, from a ruin at stage 1 to `FINISHED`. Each piece that it has been given is seen in its place. */
export const gate = family((stage: number, stones: number, keystones: number, crystals: number, hearts: number) => ({
  box: [-330, -545, 330, 80],
  paint(c) {
    const random = chance(11);
    const isWhole = stones >= GAPS.length && keystones > 0;
    shadow(c, 268, 36);
    if (!isWhole && stones + keystones > 0) hoist(c);
    at(c, { y: -rise }, () => {
      ring(c, stage, stones);
      if (keystones > 0) at(c, { y: -radius - 44 }, () => crown(c, hearts > 0));
      for (const [index, turn] of isWhole ? [-0.84, 0.84, 0].entries() : []) {
        at(c, { turn }, () => at(c, { y: -radius - (turn ? 70 : 92) }, () => eye(c, index < crystals)));
      }
    });
    mirrored(c, () => masonry(c, random, 'M96 -40Q128 -62 150 -100H196L204 -40Z', [160, -70, 46, 30]));
    dais(c, random);
    if (stage === 1 && stones + keystones === 0) overgrowth(c, random);
    else if (stage < 3) scaffold(c, isWhole ? 150 : 270);
    if (stage === FINISHED) garlands(c, random);
  },
}));
