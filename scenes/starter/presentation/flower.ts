import { type Look, paint } from 'runegate/browser';
import { line, oval } from './shapes.ts';

export const COLORS = ['#ff9ecb', '#ffd166', '#9be8ff', '#c9a7ff', '#ffab8a', '#a8f5c0'];

const HEAD = { width: 2, height: 2, anchor: [0.5, 0.5] } as const;

const stem = paint({ width: 1.6, height: 1.6, anchor: [0.5, 0.8] }, (pen) => {
  oval(pen, '#6b5f96', 0, 0, 0.55, 0.2);
  line(pen, '#58c98b', 0.1, 'M0 0 q.12 -.5 0 -1');
  oval(pen, '#6fe0a0', -0.24, -0.3, 0.28, 0.11, 0.6);
  oval(pen, '#58c98b', 0.32, -0.36, 0.28, 0.11, -0.6);
});

// White, so that a tint gives each flower its colour.
const petals = paint(HEAD, (pen) => {
  for (let petal = 0; petal < 8; petal++) {
    oval(pen, petal % 2 ? '#fff' : '#e4dcec', 0.56, 0, 0.38, 0.24);
    pen.rotate(Math.PI / 4);
  }
});

const face = (features: string) =>
  paint(HEAD, (pen) => {
    oval(pen, '#fff3c9', 0, 0, 0.38);
    for (const x of [-0.24, 0.24]) oval(pen, '#ffb9a8', x, 0.09, 0.07, 0.05);
    line(pen, '#4a3358', 0.05, features);
  });

/** By the name of each state in the flower's graph. */
const MOODS = {
  dozing: { face: face('M-.21 -.03 q.07 .07 .14 0 M.07 -.03 q.07 .07 .14 0'), size: 0.46, tilt: 0.3 },
  asking: { face: face('M-.14 -.09 v.08 M.14 -.09 v.08 M0 .11 a.04 .045 0 1 0 .001 0'), size: 0.56, tilt: 0 },
  sulking: { face: face('M-.21 -.08 l.13 .05 M.21 -.08 l-.13 .05 M-.08 .19 q.08 -.1 .16 0'), size: 0.46, tilt: -0.4 },
  blooming: {
    face: face('M-.21 -.02 q.07 -.12 .14 0 M.07 -.02 q.07 -.12 .14 0 M-.1 .1 q.1 .15 .2 0'),
    size: 1,
    tilt: 0,
  },
};

export const flower: Look = ({ uid, x, y, parts }, view) => {
  const state = parts['state-graph']?.state as keyof typeof MOODS;
  const { face, size, tilt } = MOODS[state];
  const color = COLORS[Number.parseInt(uid.replace(/\D/g, ''), 10) % COLORS.length];
  const head = {
    y: -1.15,
    rotation: tilt,
    motion: (seconds: number) => ({ rotation: Math.sin(seconds * 2 + x) * 0.1 }),
  };
  const isNear = view.entities.some((other) => other.uid === view.self && Math.hypot(other.x - x, other.y - y) < 3.7);
  const plea = parts.wish?.plea;
  return {
    layers: [
      stem,
      { ...head, picture: petals, scale: size, tint: state === 'sulking' ? '#8f89a8' : color },
      { ...head, picture: face },
    ],
    height: 1.75,
    speech: plea && (isNear ? plea : [...plea.slice(0, 1), { text: '…', foreign: false }]),
    light: state === 'blooming' && { radius: 4.5, color, y: -1 },
    particles: [
      state === 'blooming' && {
        count: 3,
        life: 2,
        size: 0.16,
        speed: 0.5,
        direction: [-2.5, -0.6],
        y: -2,
        color,
        glow: true,
      },
    ],
  };
};
