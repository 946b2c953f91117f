import { type Picture, paint } from '../art/picture.ts';

/** A round blot, one unit across, which is solid out to `core` of its radius and fades from there. */
function softDot(rgb: string, core: number): Picture {
  return paint({ width: 1, height: 1, anchor: [0.5, 0.5] }, (context) => {
    const fade = context.createRadialGradient(0, 0, core / 2, 0, 0, 0.5);
    fade.addColorStop(0, `rgb(${rgb})`);
    fade.addColorStop(0.5, `rgb(${rgb} / 0.35)`);
    fade.addColorStop(1, `rgb(${rgb} / 0)`);
    context.fillStyle = fade;
    context.fillRect(-0.5, -0.5, 1, 1);
  });
}

export const SHADOW = softDot('0 0 0', 0.5);

/** What a particle without a picture looks like. */
export const DOT = softDot('255 255 255', 0.25);

/** Lies round the thing that the player is about to use. */
export const RING = paint({ width: 3, height: 1.4, anchor: [0.5, 0.5] }, (context) => {
  context.ellipse(0, 0, 1.4, 0.6, 0, 0, Math.PI * 2);
  Object.assign(context, { lineWidth: 0.16, strokeStyle: '#0003' }).stroke();
  Object.assign(context, { lineWidth: 0.08, strokeStyle: '#fff4cfe0' }).stroke();
});
