// Brushes for terrain. They work in metres, on one tile of ground at a time.
import type { Area } from 'runegate/browser';
import type { Patch, Spot } from '../../land.ts';
import { at, flat, line, within } from '../paint/brushes.ts';
import { type Chance, chance, noise } from '../paint/chance.ts';
import { lit, mix, palette, shade, thin } from '../paint/palette.ts';
import { type Canvas, TURN } from '../paint/picture.ts';
import { blob, oval } from '../paint/shapes.ts';
import { gap, scatter, touches } from './survey.ts';

/** Covers a tile in colours that run into each other: a picture with a pixel to the metre, stretched. */
function wash(c: Canvas, { x, y, width, height }: Area, colourAt: (spot: Spot) => string): void {
  const small = new OffscreenCanvas(width + 2, height + 2).getContext('2d');
  if (!small) return;
  for (let row = 0; row < height + 2; row++) {
    for (let column = 0; column < width + 2; column++) {
      small.fillStyle = colourAt({ x: x + column - 0.5, y: y + row - 0.5 });
      small.fillRect(column, row, 1, 1);
    }
  }
  c.drawImage(small.canvas, x - 1, y - 1);
}

/** Covers a tile in overlapping strokes, each about the colour that `colourAt` gives its middle. */
export function underpaint(c: Canvas, area: Area, colourAt: (spot: Spot) => string): void {
  wash(c, area, colourAt);
  for (const { random, ...spot } of scatter(area, 0.6, 0.9)) {
    const colour = mix(colourAt(spot), random() < 0.5 ? palette.sun : palette.dusk, random(0, 0.04));
    dab(c, spot, random(0.4, 0.85), random(0.16, 0.32), colour);
  }
}

/** An oval of colour. A tile takes hundreds, so this makes no `Path2D`. */
export function dab(c: Canvas, { x, y }: Spot, rx: number, ry: number, colour: string): void {
  c.fillStyle = colour;
  c.beginPath();
  c.ellipse(x, y, rx, ry, 0, 0, TURN);
  c.fill();
}

/** Wears a track into the ground, with a lip of shade along its far side. */
export function track(c: Canvas, area: Area, patches: readonly Patch[], colour: string): void {
  const near = patches.filter((patch) => touches(area, patch, 1.8));
  const coat = (size: number, drop: number, tint: string): void => {
    const shape = new Path2D();
    for (const { x, y, radius } of near) {
      shape.addPath(blob(chance(x * 9, y * 9), x, y + drop, radius * size, radius * size * 0.84, 0.2));
    }
    flat(c, shape, tint);
  };
  coat(1.3, 0, thin(colour, 0.26));
  coat(1, -0.05, shade(colour, 0.26));
  coat(0.99, 0.04, colour);
  coat(0.58, 0.06, lit(colour, 0.13));
  for (const { x, y, radius } of near) {
    const random = chance(x * 7, y * 7);
    flat(c, oval(x + random(-0.6, 0.6), y + random(-0.5, 0.5), random(0.1, 0.24), 0.035), shade(colour, 0.07));
    if (random() < 0.55) pebble(c, random, x + random(-radius, radius), y + random(-0.6, 0.6), lit(colour, 0.3));
  }
}

/** A small stone, half sunk. */
export function pebble(c: Canvas, random: Chance, x: number, y: number, colour: string): void {
  const size = random(0.045, 0.11);
  flat(c, oval(x + 0.015, y + 0.03, size * 1.1, size * 0.7), thin(palette.ink, 0.26));
  flat(c, oval(x, y, size, size * 0.66), colour);
}

/** A wandering outline about the origin, which strays from a circle by up to `stray`. */
export function shore(radius: number, seed: number, stray: number): Path2D {
  const outline = new Path2D();
  for (let angle = 0; angle < TURN; angle += TURN / 90) {
    const [x, y] = [Math.cos(angle), Math.sin(angle)];
    const reach = radius + (noise(x * 2, y * 2) * 1.4 + noise(x * 4, y * 4, seed) * 0.6 - 1) * stray;
    outline.lineTo(x * reach, y * reach);
  }
  outline.closePath();
  return outline;
}

/** The colours of a pool, from its bank inward. */
export interface Water {
  bank: string;
  shallows: string;
  deeps: string;
}

/** Sinks a pool into the ground. */
export function pool(c: Canvas, area: Area, patch: Patch, { bank, shallows, deeps }: Water): void {
  const { x, y, radius } = patch;
  if (!touches(area, patch, radius + 2)) return;
  const stray = radius * 0.15;
  const edge = shore(radius - 0.1, 1, stray);
  at(c, { x, y }, () => {
    flat(c, shore(radius + 0.7, 3, stray * 1.5), thin(bank, 0.3));
    flat(c, shore(radius + 0.26, 2, stray * 1.2), bank);
    flat(c, edge, shade(bank, 0.4));
    within(c, edge, () =>
      at(c, { y: 0.24 }, () => {
        flat(c, edge, lit(shallows, 0.6));
        for (let step = 0; step < 6; step++) {
          const shelf = shore(radius - 0.2 - step * radius * 0.11, 1 + step, stray * (1 + step / 9));
          flat(c, shelf, mix(shallows, deeps, step / 5));
        }
      }),
    );
  });
  for (const plot of scatter(area, 0.9, 0.6).filter((plot) => gap(plot, patch) < -1.2)) {
    line(c, `M${plot.x} ${plot.y}q.12 .07 .24 0q.12 .07 .24 0`, thin(palette.cream, plot.random(-0.2, 0.36)), 0.035);
  }
}
