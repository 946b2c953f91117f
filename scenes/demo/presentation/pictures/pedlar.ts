import { at, flat, glow, line, rod, shadow, solid } from '../paint/brushes.ts';
import { palette, shade, thin } from '../paint/palette.ts';
import { type Canvas, family, wave } from '../paint/picture.ts';
import { block, oval } from '../paint/shapes.ts';
import { eye } from './faces.ts';
import { items } from './items.ts';

const HIDE = '#b4b76a';
const SHELL = '#8a6a3c';

/** What the pedlar can be seen doing: walking, or one of the trader's clips. */
type Errand = 'idle' | 'walk' | 'talk' | 'trade';

function wares(c: Canvas, sway: number): void {
  rod(c, 'M22 0L34 -96Q38 -112 68 -104', palette.wood, 4);
  at(c, { x: 66, y: -104, turn: sway * 5 }, () => {
    line(c, 'M0 0v10', palette.ink);
    glow(c, 0, 24, 34, palette.flame);
    solid(c, oval(0, 24, 10, 13), palette.flame, 2, () => flat(c, oval(0, 24, 4.5, 12), palette.sun));
    for (const y of [9, 35]) solid(c, block(-5, y, 10, 3, 1), palette.leather, 1);
  });
  for (const turn of [-0.5, -0.26]) {
    at(c, { x: -40, y: -22, turn }, () =>
      solid(c, block(-6, -56, 12, 56), palette.parchment, 3, () => line(c, 'M-8 -38h16', palette.poppy, 4)),
    );
  }
  solid(c, block(-48, -38, 80, 42, 6), palette.wood, 6, () => {
    line(c, 'M-50 -24h84M-50 -10h84', shade(palette.wood), 1.6);
    line(c, 'M-32 -40v46M16 -40v46', palette.leather, 7);
  });
  at(c, { y: -38, turn: sway }, () => {
    solid(c, block(-42, -25, 68, 25, 12), palette.poppy, 5, () =>
      line(c, 'M-28 -26v28M-20 -26v28M4 -26v28', palette.parchment, 3),
    );
    solid(c, oval(20, -12.5, 9, 12), palette.rose, 2, () => line(c, 'M20 -12q4 -5 -1 -7q-6 6 0 13', palette.poppy));
    at(c, { x: -10, y: -44, scale: 0.8, turn: sway }, () => items.teapot(c));
  });
  at(c, { x: -52, y: -20, turn: 0.2 + sway * 4 }, () => {
    rod(c, 'M0 0v18', palette.iron, 3);
    solid(c, oval(0, 29, 12), palette.rust, 3, () => line(c, oval(0, 29, 8), shade(palette.rust), 1.5));
  });
}

/** The wandering trader: a tortoise under a tower of wares. It faces right. */
export const pedlar = family((errand: Errand) => ({
  box: [-100, -224, 134, 30],
  frames: 12,
  seconds: { idle: 3, walk: 0.9, talk: 1.5, trade: 1 }[errand],
  paint(c, phase) {
    const stride = errand === 'walk' ? 1 : 0;
    const hop = errand === 'trade' ? Math.abs(wave(phase)) * 9 : stride * Math.abs(wave(phase)) * 3;
    const leg = (x: number, beat: number, colour: string): void => {
      const lift = Math.max(0, wave(phase + beat + 0.25)) * 7 * stride;
      at(c, { x: x + wave(phase + beat) * 9 * stride, y: -lift }, () =>
        solid(c, 'M-11 -38H11L14 -2Q0 5 -13 -2Z', colour, 5, () =>
          line(c, 'M-2 0v-3M4 0v-3M10 -1v-3', palette.cream, 3),
        ),
      );
    };
    shadow(c, 80, 24);
    at(c, { y: -6 }, () => [leg(-26, 0.5, shade(HIDE)), leg(44, 0, shade(HIDE))]);
    leg(-42, 0, HIDE);
    leg(28, 0.5, HIDE);
    at(c, { y: -hop }, () => {
      solid(c, 'M-60 -40L-84 -28L-58 -26Z', HIDE, 2);
      const y = -72 + wave(phase * (errand === 'talk' ? 2 : 1)) * 2.4;
      rod(c, `M44 -40Q70 -40 80 ${y}`, HIDE, 21);
      solid(c, 'M-66 -34Q-62 -100 -4 -100Q54 -100 58 -34Z', SHELL, 10, () => {
        for (const x of [-44, -6, 32]) solid(c, `M${x - 10} -72h20l7 15l-7 16h-20l-7 -16Z`, palette.earth, 3);
      });
      solid(c, block(-71, -40, 134, 14, 7), palette.sand, 4);
      at(c, { y: -88, turn: wave(phase) * (0.008 + stride * 0.03) }, () =>
        wares(c, wave(phase - 0.15) * (0.015 + stride * 0.035)),
      );
      at(c, { x: 86, y }, () => {
        solid(c, 'M-22 0Q-22 -20 0 -20Q26 -18 27 4Q24 17 0 17Q-22 17 -22 0Z', HIDE, 5);
        flat(c, oval(-4, 6, 6, 4), thin(palette.poppy, 0.3));
        eye(c, 6, -4, 3.4, errand === 'trade' || (errand === 'idle' && phase > 0.9));
        line(c, 'M8 7q8 5 17 0', palette.ink, 1.8);
        if (errand === 'talk') flat(c, oval(18, 9, 6, 0.5 + Math.abs(wave(phase * 2)) * 4), palette.ink);
        at(c, { y: -17 - hop, turn: -0.14 }, () =>
          solid(c, 'M-34 3Q-14 -6 -2 -22Q12 -6 32 3Q0 9 -34 3Z', palette.gold, 4, () =>
            line(c, 'M-18 -6Q0 -1 16 -6', palette.poppy, 3.5),
          ),
        );
      });
    });
  },
}));
