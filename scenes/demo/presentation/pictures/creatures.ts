import { at, flat, glow, line, shadow, solid, within } from '../paint/brushes.ts';
import { chance } from '../paint/chance.ts';
import { lit, palette, shade, thin } from '../paint/palette.ts';
import { type Canvas, family, picture, wave } from '../paint/picture.ts';
import { blob, leaf, oval } from '../paint/shapes.ts';
import { eye, mirrored } from './faces.ts';
import { toadstool } from './fungi.ts';

/** A lantern moth about the origin, its wings `spread` from 0 to 1. */
function mothAloft(c: Canvas, spread: number): void {
  glow(c, 0, 6, 60, palette.flame, 0.75);
  mirrored(c, () => {
    at(c, { wide: 0.35 + spread * 0.65, turn: (spread - 1) * 0.25 }, () => {
      solid(c, 'M2 0Q26 0 23 15Q18 20 19 31Q4 20 2 0Z', lit(palette.flame), 2);
      solid(c, 'M2 -4Q16 -26 37 -22Q38 4 2 4Z', palette.cream, 2, () => {
        flat(c, oval(22, -10, 5.5), palette.flame);
        flat(c, oval(22, -10, 2.4), palette.plum);
      });
    });
    flat(c, leaf(2, -14, 17, -1.1, 0.3), palette.gold);
  });
  solid(c, oval(0, 8, 6, 11), palette.sun, 0);
  solid(c, oval(0, -8, 8.5, 7.5), palette.cream, 1);
  for (const x of [-3.6, 3.6]) eye(c, x, -8, 1.7);
  glow(c, 0, 10, 20, palette.sun, 0.9);
}

/** The pet, which hovers at its owner's shoulder. */
export const moth = picture({
  box: [-62, -200, 62, 10],
  frames: 18,
  seconds: 1.3,
  paint(c, phase) {
    shadow(c, 15);
    at(c, { y: -134 + wave(phase) * 7 }, () => mothAloft(c, 0.5 + wave(phase * 3 + 0.25) / 2));
  },
});

/** A scrap of the dark, with teeth. */
export const gloom = picture({
  box: [-76, -162, 76, 18],
  frames: 12,
  seconds: 1.6,
  paint(c, phase) {
    shadow(c, 36);
    at(c, { y: -82 + wave(phase) * 6 }, () => {
      glow(c, 0, 0, 74, palette.amethyst, 0.8);
      const rags = [34, 11, -12, -35].map(
        (x, index) =>
          `Q${x + 6} 34 ${x + wave(phase + index * 0.3) * 8} ${index % 3 ? 62 : 50}Q${x - 3} 36 ${x - 10} 26`,
      );
      const shroud = `M-42 6Q-48 -36 -36 -58Q-28 -42 -18 -38Q0 -46 18 -38Q28 -42 36 -58Q48 -36 42 6${rags.join('')}Z`;
      line(c, shroud, palette.plum, 4);
      flat(c, shroud, palette.bedrock);
      mirrored(c, () => flat(c, leaf(6, -9, 24, -0.5, phase > 0.9 ? 0.08 : 0.5), palette.sun));
      const grin = 'M-27 2Q0 14 27 2Q20 28 0 28Q-20 28 -27 2Z';
      flat(c, grin, palette.cream);
      within(c, grin, () => line(c, 'M-28 6l7 9l7 -5l7 11l7 -7l7 7l7 -11l7 5l7 -9', palette.bedrock, 2.6));
    });
  },
});

const TOAD = '#7f9a78';

/** The teacher of the cave, so old that moss grows on him. */
export const toad = family((mood: 'asleep' | 'awake' | 'talking') => ({
  box: [-116, -204, 120, 36],
  frames: 12,
  seconds: mood === 'talking' ? 1.4 : 3.4,
  paint(c, phase) {
    const random = chance(3);
    const breath = wave(phase);
    shadow(c, 100, 30);
    mirrored(c, () => {
      solid(c, oval(70, -32, 27, 36, 0.4), shade(TOAD, 0.15), 6);
      solid(c, 'M62 -8L100 -8l-6 5l12 5l-13 2l4 6L62 6Z', shade(TOAD, 0.15), 2);
    });
    at(c, { tall: (mood === 'asleep' ? 0.92 : 1) + breath * 0.016 }, () => {
      for (const x of [-38, 38]) solid(c, oval(x, -118, 22, 21), TOAD, 4);
      solid(c, 'M0 -126Q66 -126 74 -78Q92 2 0 4Q-92 2 -74 -78Q-66 -126 0 -126Z', TOAD, 13, () => {
        for (let wart = 0; wart < 26; wart++) {
          flat(c, oval(random(-80, 80), random(-120, -20), random(2, 5)), thin(palette.fern, 0.45));
        }
        flat(c, oval(0, -24, 52, 46), palette.sand);
        flat(c, oval(0, -66, 48 + breath * 4, 19 + breath * 5), lit(palette.sand));
      });
      if (mood === 'talking')
        flat(c, `M-44 -82Q0 ${-70 + Math.abs(wave(phase * 2)) * 30} 44 -82Q0 -74 -44 -82`, palette.ink);
      line(c, 'M-60 -82q4 -4 10 -2Q0 -70 50 -84q6 -2 10 2M-7 -98v1M7 -98v1', palette.ink, 3);
      for (const x of [-38, 38]) {
        if (mood === 'asleep') {
          eye(c, x, -116, 11, true);
          continue;
        }
        solid(c, oval(x, -117, 14, 13), palette.gold, 2, () => {
          flat(c, oval(x, -114, 9, 4), palette.ink);
          solid(c, oval(x, -130, 20, 11), TOAD, 1);
        });
      }
      solid(c, blob(random, 0, -128, 25, 10, 0.3), palette.moss, 3);
      at(c, { x: -6, y: -130, scale: 0.62, turn: -0.14 }, () => toadstool(c, palette.rune));
      at(c, { x: 14, y: -128, scale: 0.38, turn: 0.35 }, () => toadstool(c, palette.rune));
    });
    mirrored(c, () => solid(c, 'M58 -52Q60 -20 50 -4l10 12l-14 -3l-6 8l-5 -9l-13 2l11 -11Q40 -26 36 -46', TOAD, 4));
    if (mood !== 'asleep') return;
    for (const risen of [phase / 2, phase / 2 + 0.5]) {
      at(c, { x: 66 + risen * 30, y: -130 - risen * 56, scale: 0.7 + risen, opacity: wave(risen / 2) }, () =>
        line(c, 'M-5 -5h10l-10 10h10', palette.cream, 2.4),
      );
    }
  },
}));

/** A carp, seen through the water. It swims to the right. */
export const carp = picture({
  box: [-56, -26, 36, 26],
  frames: 8,
  seconds: 1.1,
  paint(c, phase) {
    const tail = wave(phase) * 7;
    for (const side of [-1, 1]) {
      flat(c, leaf(12, side * 6, 17, side * 2.2), lit(palette.rust));
      flat(c, leaf(-28, tail, 24, 3.14 + side * 0.4 - tail * 0.05, 0.3), lit(palette.rust));
    }
    const body = `M32 0Q26 -20 -32 ${tail}Q26 20 32 0Z`;
    flat(c, body, palette.cream);
    within(c, body, () => {
      for (const patch of [oval(20, -3, 8), oval(-4, 3, 11)]) flat(c, patch, palette.rust);
    });
  },
});
