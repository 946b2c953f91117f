import { flat, inkOf, line } from './brushes.ts';
import { along, type Chance } from './chance.ts';
import { thin } from './palette.ts';
import { type Canvas, TURN } from './picture.ts';
import { leaf, oval } from './shapes.ts';

/** The tones of a crown, from its deepest shade to its sunniest leaf. */
export type Tones = readonly [string, string, string, string, string];

/** One mass of leaves. */
export type Clump = readonly [x: number, y: number, radius: number];

/** The kinds of leaf that grow in the vale. */
export const leaves = {
  summer: ['#27524a', '#35704d', '#54914c', '#84b554', '#c0d56e'],
  autumn: ['#7c4238', '#b5622f', '#dc8f35', '#f0b847', '#fbe07f'],
  blossom: ['#6e426e', '#a85f86', '#d887a0', '#f1b2b8', '#fde0d5'],
  evergreen: ['#1d3b45', '#25554f', '#327059', '#529263', '#8dba72'],
  willow: ['#4b6f7d', '#6f9a98', '#9fc4b0', '#cde3c6', '#f4f7dd'],
} as const satisfies Record<string, Tones>;

/** Paints clumps of leaves, back to front. Each leaf takes its tone from how squarely it faces the sun. */
export function foliage(c: Canvas, random: Chance, clumps: readonly Clump[], tones: Tones, size = 24): void {
  const scatter = ([x, y, radius]: Clump, count: number, inner: number) =>
    Array.from({ length: count }, () => {
      const [angle, out] = [random(0, TURN), Math.sqrt(random(inner, 1))];
      const [dx, dy] = [Math.cos(angle) * out, Math.sin(angle) * out];
      const droop = Math.atan2(dy + 0.7, dx) + random(-0.5, 0.5);
      return {
        shape: leaf(x + dx * radius * 0.92, y + dy * radius * 0.74 - size / 3, size * random(0.8, 1.2), droop, 0.56),
        light: 0.46 - dx * 0.2 - dy * 0.36 - x / 900 + random(-0.08, 0.08),
      };
    });
  const fringed = clumps.map((clump) => ({ clump, fringe: scatter(clump, clump[2] * 0.7, 0.8) }));
  for (const { shape } of fringed.flatMap(({ fringe }) => fringe)) line(c, shape, inkOf(tones[1]), 5);
  for (const { clump, fringe } of fringed) {
    const [x, y, radius] = clump;
    flat(c, oval(x, y, radius * 0.92, radius * 0.76), tones[1]);
    const all = [...fringe, ...scatter(clump, (radius / size) ** 2 * 15, 0)].sort((a, b) => a.light - b.light);
    for (const { shape, light } of all) flat(c, shape, along(tones, light));
  }
}

/** The broken shade under a crown. */
export function dapple(c: Canvas, random: Chance, radius: number): void {
  const patches = new Path2D();
  patches.addPath(oval(radius * 0.22, 0, radius * 0.78, radius * 0.3));
  for (let angle = 0; angle < TURN; angle += 0.3) {
    const [x, y] = [
      radius * (0.22 + Math.cos(angle) * random(0.6, 0.9)),
      Math.sin(angle) * radius * random(0.22, 0.36),
    ];
    patches.addPath(oval(x, y, radius * random(0.08, 0.17), radius * random(0.04, 0.07)));
  }
  flat(c, patches, thin('#1d3145', 0.3));
}
