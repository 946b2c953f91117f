import { at, carve, flat, line, rod, shadow, solid, stave } from '../paint/brushes.ts';
import { chance } from '../paint/chance.ts';
import { ivy, masonry, moss, rock, verge } from '../paint/masonry.ts';
import { palette, shade, thin } from '../paint/palette.ts';
import { type Canvas, family, picture } from '../paint/picture.ts';
import { block, leaf, oval } from '../paint/shapes.ts';
import { mirrored } from './faces.ts';

/** Lines of small writing, from the origin. */
function script(c: Canvas, columns: number, rows: number): void {
  for (let index = 0; index < columns * rows; index++) {
    const placing = { x: (index % columns) * 8, y: Math.floor(index / columns) * 12, scale: 0.48 };
    at(c, placing, () => line(c, stave(index), palette.plum, 2.8));
  }
}

/** A carved desk with a letter unrolled on it. */
export const lectern = picture({
  box: [-66, -164, 72, 26],
  paint(c) {
    shadow(c, 46, 16);
    solid(c, 'M-34 4Q-10 -6 -9 -34Q-17 -48 -9 -60V-84H9V-60Q17 -48 9 -34Q10 -6 34 4Q0 14 -34 4Z', palette.bark, 6);
    solid(c, 'M-44 -136H44L53 -76H-53Z', palette.wood, 5);
    solid(c, 'M-32 -144H32Q31 -104 37 -68H-37Q-31 -104 -32 -144Z', palette.parchment, 3);
    at(c, { x: -20, y: -126 }, () => script(c, 6, 4));
    for (const [half, y] of [[38, -153] as const, [42, -76] as const])
      solid(c, block(-half, y, half * 2, 14, 7), palette.cream, 4);
    rod(c, 'M20 -70q4 16 -2 30M22 -70q10 10 10 24', palette.poppy, 3.5);
    solid(c, oval(21, -70, 7), palette.poppy, 2);
    verge(c, chance(1), -40, 40);
  },
});

/** A book lying open on a block of stone. */
export const bookStand = family((binding: string) => ({
  box: [-66, -136, 72, 26],
  paint(c) {
    const random = chance(2);
    shadow(c, 52, 18);
    masonry(c, random, 'M-36 4L-26 -16V-70H26V-16L36 4Q0 14 -36 4Z', [0, -34, 28, 36]);
    masonry(c, random, block(-44, -78, 88, 20), [0, -68, 44, 10]);
    solid(c, 'M-46 -116H46L52 -68H-52Z', binding, 3);
    mirrored(c, () => solid(c, 'M0 -116Q18 -128 40 -121L46 -76Q20 -82 0 -72Z', palette.parchment, 2));
    for (const x of [-33, 10]) at(c, { x, y: -112 }, () => script(c, 4, 3));
    rod(c, 'M0 -74q3 14 -2 26', palette.gold, 3.5);
  },
}));

/** The masons' slab, with a drawing of the gate as it should be. */
export const plan = picture({
  box: [-100, -164, 110, 34],
  paint(c) {
    const random = chance(3);
    shadow(c, 86, 24);
    masonry(c, random, 'M-78 4L-74 -132L-60 -146H44L54 -128L76 -122L80 4Q0 14 -78 4Z', [0, -70, 76, 70], () => {
      flat(c, block(-62, -122, 124, 104, 6), shade(palette.indigo, 0.3));
      for (const radius of [19, 30]) line(c, oval(-22, -68, radius), palette.cream, 2);
      line(c, 'M-54 -32h64M-48 -38h52M-27 -104l2 17h6l2 -17ZM-52 -68h11M-3 -68h11', palette.cream, 2);
      for (let y = -102; y < -30; y += 13)
        line(c, `M22 ${y}h${random(8, 14)}m6 0h${random(4, 12)}`, thin(palette.cream, 0.8), 2.4);
    });
    ivy(c, random, -68, -140, 70);
    verge(c, random, -86, 86, 8);
  },
});

/** A board on a post. */
export const signpost = picture({
  box: [-70, -176, 84, 22],
  paint(c) {
    shadow(c, 30, 11);
    solid(c, 'M-8 2L-6 -160L2 -168L9 -160L9 2Q0 6 -8 2Z', palette.bark, 4);
    at(c, { y: -118, turn: -0.07 }, () => {
      solid(c, 'M-58 -26H48L74 0L48 26H-58L-52 8L-60 2Z', palette.wood, 5, () =>
        line(c, 'M-60 -12h40M10 16h44', thin(palette.ink, 0.2)),
      );
      for (let index = 0; index < 5; index++) carve(c, index + 2, { x: index * 19 - 36, scale: 1.3 });
    });
    verge(c, chance(4), -24, 26);
  },
});

/** Two tablets that lean together: runes on one, and the round signs of the cave on the other. */
export const twinStone = picture({
  box: [-112, -196, 120, 36],
  paint(c) {
    const random = chance(5);
    shadow(c, 98, 26);
    for (const side of [1, -1]) {
      at(c, { x: side * 46, turn: side * -0.04 }, () =>
        masonry(c, random, 'M-43 2V-134Q-40 -180 0 -182Q40 -180 43 -134V2Z', [0, -90, 42, 90], () => {
          for (let index = 0; index < 8; index++) {
            const placing = { x: (index % 2) * 28 - 14, y: Math.floor(index / 2) * 31 - 138, scale: 1.25 };
            if (side < 0) carve(c, index, placing, palette.rune);
            else at(c, placing, () => note(c, index));
          }
        }),
      );
    }
    for (const x of [-84, 6, 86]) rock(c, random, [x, 14, 22, 24], palette.slate);
  },
});

/** Ornamental signs of the cave's script. They spell nothing. */
const NOTES = [
  'M0 0a2 2 0 0 1 4 0a5 5 0 0 1 -10 0a7 7 0 0 1 10 -6',
  'M-8 2q4 -10 8 -2t8 -2',
  'M-7 -2a7 7 0 0 0 14 0M0 -5v.1',
  'M0 -7q12 14 0 14q-12 0 0 -14',
  'M-7 5a7 8 0 0 1 14 0M0 5v.1',
];

function note(c: Canvas, index: number): void {
  const sign = NOTES[index % NOTES.length] ?? '';
  line(c, sign, palette.dusk, 4.4);
  line(c, sign, palette.amethyst, 2.2);
}

/** A rounded stone with a song on it. */
export const songStone = picture({
  box: [-98, -186, 106, 34],
  paint(c) {
    const random = chance(6);
    shadow(c, 84, 24);
    masonry(
      c,
      random,
      'M-78 4Q-60 -24 -62 -90Q-58 -170 0 -172Q58 -170 62 -90Q60 -24 78 4Q0 20 -78 4Z',
      [0, -84, 64, 84],
      () => {
        for (let row = 0; row < 4; row++) {
          line(c, `M-70 ${row * 30 - 124}Q0 ${row * 30 - 108} 70 ${row * 30 - 124}`, thin(palette.ink, 0.25));
          for (const column of [-1, 0, 1]) {
            at(c, { x: column * 27, y: row * 30 - 122 + random(-5, 5), scale: 1.15 }, () =>
              note(c, row * 3 + column + 1),
            );
          }
        }
      },
    );
    moss(c, random, [-58, -2, 14, 4]);
    flat(c, leaf(62, 6, 20, -1.2), palette.moss);
  },
});
