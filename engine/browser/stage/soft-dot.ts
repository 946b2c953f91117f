import { type Picture, paint } from '../art/picture.ts';

/** A round blot, one unit across, which is solid out to `core` of its radius and fades from there. */
export function softDot(rgb: string, core: number): Picture {
  return paint({ width: 1, height: 1, anchor: [0.5, 0.5] }, (context) => {
    const fade = context.createRadialGradient(0, 0, core / 2, 0, 0, 0.5);
    fade.addColorStop(0, `rgb(${rgb})`);
    fade.addColorStop(0.5, `rgb(${rgb} / 0.35)`);
    fade.addColorStop(1, `rgb(${rgb} / 0)`);
    context.fillStyle = fade;
    context.fillRect(-0.5, -0.5, 1, 1);
  });
}
