import type { Area } from 'runegate/browser';
import { type Spot, surface } from '../../land.ts';
import { at, flat } from '../paint/brushes.ts';
import { along, noise } from '../paint/chance.ts';
import { lit, mix, palette, shade, thin } from '../paint/palette.ts';
import { type Canvas, TURN } from '../paint/picture.ts';
import { leaf, oval } from '../paint/shapes.ts';
import { dab, pebble, pool, track, underpaint } from './ground.ts';
import { paving } from './paving.ts';
import { belonging, nearest, outside, type Plot, scatter, touches, tracks } from './survey.ts';

const { arrival, marsh, meadow, ruins, pinewood, crags } = surface.regions;

const TINTS = [
  [meadow, '#a9c05c'],
  [marsh, '#5c9c68'],
  [pinewood, '#40785c'],
  [crags, '#9da378'],
] as const;

// None is white, so that the white flowers of the story stand out.
const WILDFLOWERS = [palette.gold, '#ffd98a', palette.rose, '#a9b8ff', palette.poppy] as const;

const POND = { bank: palette.sand, shallows: palette.shallows, deeps: palette.deeps };

const paths = tracks(surface);
const courts = [
  { ...arrival, radius: 4 },
  { ...ruins, y: ruins.y + 0.5, radius: 6 },
];

/** Wherever nothing grows. */
export const bare = [
  ...paths,
  ...surface.waters,
  ...courts.map((court) => ({ ...court, radius: court.radius * 0.72 })),
];

function turf(spot: Spot): string {
  const rolling = noise(spot.x / 7, spot.y / 5) * 0.7 + noise(spot.x / 2.6, spot.y / 2, 1) * 0.3;
  const open = rolling < 0.5 ? mix('#458a5a', '#7bad52', rolling * 2) : mix('#7bad52', '#c3cc62', rolling * 2 - 1);
  return TINTS.reduce((colour, [region, tint]) => mix(colour, tint, belonging(spot, region) * 0.55), open);
}

/** The shade of the woods, which lies in flecks at their edge and deepens under them. */
function woodShade(c: Canvas, area: Area): void {
  for (const { random, ...spot } of scatter(area, 0.45, 1.2)) {
    const depth = outside(spot, surface) + noise(spot.x / 2.5, spot.y / 2, 6) * 3.4;
    const size = Math.min(1.1, depth * 0.2 + random(0, 0.2));
    if (size > 0.14) dab(c, spot, size, size * 0.5, thin('#173c4a', 0.17));
  }
}

function tuft(c: Canvas, plot: Plot): void {
  const { x, y, random } = plot;
  c.fillStyle = random() < 0.6 ? mix(turf(plot), palette.fern, 0.42) : mix(turf(plot), '#e4ec8c', 0.36);
  c.beginPath();
  for (const side of [-1, 0, 1]) {
    c.moveTo(x + side * 0.05 - 0.024, y);
    c.lineTo(x + side * random(0.1, 0.18), y - random(0.14, 0.28));
    c.lineTo(x + side * 0.05 + 0.024, y);
  }
  c.fill();
}

function wildflower(c: Canvas, { x, y, random }: Plot): void {
  const colour = along(WILDFLOWERS, noise(x / 5, y / 5, 3) * 1.3 - 0.15);
  const size = random(0.035, 0.06);
  dab(c, { x: x + 0.04, y: y + 0.08 }, 0.09, 0.035, palette.moss);
  for (let petal = 0; petal < TURN; petal += TURN / 5) {
    dab(c, { x: x + Math.sin(petal) * size, y: y - Math.cos(petal) * size * 0.85 }, size * 0.72, size * 0.62, colour);
  }
  dab(c, { x, y }, size * 0.55, size * 0.5, colour === palette.gold ? palette.rust : palette.gold);
}

function lily(c: Canvas, { x, y, random }: Plot): void {
  at(c, { x, y, scale: random(0.22, 0.42), tall: 0.66 }, () => {
    flat(c, oval(0.1, 0.3, 1), thin(palette.dusk, 0.22));
    at(c, { turn: random(0, 6) }, () => flat(c, 'M0 0L.96 -.28A1 1 0 1 0 .96 .28Z', lit(palette.moss, random(0, 0.3))));
  });
  if (random() > 0.3) return;
  for (const angle of [-2.9, -0.24, -2.3, -0.84, -1.57])
    flat(c, leaf(x, y, 0.24, angle), lit(palette.rose, Math.sin(-angle) * 0.6));
}

/** What grows or lies in the open: flowers in drifts, pebbles by the crags, needles under the pines, and grass. */
function sward(c: Canvas, plot: Plot): void {
  const { x, y, random } = plot;
  const [sunny, stony, piny] = [belonging(plot, meadow), belonging(plot, crags), belonging(plot, pinewood)];
  const bloom = (noise(x / 2.5, y / 2, 4) - 0.62 + sunny * 0.24) * (1 - piny);
  if (random() < bloom * 1.3) wildflower(c, plot);
  else if (random() < stony * 0.2) pebble(c, random, x, y, palette.stone);
  else if (random() < piny * 0.3) flat(c, leaf(x, y, 0.26, random(0, TURN), 0.14), shade(palette.wood, 0.1));
  else if (random() < noise(x / 1.6, y / 1.2, 5) - 0.14) tuft(c, plot);
}

/** Paints one tile of the vale. */
export function valeGround(c: Canvas, area: Area): void {
  underpaint(c, area, turf);
  track(c, area, paths, '#cfab74');
  for (const court of courts) paving(c, area, court, { stone: '#c4a982', bed: '#8d8552', growth: '#74a050' });
  for (const water of surface.waters) pool(c, area, water, POND);
  for (const plot of scatter(area, 1.1, 0.6)) {
    const depth = -nearest(plot, surface.waters);
    if (depth > 0.6 && depth < 2.6 && noise(plot.x / 2, plot.y / 2, 2) > 0.5) lily(c, plot);
  }
  const clearings = bare.filter((patch) => touches(area, patch, patch.radius + 1));
  for (const plot of scatter(area, 0.42, 0.4)) {
    const room = nearest(plot, clearings);
    if (nearest(plot, surface.waters) < 0.5 || outside(plot, surface) > 3) continue;
    if (room > 0.04) sward(c, plot);
    else if (room > -0.2) tuft(c, plot);
  }
  woodShade(c, area);
}
