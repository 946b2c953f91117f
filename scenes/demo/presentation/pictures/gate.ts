import { at, carve, flat, glow, line, rod, shadow, solid } from '../paint/brushes.ts';
import { type Chance, chance } from '../paint/chance.ts';
import { ivy, masonry, moss, rock, verge, wedge } from '../paint/masonry.ts';
import { lit, palette, shade, thin } from '../paint/palette.ts';
import { type Canvas, family, picture, TURN } from '../paint/picture.ts';
import { block, oval } from '../paint/shapes.ts';
import { mirrored } from './faces.ts';
import { shard } from './fungi.ts';
import { items } from './items.ts';

/** The round opening of a portal: how far its middle is above the ground, and its radius. */
export interface Opening {
  rise: number;
  radius: number;
}

/** The openings of the great gate, and of the old ring that travellers arrive by. */
export const openings = { gate: { rise: 205, radius: 150 }, ring: { rise: 142, radius: 112 } } satisfies Record<
  string,
  Opening
>;

/** The stage that follows the four phases of building. */
export const FINISHED = 5;

const STONES = 15;
const { rise, radius } = openings.gate;

function dais(c: Canvas, random: Chance): void {
  for (const [half, top, count] of [[212, -46, 5] as const, [254, -22, 6] as const]) {
    const width = (half * 2) / count;
    for (let left = -half; left < half - 1; left += width) {
      masonry(
        c,
        random,
        block(left, top + random(-1, 1), width, 34, 6),
        [left + width / 2, top + 17, width / 2, 17],
        () => flat(c, block(left, top - 2, width, 14, 0), thin(palette.sun, 0.34)),
      );
    }
  }
  moss(c, random, [-215, -18, 32, 5]);
  moss(c, random, [170, -44, 28, 4]);
  verge(c, random, -266, -120, 12);
  verge(c, random, 140, 266, 12);
}

function ring(c: Canvas, stage: number): void {
  const lowestGap = [3, 2, 0, 0, 0][stage - 1] ?? 0;
  for (let index = -7; index <= 7; index++) {
    if (index === 0 || Math.abs(index) < lowestGap + (stage === 1 && index > 0 ? 2 : 0)) continue;
    const random = chance(index, 7);
    at(c, { x: Math.sin((index / STONES) * TURN) * 4, y: -10 }, () =>
      flat(
        c,
        wedge(radius + 20, radius + 64, (index - 0.5) / STONES, (index + 0.5) / STONES),
        shade(palette.stone, 0.6),
      ),
    );
    const turn = (index / STONES) * TURN;
    const [x, y] = [Math.sin(turn) * (radius + 33), -Math.cos(turn) * (radius + 33)];
    const stone = wedge(radius, radius + 64 + (index % 2 ? 0 : 10), (index - 0.5) / STONES, (index + 0.5) / STONES);
    masonry(c, random, stone, [x, y, 36, 36], () => {
      line(c, oval(0, 0, radius + 9), stage === FINISHED ? palette.gold : thin(palette.ink, 0.25), 4);
      carve(c, index + 7, { x, y, turn, scale: 1.9 }, stage >= 4 ? palette.rune : undefined);
    });
  }
  if (stage < 3) return;
  const keystone = `M-44 ${-radius - 92}Q0 ${-radius - 104} 44 ${-radius - 92}L27 ${-radius + 10}H-27Z`;
  masonry(c, chance(4), keystone, [0, -radius - 40, 40, 50]);
  solid(c, oval(0, -radius - 44, 23), stage === FINISHED ? palette.gold : shade(palette.slate, 0.7), 3);
  if (stage === FINISHED) at(c, { y: -radius - 45, scale: 1.15 }, () => items.heartstone(c));
}

function eyes(c: Canvas, stage: number): void {
  for (const turn of [-0.84, 0, 0.84]) {
    at(c, { turn }, () =>
      at(c, { y: -radius - (turn ? 70 : 92) }, () => {
        if (stage >= 4) {
          glow(c, 0, -30, 70, palette.amethyst, 0.7);
          at(c, { scale: 0.66, wide: 1.4 }, () => shard(c, palette.amethyst));
        }
        solid(c, 'M-24 -16L-12 -8L0 -14L12 -8L24 -16L17 6H-17Z', stage >= 4 ? palette.gold : palette.iron, 3);
      }),
    );
  }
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

/** The great gate, from a ruin at stage 1 to `FINISHED`. */
export const gate = family((stage: number) => ({
  box: [-330, -545, 330, 80],
  paint(c) {
    const random = chance(11);
    shadow(c, 285, 56);
    at(c, { y: -rise }, () => {
      ring(c, stage);
      if (stage >= 3) eyes(c, stage);
    });
    mirrored(c, () => masonry(c, random, 'M96 -40Q128 -62 150 -100H196L204 -40Z', [160, -70, 46, 30]));
    dais(c, random);
    if (stage === 1) {
      moss(c, random, [-160, -310, 22, 6]);
      for (const x of [-190, -146, 170]) ivy(c, random, x, x < 0 ? -304 : -150, random(70, 150));
      at(c, { x: 228, y: 176, turn: 0.2 }, () => masonry(c, random, wedge(130, 190, -0.034, 0.034), [0, -160, 36, 30]));
      rock(c, random, [-262, 30, 32, 36], palette.stone);
      rock(c, random, [-212, 44, 19, 20], palette.stone);
    }
    if (stage === 2) hoist(c);
    if (stage === 2 || stage === 3) scaffold(c, stage === 2 ? 270 : 150);
    if (stage !== FINISHED) return;
    for (const x of [-196, -172, 182, 204]) ivy(c, random, x, -random(230, 310), random(90, 170));
    for (let bloom = 0; bloom < 10; bloom++) {
      const placing = { x: (bloom % 2 ? 1 : -1) * random(172, 206), y: -random(130, 290), scale: 0.36 };
      at(c, placing, () => items.flower(c));
    }
  },
}));

/** The old ring that travellers arrive by: rough boulders, held up by roots and habit. */
export const oldRing = picture({
  box: [-220, -345, 230, 56],
  paint(c) {
    const random = chance(21);
    const { rise, radius } = openings.ring;
    shadow(c, 180, 42);
    at(c, { y: -rise }, () => {
      for (const index of [-4, 4, -3, 3, -2, 2, -1, 1, 0]) {
        const turn = (index / 10.4) * TURN;
        const [x, y] = [Math.sin(turn) * (radius + 26), -Math.cos(turn) * (radius + 26)];
        const stone = new Path2D();
        const outline = `M-35 27Q0 20 35 27L${random(46, 52)} -20L36 ${-random(30, 40)}L-34 ${-random(30, 40)}L-50 -18Z`;
        stone.addPath(new Path2D(outline), new DOMMatrix().translate(x, y).rotate((turn / TURN) * 360));
        masonry(c, random, stone, [x, y, 40, 40], () => carve(c, index + 4, { x, y, turn, scale: 1.7 }, palette.rune));
      }
    });
    for (const x of [-108, 112]) rock(c, random, [x, 6, 56, 52], palette.stone);
    masonry(c, random, block(-72, -20, 144, 32, 10), [0, -4, 70, 14]);
    moss(c, random, [-50, -304, 44, 6]);
    moss(c, random, [-116, -42, 26, 5]);
    for (const [x, y] of [[-92, -286] as const, [-156, -220] as const, [138, -240] as const]) ivy(c, random, x, y, 84);
    verge(c, random, -176, -70, 10);
    verge(c, random, 76, 176, 10);
  },
});
