import { at, flat, line, rod, solid } from '../paint/brushes.ts';
import { palette, thin } from '../paint/palette.ts';
import type { Canvas } from '../paint/picture.ts';
import { oval } from '../paint/shapes.ts';

/** A bright eye, or the curve of a shut one. */
export function eye(c: Canvas, x: number, y: number, size: number, shut = false): void {
  if (shut) {
    line(c, `M${x - size} ${y}q${size} ${size} ${size * 2} 0`, palette.ink, 2.2);
    return;
  }
  flat(c, oval(x, y, size, size * 1.32), palette.ink);
  flat(c, oval(x - size * 0.3, y - size * 0.5, size * 0.38), palette.cream);
}

/** Paints the right half of something, and then its mirror image. */
export function mirrored(c: Canvas, paint: () => void): void {
  for (const wide of [1, -1]) at(c, { wide }, paint);
}

/** A shape that a traveller can wear, painted about the middle of the head. */
export interface Face {
  /** What pokes through the hood. */
  crest?(c: Canvas): void;
  features(c: Canvas, blink: boolean, skin: string): void;
}

const HEAD = oval(0, 4, 26, 23);

const wanderer: Face = {
  features(c, blink, skin) {
    solid(c, HEAD, skin, 2, () => {
      flat(c, 'M-30 6Q-20 -2 -16 -11Q-10 -3 -2 -4L-3 -10Q8 -1 18 -7Q22 2 30 6V-30H-30Z', '#58362f');
      mirrored(c, () => flat(c, oval(16, 14, 5.5, 3.4), thin(palette.poppy, 0.35)));
    });
    for (const x of [-10, 10]) eye(c, x, 6, 3.3, blink);
    line(c, 'M-3 16q3 2.6 6 0', thin(palette.ink, 0.7), 1.6);
  },
};

const fox: Face = {
  crest: (c) =>
    mirrored(c, () =>
      solid(c, 'M8 -26Q18 -52 33 -58Q42 -34 32 -14Z', palette.rust, 3, () => {
        flat(c, 'M18 -24Q22 -38 31 -45Q35 -32 29 -18Z', palette.cream);
        flat(c, oval(34, -60, 14, 11), palette.ink);
      }),
    ),
  features(c, blink) {
    solid(c, 'M0 -19Q24 -19 27 2L34 12Q18 26 0 28Q-18 26 -34 12L-27 2Q-24 -19 0 -19Z', palette.rust, 2, () =>
      mirrored(c, () => flat(c, 'M0 18Q8 6 36 7V30H0Z', palette.cream)),
    );
    for (const x of [-11, 11]) eye(c, x, 3, 3.2, blink);
    flat(c, 'M-5 15h10q0 5 -5 6q-5 -1 -5 -6', palette.ink);
  },
};

const owl: Face = {
  crest: (c) => mirrored(c, () => solid(c, 'M10 -26Q24 -44 40 -46L35 -38L41 -35Q36 -24 30 -18Z', palette.wood, 3)),
  features(c, blink) {
    solid(c, HEAD, palette.wood, 2, () => mirrored(c, () => flat(c, oval(11, 6, 14, 16), palette.cream)));
    for (const x of [-11, 11]) {
      if (!blink) solid(c, oval(x, 4, 6.6), palette.gold, 1);
      eye(c, x, 4, 3.6, blink);
    }
    solid(c, 'M0 9q5 3 0 12q-5 -9 0 -12', palette.rust, 1);
  },
};

const stag: Face = {
  crest: (c) =>
    mirrored(c, () => {
      rod(c, 'M12 -28Q30 -42 30 -68M22 -40Q38 -42 44 -54M28 -52Q18 -56 16 -66', palette.parchment, 4.5);
      solid(c, 'M28 -12Q38 -28 54 -22Q48 -6 32 -4Z', palette.earth, 3);
    }),
  features(c, blink) {
    solid(c, 'M0 -19Q28 -19 25 4Q22 14 13 22Q0 36 -13 22Q-22 14 -25 4Q-28 -19 0 -19Z', palette.earth, 2, () => {
      flat(c, oval(0, 23, 13, 11), palette.cream);
      for (const x of [-8, 0, 8]) flat(c, oval(x, -8 - (x === 0 ? 4 : 0), 2), palette.cream);
    });
    for (const x of [-12, 12]) eye(c, x, 4, 3.3, blink);
    flat(c, oval(0, 19, 5.4, 3.8), palette.ink);
  },
};

/** The shape that everyone arrives in, and the three that the gate offers. */
export const faces = { wanderer, fox, owl, stag };
