import { at, flat, line, solid } from './brushes.ts';
import { along, type Chance } from './chance.ts';
import { leaves } from './foliage.ts';
import { lit, mix, palette, shade, thin } from './palette.ts';
import { type Canvas, TURN } from './picture.ts';
import { blob, leaf, oval, type Shape } from './shapes.ts';

/** The part of a picture that a brush works over: its middle, and how far it reaches each way. */
export type Extent = readonly [x: number, y: number, rx: number, ry: number];

/** Cut stone that has stood in the weather: mottled, pitted and no two blocks the same colour. */
export function masonry(c: Canvas, random: Chance, shape: Shape, extent: Extent, marks?: () => void): void {
  const [x, y, rx, ry] = extent;
  const colour = mix(palette.stone, along([palette.sand, palette.slate, palette.cream], random()), random(0.05, 0.26));
  solid(c, shape, colour, Math.min(rx, ry, 44) * 0.24, () => {
    for (let count = 0; count < (rx + ry) / 9; count++) {
      const [left, top] = [x + random(-rx, rx), y + random(-ry, ry)];
      flat(c, blob(random, left, top, random(7, 20), random(4, 10)), thin(count % 2 ? palette.dusk : palette.sun, 0.1));
      flat(c, oval(left + 9, top, 1.8, 1.2), thin(palette.ink, 0.28));
    }
    marks?.();
  });
}

/** A cushion of moss. */
export function moss(c: Canvas, random: Chance, [x, y, rx, ry]: Extent): void {
  const tufts = Array.from(
    { length: 3 + (rx * ry) / 22 },
    () => [x + random(-rx, rx), y + random(-ry, ry), random(5, 11)] as const,
  );
  for (const [left, top, size] of tufts) flat(c, oval(left, top + 2, size * 1.3, size), palette.fern);
  for (const [left, top, size] of tufts) flat(c, oval(left, top, size * 1.25, size * 0.85), palette.moss);
  for (const [left, top, size] of tufts) flat(c, oval(left - 2, top - 3, size * 0.7, size * 0.4), palette.grass);
}

/** A strand of ivy that hangs from x, y. */
export function ivy(c: Canvas, random: Chance, x: number, y: number, length: number): void {
  for (let down = 0; down < length; down += 7) {
    const spread = 1.3 - down / length;
    const shape = leaf(x + random(-8, 8) * spread, y + down, 11 + spread * 8, 1.57 + random(-1.2, 1.2), 0.62);
    line(c, shape, mix(palette.fern, palette.ink, 0.6), 2.6);
    flat(c, shape, along(leaves.summer, random(0.3, 0.9)));
  }
}

/** Blades of grass along the foot of something, to root it in the ground. */
export function verge(c: Canvas, random: Chance, from: number, to: number, y = 6): void {
  for (let x = from; x < to; x += random(3, 15)) {
    const blade = leaf(x, y + random(0, 6), random(14, 28), -1.57 + random(-0.5, 0.5), 0.2);
    flat(c, blade, along([palette.moss, palette.grass, palette.hay], random(0, 0.8)));
  }
}

/** A natural rock standing on x, y, with a sunlit top and a face in shade. */
export function rock(c: Canvas, random: Chance, [x, y, rx, height]: Extent, colour: string, marks?: () => void): void {
  const corner = (across: number, up: number): string =>
    `${x + rx * (across + random(-0.09, 0.09))} ${y - height * (up + random(-0.06, 0.06))}`;
  const [left, shoulder, peak, ridge] = [corner(-1, 0.1), corner(-0.84, 0.66), corner(-0.34, 1), corner(0.42, 0.96)];
  const [flank, right, foot, heel] = [corner(0.86, 0.6), corner(1, 0.08), corner(0.36, -0.1), corner(-0.52, -0.08)];
  const [brow, cheek] = [corner(-0.3, 0.6), corner(0.3, 0.62)];
  solid(
    c,
    `M${left} ${shoulder} ${peak} ${ridge} ${flank} ${right} ${foot} ${heel}Z`,
    colour,
    Math.min(rx / 9, 7),
    () => {
      flat(c, `M${shoulder} ${peak} ${ridge} ${flank} ${cheek} ${brow}Z`, lit(colour, 0.26));
      flat(c, `M${cheek} ${flank} ${right} ${foot}Z`, shade(colour, 0.36));
      flat(c, `M${brow} ${cheek} ${foot} ${heel}Z`, shade(colour, 0.12));
      line(c, `M${shoulder} ${brow} ${cheek}`, thin(palette.sun, 0.3), 2);
      for (let count = 0; count < (rx * height) / 900; count++) {
        const [across, up] = [x + random(-rx, rx), y - random(0, height)];
        flat(
          c,
          blob(random, across, up, random(10, 30), random(4, 11)),
          thin(count % 2 ? palette.dusk : palette.sun, 0.08),
        );
        if (count % 3 > 0) continue;
        const ledge = `M${across - 20} ${up}l${random(10, 24)} ${random(2, 7)}l${random(10, 26)} ${random(-7, 0)}`;
        line(c, ledge, thin(palette.ink, 0.26), 2.4);
        at(c, { y: -2.6 }, () => line(c, ledge, thin(palette.sun, 0.18), 2));
      }
      marks?.();
    },
  );
}

/** One stone of a ring about the origin, between two radii and two shares of a turn, clockwise from the top. */
export function wedge(inner: number, outer: number, from: number, to: number): Path2D {
  const path = new Path2D();
  path.arc(0, 0, outer, (from - 0.25) * TURN, (to - 0.25) * TURN);
  path.arc(0, 0, inner, (to - 0.25) * TURN, (from - 0.25) * TURN, true);
  path.closePath();
  return path;
}
