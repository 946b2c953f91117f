import { at, flat, line, rod, shadow, solid } from '../paint/brushes.ts';
import { palette, shade, thin } from '../paint/palette.ts';
import { family, wave } from '../paint/picture.ts';
import { block, leaf, oval } from '../paint/shapes.ts';
import { eye } from './faces.ts';

const PLUMAGE = '#93a9c4';

/** The teacher of the vale, on one leg, in spectacles and a shawl. */
export const heron = family((talking: boolean) => ({
  box: [-84, -256, 104, 20],
  frames: 12,
  seconds: talking ? 1.2 : 3,
  paint(c, phase) {
    const nod = wave(phase) * (talking ? 4 : 2);
    shadow(c, 42);
    rod(c, 'M-8 -84L-34 -54L-2 -50l5 8', shade(palette.gold), 4);
    rod(c, 'M0 -84L-3 -44L0 -2M-12 1L0 -2L18 0M0 -2l9 7', palette.gold, 4.5);
    at(c, { y: wave(phase) * 1.2 }, () => {
      solid(c, 'M6 -148Q40 -142 34 -108Q26 -74 -14 -76L-66 -62L-56 -76L-70 -78Q-40 -140 6 -148Z', palette.cream, 8);
      solid(c, block(8, -116, 36, 28, 3), palette.teal, 3, () => line(c, 'M42 -112v22', palette.parchment, 7));
      solid(c, 'M-4 -140Q26 -126 18 -100Q4 -80 -24 -82L-62 -74L-50 -86L-60 -90Q-36 -134 -4 -140Z', PLUMAGE, 7, () =>
        line(c, 'M-50 -86Q-24 -92 -12 -108M-30 -82Q-8 -88 2 -104', shade(PLUMAGE, 0.5), 2),
      );
      rod(c, `M10 -142C36 -166 -8 -178 ${8 + nod} -206`, palette.cream, 16);
      solid(c, 'M-14 -152Q10 -146 28 -156Q42 -140 36 -126L20 -128L-14 -104Q-32 -120 -30 -134Z', palette.plum, 5, () =>
        line(c, 'M34 -132L19 -134L-13 -112L-27 -130', palette.rose, 2.4),
      );
      solid(c, oval(26, -140, 4), palette.gold, 1);
      at(c, { x: 12 + nod, y: -214, turn: 0.1 + nod * 0.02 }, () => {
        for (const droop of [2.75, 3.05])
          solid(c, leaf(-8, -10, 52, droop + wave(phase) * 0.05, 0.14), palette.dusk, 1);
        at(c, { x: 14, y: 4, turn: talking ? Math.abs(wave(phase * 2)) * 0.24 : 0 }, () =>
          solid(c, 'M0 -2L52 2L0 6Z', palette.rust, 1),
        );
        solid(c, oval(0, 0, 21, 17), palette.cream, 4, () => flat(c, oval(-8, -16, 24, 9, -0.2), palette.dusk));
        solid(c, 'M17 -6Q44 -3 72 6L16 6Z', palette.gold, 2);
        eye(c, 6, -1, 3, !talking && phase > 0.9);
        flat(c, oval(8, 0, 9), thin(palette.rune, 0.22));
        line(c, oval(8, 0, 9), palette.leather, 2.2);
        line(c, 'M-1 -1L-16 -4M17 -2q4 -5 8 -2', palette.leather, 2);
      });
    });
  },
}));
