import { at, flat, line, rod, shadow, solid } from '../paint/brushes.ts';
import { lit, palette, shade, thin } from '../paint/palette.ts';
import { type Canvas, family, wave } from '../paint/picture.ts';
import { block, oval } from '../paint/shapes.ts';
import { type Face, faces } from './faces.ts';

/** What tells one traveller from another. */
export interface Dress {
  cloak: string;
  scarf: string;
  skin: string;
}

/** The dresses that travellers wear. */
export const dresses: readonly [Dress, ...Dress[]] = [
  { cloak: palette.poppy, scarf: palette.gold, skin: '#f6cfa6' },
  { cloak: palette.indigo, scarf: palette.cream, skin: '#b9794f' },
  { cloak: palette.gold, scarf: palette.teal, skin: '#8d5a3e' },
  { cloak: palette.plum, scarf: palette.rose, skin: '#eebd94' },
  { cloak: palette.teal, scarf: palette.rust, skin: '#d9a171' },
  { cloak: '#6fb4e0', scarf: palette.poppy, skin: '#a46a48' },
];

/** Which way a figure is seen. From the side it faces right, and is mirrored to face left. */
export type Aspect = 'front' | 'back' | 'side';

/** What a traveller's body is doing. */
export type Pose = 'stand' | 'walk' | 'sit' | 'wave';

function legs(c: Canvas, aspect: Aspect, stride: number, rise: number): void {
  for (const side of [-1, 1]) {
    const x = aspect === 'side' ? side * (stride * 19 + 4) : side * 11;
    const y = -6 - Math.max(0, side * (aspect === 'side' ? rise : stride)) * 11;
    rod(c, `M${aspect === 'side' ? 0 : x} -34L${x} ${y - 4}`, palette.dusk, 9);
    solid(c, oval(x + (aspect === 'side' ? 3 : 0), y, aspect === 'side' ? 11 : 8.5, 6.5), palette.leather, 3);
  }
}

function body(c: Canvas, { cloak, skin }: Dress, aspect: Aspect, stride: number, trail: number): void {
  const [left, right] = aspect === 'side' ? [-31 - trail * 12, 25] : [-34 + stride * 3, 34 + stride * 3];
  const hem = `Q${(left + right) / 2} -12 ${left} ${-27 - (aspect === 'side' ? trail * 7 : 0)}`;
  solid(c, `M-15 -90H15Q${right - 6} -64 ${right} -27${hem}Q${left + 9} -64 -15 -90Z`, cloak, 8, () => {
    at(c, { y: -6 }, () => line(c, `M${right} -27${hem}`, lit(cloak, 0.6), 3));
    if (aspect !== 'front') return;
    solid(c, 'M0 -84Q10 -56 13 -12H-13Q-10 -56 0 -84Z', palette.parchment, 3, () => {
      line(c, 'M-14 -44H14', palette.leather, 6);
      flat(c, block(-3.5, -48, 7, 8, 2), palette.gold);
    });
  });
  if (aspect === 'front') {
    for (const side of [-1, 1]) solid(c, oval(side * 29, -46 - side * stride * 6, 6), skin, 2);
    return;
  }
  at(c, aspect === 'side' ? { x: -25, wide: 0.62, turn: -trail * 0.04 } : {}, () => {
    solid(c, block(-19, -72, 38, 36, 10), palette.wood, 5, () => solid(c, block(-22, -80, 44, 24, 9), palette.leather));
    solid(c, oval(0, -56, 2.6), palette.gold, 1);
  });
  if (aspect === 'back') return;
  rod(c, `M2 -72L${3 - stride * 13} -52`, cloak, 12);
  solid(c, oval(4 - stride * 17, -45, 6), skin, 2);
}

