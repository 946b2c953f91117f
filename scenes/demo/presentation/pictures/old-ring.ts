import { at, carve, shadow } from '../paint/brushes.ts';
import { chance } from '../paint/chance.ts';
import { ivy, masonry, moss, rock, verge } from '../paint/masonry.ts';
import { palette } from '../paint/palette.ts';
import { picture, TURN } from '../paint/picture.ts';
import { block } from '../paint/shapes.ts';
import type { Opening } from './magic.ts';

export const ringOpening: Opening = { rise: 142, radius: 112 };

/** The old ring that travellers arrive by: rough boulders, held up by roots and habit. */
export const oldRing = picture({
  box: [-220, -345, 230, 56],
  paint(c) {
    const random = chance(21);
    const { rise, radius } = ringOpening;
    shadow(c, 172, 30);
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
