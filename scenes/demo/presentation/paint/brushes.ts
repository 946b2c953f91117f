import { along } from './chance.ts';
import { lit, mix, palette, shade, thin } from './palette.ts';
import type { Canvas } from './picture.ts';
import { oval, pathOf, type Shape } from './shapes.ts';

/** Fills a shape with one colour. */
export function flat(c: Canvas, shape: Shape, colour: string | CanvasGradient): void {
  c.fillStyle = colour;
  c.fill(pathOf(shape));
}

/** Draws a line with a round brush. */
export function line(c: Canvas, shape: Shape, colour: string, width = 2): void {
  c.strokeStyle = colour;
  c.lineWidth = width;
  c.lineCap = c.lineJoin = 'round';
  c.stroke(pathOf(shape));
}

/** Paints inside a shape only. */
export function within(c: Canvas, shape: Shape, paint: () => void): void {
  c.save();
  c.clip(pathOf(shape));
  paint();
  c.restore();
}

/** Where and how a part is set down. */
export interface Placing {
  x?: number;
  y?: number;
  turn?: number;
  scale?: number;
  /** Stretches it sideways; -1 mirrors it. */
  wide?: number;
  tall?: number;
  opacity?: number;
}

/** Paints a part round an origin of its own. */
export function at(c: Canvas, placing: Placing, paint: () => void): void {
  const { x = 0, y = 0, turn = 0, scale = 1, wide = 1, tall = 1, opacity = 1 } = placing;
  c.save();
  c.translate(x, y);
  c.rotate(turn);
  c.scale(scale * wide, scale * tall);
  c.globalAlpha *= Math.max(0, opacity);
  paint();
  c.restore();
}

/** The colour of the line round a thing: its own, darkened. */
export const inkOf = (colour: string): string => mix(colour, palette.ink, 0.74);

/**
 * The brush that gives the demo its look: an inked shape with a shadow `depth` deep on its lower right and a rim of
 * sun on its upper left. `marks` are painted inside it.
 */
export function solid(c: Canvas, shape: Shape, colour: string, depth = 5, marks?: () => void): void {
  const path = pathOf(shape);
  const crescent = (x: number, y: number, tint: string): void => {
    const outside = new Path2D('M-2000 -2000h4000v4000h-4000z');
    outside.addPath(path, { e: x, f: y });
    c.fillStyle = tint;
    c.fill(outside, 'evenodd');
  };
  line(c, path, inkOf(colour), 4.4);
  flat(c, path, colour);
  within(c, path, () => {
    marks?.();
    const rim = Math.min(depth * 0.45, 4);
    crescent(rim, rim, thin(palette.sun, 0.36));
    crescent(-depth, -depth * 0.8, thin(palette.dusk, 0.32));
  });
}

/** A stick, rope or limb: a thick line with ink round it. */
export function rod(c: Canvas, shape: Shape, colour: string, width: number): void {
  line(c, shape, inkOf(colour), width + 4.2);
  line(c, shape, shade(colour, 0.22), width);
  at(c, { x: -width * 0.14, y: -width * 0.14 }, () => line(c, shape, lit(colour, 0.08), width * 0.6));
}

/** A soft ball of light. */
export function glow(c: Canvas, x: number, y: number, radius: number, colour: string, strength = 0.6): void {
  const fade = c.createRadialGradient(x, y, 0, x, y, radius);
  for (const stop of [0, 0.25, 0.5, 0.75, 1]) fade.addColorStop(stop, thin(colour, strength * (1 - stop) ** 2));
  flat(c, oval(x, y, radius), fade);
}

/** A line that shines. */
export function shine(c: Canvas, shape: Shape, colour: string, width = 3): void {
  line(c, shape, thin(colour, 0.14), width * 4.4);
  line(c, shape, thin(colour, 0.3), width * 2.4);
  line(c, shape, mix(colour, palette.cream, 0.5), width);
}

/** A gradient from `top` down to `bottom`. */
export function wash(c: Canvas, top: number, bottom: number, ...colours: string[]): CanvasGradient {
  const gradient = c.createLinearGradient(0, top, 0, bottom);
  for (const [index, colour] of colours.entries()) gradient.addColorStop(index / (colours.length - 1), colour);
  return gradient;
}

/** The shadow that a thing casts on the ground at its feet. */
export function shadow(c: Canvas, rx: number, ry = rx * 0.36): void {
  flat(c, oval(rx * 0.14, 0, rx, ry), thin(palette.ink, 0.14));
  flat(c, oval(rx * 0.08, 0, rx * 0.8, ry * 0.76), thin(palette.ink, 0.16));
}

const STAVES = [
  'M-3 8V-8M-3 -2l7 -6M-3 3l7 -6',
  'M-4 8V-8l8 5V8',
  'M-3 8V-8M-3 -4l7 4l-7 4',
  'M-4 8V-8l7 4l-7 4l8 8',
  'M0 8V-8M-5 -7l5 6l5 -6',
  'M0 -8l5 8l-5 8l-5 -8Z',
  'M0 8V-8M-5 -3l5 -5l5 5',
  'M-5 8V-8l10 8M5 8V-8l-10 8',
  'M-3 8V-8l7 4l-7 4l7 4l-7 4',
] as const;

/** The nth of a few ornamental runes, 16 tall about the origin. They spell nothing. */
export const stave = (index: number): string => along(STAVES, (((index * 4) % STAVES.length) + 0.5) / STAVES.length);

/** Cuts a rune into stone; with a colour, it is alight. */
export function carve(c: Canvas, index: number, placing: Placing, colour?: string): void {
  at(c, placing, () => {
    at(c, { x: 0.9, y: 0.9 }, () => line(c, stave(index), thin(palette.sun, 0.4), 2));
    line(c, stave(index), thin(palette.ink, 0.62), 2.2);
    if (!colour) return;
    line(c, stave(index), shade(colour, 0.62), 4);
    line(c, stave(index), lit(colour, 0.2), 1.8);
  });
}
