import type { Area } from 'runegate/browser';
import type { Patch } from '../../land.ts';
import { at, flat, line } from '../paint/brushes.ts';
import { type Chance, chance } from '../paint/chance.ts';
import { lit, mix, palette, shade, thin } from '../paint/palette.ts';
import { type Canvas, TURN } from '../paint/picture.ts';
import { oval } from '../paint/shapes.ts';
import { shore } from './ground.ts';
import { touches } from './survey.ts';

/** A court is seen from above and to the south, so it is less deep than wide. */
const SQUASH = 0.74;
const COURSE = 0.76;

/** The colours of a court: its stones, the earth under them, and what grows between. */
export interface Stonework {
  stone: string;
  bed: string;
  growth: string;
}

/** One flagstone, `half` as wide as given, whose far edge is the wider. */
function flagstone(c: Canvas, random: Chance, turn: number, half: number, flare: number, colour: string): void {
  const corner = (x: number, y: number): string => `${x + random(-0.035, 0.035)} ${y + random(-0.04, 0.04)}`;
  const [near, far] = [half - flare, half + flare];
  const slab = new Path2D(
    `M${corner(-0.28, -near)} ${corner(0.26, -far)} ${corner(0.3, 0)} ${corner(0.26, far)} ${corner(-0.28, near)}Z`,
  );
  const tone = mix(colour, random() < 0.5 ? palette.sand : palette.bark, random(0, 0.2));
  const coat = (y: number, tint: string): void =>
    at(c, { y, turn }, () => {
      flat(c, slab, tint);
      line(c, slab, tint, 0.12);
    });
  coat(0.06, shade(colour, 0.42));
  coat(0, tone);
  flat(c, oval(random(-0.1, 0.1), random(-0.1, 0.1), random(0.12, 0.22), 0.12), lit(tone, 0.12));
  if (random() < 0.25) at(c, { turn }, () => line(c, 'M-.33 .1l.16 -.06l.08 .1l.14 -.08', shade(tone, 0.4), 0.025));
}

/** Lays rings of flagstones on a bed of earth, more broken and overgrown toward the edge. */
export function paving(c: Canvas, area: Area, court: Patch, { stone, bed, growth }: Stonework): void {
  if (!touches(area, court, court.radius + 1)) return;
  const stones = [];
  for (let out = COURSE; out < court.radius; out += COURSE) {
    const count = Math.round(out * 6 + 1);
    for (let index = 0; index < count; index++) {
      const turn = (index / count) * TURN + out;
      const spot = { x: court.x + Math.cos(turn) * out, y: court.y + Math.sin(turn) * out * SQUASH };
      if (touches(area, spot, 1.2)) stones.push({ spot, turn, out, count, random: chance(out * 10, index, court.y) });
    }
  }
  at(c, { ...court, tall: SQUASH }, () => {
    flat(c, shore(court.radius, 1, 0.5), thin(bed, 0.3));
    flat(c, shore(court.radius * 0.78, 2, 0.5), bed);
    flat(c, oval(0, 0.06, 0.36), shade(stone, 0.42));
    flat(c, oval(0, 0, 0.36), stone);
  });
  for (const { spot, turn, out, count, random } of stones) {
    if (random() < (out / court.radius) ** 6 * 0.9) continue;
    const half = (Math.PI * out) / count - 0.1;
    at(c, { ...spot, tall: SQUASH }, () => flagstone(c, random, turn, half, 0.9 / count, stone));
  }
  for (const { spot, out, random } of stones) {
    if (random() > (out / court.radius) * 0.5) continue;
    for (let tuft = 0; tuft < 5; tuft++) {
      const cushion = oval(
        spot.x + 0.3 + random(-0.2, 0.2),
        spot.y + 0.26 + random(-0.07, 0.07),
        random(0.06, 0.13),
        0.06,
      );
      flat(c, cushion, lit(growth, tuft * 0.04));
    }
  }
}
