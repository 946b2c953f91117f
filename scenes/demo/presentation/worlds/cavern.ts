import type { Area, Figure, WorldLook } from 'runegate/browser';
import { cave, type Spot } from '../../land.ts';
import { at, flat, line } from '../paint/brushes.ts';
import { noise } from '../paint/chance.ts';
import { lit, mix, palette, shade, thin } from '../paint/palette.ts';
import type { Canvas } from '../paint/picture.ts';
import { blob } from '../paint/shapes.ts';
import { spores } from '../particles/weather.ts';
import { cluster } from '../pictures/fungi.ts';
import { ripple } from '../pictures/magic.ts';
import { crag, stalagmite } from '../pictures/stones.ts';
import { caveAir } from '../sounds/ambience.ts';
import { dab, pebble, pool, track, underpaint } from './ground.ts';
import { paving } from './paving.ts';
import { around, belonging, nearest, outside, type Plot, scatter, touches, tracks } from './survey.ts';

const { landing, grotto, geode, belfry } = cave.regions;
const paths = tracks(cave);
const courts = [
  { ...landing, y: landing.y + 3, radius: 3.6 },
  { ...belfry, y: belfry.y + 1, radius: 7 },
];
const bare = [...paths, ...cave.waters, ...courts.map((court) => ({ ...court, radius: court.radius * 0.8 }))];

function floor(spot: Spot): string {
  const stone = mix('#676189', '#8d85a6', noise(spot.x / 5, spot.y / 3.5));
  const local = mix(mix(stone, '#4f8f8c', belonging(spot, grotto) * 0.6), '#8d6bac', belonging(spot, geode) * 0.55);
  return mix(local, palette.bedrock, Math.max(0, Math.min(1, (outside(spot, cave) + 1.5) / 4)));
}

/** What lies on the floor: lichen in the grotto, and pebbles and cracks anywhere. */
function litter(c: Canvas, plot: Plot): void {
  const { x, y, random } = plot;
  if (random() < belonging(plot, grotto) * noise(x, y, 3) * 0.7) {
    for (let count = 0; count < 5; count++) {
      const spot = { x: x + random(-0.2, 0.2), y: y + random(-0.12, 0.12) };
      dab(c, spot, random(0.03, 0.07), 0.035, thin(palette.rune, random(0.15, 0.5)));
    }
  } else if (random() < 0.16) {
    pebble(c, random, x, y, lit(floor(plot), 0.2));
  } else if (random() < 0.06) {
    line(c, `M${x} ${y}l.2 ${random(-0.1, 0.1)}l.1 .12l.26 ${random(-0.1, 0.1)}`, shade(floor(plot), 0.7), 0.03);
  }
}

function ground(c: Canvas, area: Area): void {
  underpaint(c, area, floor);
  for (const { x, y, random } of scatter(area, 1.7, 1.6)) {
    if (noise(x / 4, y / 4, 2) < 0.45) continue;
    const shelf = blob(random, x, y, random(0.5, 1.1), random(0.3, 0.55), 0.26);
    at(c, { y: 0.09 }, () => flat(c, shelf, mix(floor({ x, y }), palette.bedrock, 0.28)));
    flat(c, shelf, lit(floor({ x, y }), 0.07));
  }
  track(c, area, paths, '#ab9cac');
  for (const court of courts) paving(c, area, court, { stone: '#b3a9ba', bed: '#625c84', growth: '#54758a' });
  for (const water of cave.waters) pool(c, area, water, { bank: palette.slate, shallows: '#5fe0d0', deeps: '#236b94' });
  const clearings = bare.filter((patch) => touches(area, patch, patch.radius + 1));
  for (const plot of scatter(area, 0.6, 0.8)) if (nearest(plot, clearings) > 0.3) litter(c, plot);
}

/** The rock that closes the hall in. To the south it stands back, or it would hide the player. */
function wall(plot: Plot): (Figure & Spot)[] {
  const { y, random } = plot;
  const depth = outside(plot, cave) - (y > cave.height ? 1.6 : 0);
  if (depth < 0.6) return [];
  const kind = Math.floor(random(0, 3));
  const picture = depth < 1.6 && random() < 0.4 ? stalagmite(kind) : crag(kind, true);
  return [{ ...plot, layers: [picture] }];
}

/** Toadstools to the west and crystals to the east, whose faint light is a guide in the dark. */
function growth(plot: Plot): (Figure & Spot)[] {
  const { x, random } = plot;
  const lush = 0.1 + (belonging(plot, grotto) + belonging(plot, geode)) * 0.34 + (outside(plot, cave) > -1.5 ? 0.3 : 0);
  if (nearest(plot, bare) < 0.5 || random() > lush) return [];
  const isWest = x + random(-6, 6) < cave.width / 2;
  const color = isWest ? '#7fb8ff' : palette.amethyst;
  const picture = cluster(isWest ? 'toadstool' : 'shard', color, Math.floor(random(0, 3)));
  return [{ ...plot, layers: [picture], light: { radius: 1.9, color, strength: 0.6, y: -0.2 } }];
}

/** The cave, where all the light is something's own. */
export const cavern: WorldLook = {
  background: palette.bedrock,
  ground,
  bounds: around(cave, 4),
  light: '#413d6c',
  scenery: [
    ...scatter(around(cave, 7), 2, 0).flatMap(wall),
    ...scatter(around(cave, 0), 2, 0).flatMap(growth),
    ...cave.waters.map(({ x, y, radius }) => ({
      x,
      y,
      layers: [{ picture: ripple(palette.cream, 3), flat: true, scale: 1.5 }],
      light: { radius: radius * 1.9, color: palette.rune, strength: 0.8 },
    })),
  ],
  weather: [spores],
  ambience: caveAir,
};
