import { type Look, paint } from 'runegate/browser';
import { box, line, oval } from './shapes.ts';

const body = paint({ width: 1.8, height: 2, frames: 20, seconds: 3 }, (pen, phase) => {
  const eyes = phase < 0.95 ? 0.09 : 0.015;
  line(pen, '#aab4d4', 0.05, 'M0 -1.5 v-.25');
  oval(pen, '#ff7d7d', 0, -1.8, 0.09);
  box(pen, '#f5a05a', 0, -0.52, 0.7, 0.6, 0.26);
  box(pen, '#fff4e3', 0, -1.16, 1, 0.74, 0.3);
  box(pen, '#2a2650', 0.06, -1.16, 0.72, 0.44, 0.2);
  for (const x of [-0.08, 0.22]) oval(pen, '#8ff7ee', x, -1.16, 0.06, eyes);
  // The watering can.
  line(pen, '#4fb7c5', 0.07, 'M.55 -.4 l.26 -.2 M.25 -.55 q.14 -.26 .28 0');
  box(pen, '#63d0dc', 0.39, -0.42, 0.38, 0.32, 0.07);
  line(pen, '#fff4e3', 0.12, 'M-.08 -.62 q.15 .1 .38 -.04');
});

export const robot: Look = ({ parts: { locomotor } }) => {
  const heading = locomotor?.facing.x ?? 0;
  return {
    shadow: 0.35,
    light: { radius: 3, strength: 0.6 },
    particles: [
      locomotor?.moving && { count: 24, life: 0.5, size: 0.25, speed: 0.5, y: -0.1, color: '#8ff7ee', glow: true },
    ],
    layers: [
      {
        picture: body,
        flip: heading < 0,
        rotation: locomotor?.moving ? heading * 0.15 : 0,
        motion: (seconds) => ({ y: Math.sin(seconds * 3) * 0.06 }),
      },
    ],
  };
};
