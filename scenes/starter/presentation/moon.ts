import type { WorldLook } from 'runegate/browser';
import { box, oval } from './shapes.ts';

const CRATERS = [
  [-7.4, -1.6, 0.8],
  [-4.6, 2.9, 0.5],
  [0.2, -2.7, 0.7],
  [0.9, 0.9, 1.1],
  [5.6, -1.9, 0.45],
  [6.6, 2.6, 0.8],
  [-2.6, -0.1, 0.35],
] as const;

export const moon: WorldLook = {
  background: '#171338',
  light: '#dcd6f5',
  bounds: { x: -10, y: -7, width: 20, height: 13.5 },
  ground(pen) {
    // Steps that share no pattern scatter the stars, and put them in the same place on every tile.
    for (let star = 1; star < 400; star++)
      oval(pen, '#fff', ((star * star * 7.31) % 44) - 22, ((star * 17.77) % 30) - 15, 0.015 + (star % 4) * 0.012);
    oval(pen, '#5aa9f0', 6.2, -5.2, 0.9);
    oval(pen, '#7fdc9a', 5.95, -5.45, 0.45, 0.28, -0.5);
    oval(pen, '#7fdc9a', 6.6, -4.85, 0.2, 0.3, 0.5);
    box(pen, '#4b4180', 0, 1.3, 18.4, 8.6, 4.3);
    box(pen, '#a79fd1', 0, 0.4, 18.6, 8.4, 4.2);
    for (const [x, y, radius] of CRATERS) {
      oval(pen, '#bbb4e0', x, y + 0.04, radius * 1.16, radius * 0.56);
      oval(pen, '#8177b3', x, y, radius, radius * 0.44);
      oval(pen, '#958cc4', x, y + radius * 0.11, radius * 0.86, radius * 0.33);
    }
  },
};