const HOODS: Record<Aspect, string> = {
  front: 'M0 31Q-40 31 -37 -2Q-34 -30 -8 -38Q6 -46 19 -47Q16 -41 19 -34Q35 -24 37 -2Q40 31 0 31Z',
  back: 'M0 31Q-40 31 -37 -2Q-35 -24 -19 -34Q-16 -41 -19 -47Q-6 -46 8 -38Q34 -30 37 -2Q40 31 0 31Z',
  side: 'M4 31Q-30 32 -34 2Q-42 -6 -52 -24Q-38 -22 -28 -28Q-8 -42 14 -34Q38 -24 37 0Q38 30 4 31Z',
};

function head(c: Canvas, dress: Dress, face: Face, aspect: Aspect, blink: boolean): void {
  const turned = aspect === 'side' ? { x: 12, wide: 0.84 } : {};
  at(c, aspect === 'side' ? { x: 3, wide: 0.8 } : {}, () => face.crest?.(c));
  solid(c, HOODS[aspect], dress.cloak, 7, () => {
    if (aspect === 'back') line(c, 'M-14 -38Q4 -10 0 31', shade(dress.cloak), 2);
    else at(c, turned, () => flat(c, oval(0, 2, 30, 27), shade(dress.cloak, 0.62)));
  });
  if (aspect === 'back') return;
  at(c, turned, () => {
    face.features(c, blink, dress.skin);
    line(c, 'M-29 4Q-28 -22 0 -23Q28 -22 29 4', thin(lit(dress.cloak, 0.55), 0.9), 3);
  });
}

/** A traveller in a hooded cloak. `tailoring` picks one of the dresses. */
export const traveller = family((tailoring: number, shape: keyof typeof faces, aspect: Aspect, pose: Pose) => ({
  box: [-76, -194, 64, 18],
  frames: pose === 'walk' ? 8 : 12,
  seconds: { stand: 2.6, sit: 3.2, walk: 0.5, wave: 1.2 }[pose],
  paint(c, phase) {
    const [dress, face] = [dresses[tailoring] ?? dresses[0], faces[shape]];
    const walking = pose === 'walk';
    const stride = walking ? wave(phase) : 0;
    const bob = walking ? -Math.abs(wave(phase + 0.25)) * 6 : wave(phase) * 1.3;
    shadow(c, 36);
    if (pose !== 'sit') legs(c, aspect, stride, walking ? wave(phase + 0.25) : 0);
    at(c, { y: bob + (pose === 'sit' ? 20 : 0), turn: walking && aspect === 'side' ? 0.06 : stride * 0.025 }, () => {
      const flutter = wave(phase * (walking ? 2 : 1) + 0.2) * (walking ? 6 : 2);
      if (aspect === 'side') rod(c, `M-8 -84q-18 ${flutter} ${walking ? '-44' : '-30'} ${2 - flutter}`, dress.scarf, 8);
      body(c, dress, aspect, stride, walking ? 0.8 + wave(phase * 2) * 0.2 : 0);
      if (aspect === 'front') rod(c, `M13 -80q4 10 ${3 + flutter * 0.6} 22`, dress.scarf, 8);
      rod(c, 'M-19 -84Q0 -73 19 -84', dress.scarf, 10);
      at(c, { y: -114 + (walking ? 0 : wave(phase - 0.1)) }, () => head(c, dress, face, aspect, phase > 0.9));
      if (pose !== 'wave') return;
      at(c, { x: 22, y: -70, turn: 0.7 + wave(phase * 3) * 0.3 }, () => {
        rod(c, 'M0 0V-26', dress.cloak, 12);
        solid(c, oval(0, -34, 6.5), dress.skin, 2);
      });
    });
    if (pose === 'sit') for (const x of [-14, 14]) solid(c, oval(x, 0, 8, 9.5), palette.leather, 3);
  },
}));

/** A traveller's head and scarf, for panels. */
export const portrait = family((shape: keyof typeof faces) => ({
  box: [-60, -74, 60, 46],
  paint(c) {
    rod(c, 'M-19 30Q0 41 19 30', dresses[0].scarf, 10);
    head(c, dresses[0], faces[shape], 'front', false);
  },
}));
