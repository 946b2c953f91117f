import type { Area, Figure, WorldLook } from 'runegate/browser';
import { cave, type Spot } from '../../land.ts';
import { at, flat, line } from '../paint/brushes.ts';
import { noise } from '../paint/chance.ts';
import { lit, mix, palette, shade, thin } from '../paint/palette.ts';
import type { Canvas } from '../paint/picture.ts';
import { blob, oval } from '../paint/shapes.ts';
import { spores } from '../particles.ts';
import { cluster } from '../pictures/fungi.ts';
import { ripple } from '../pictures/magic.ts';
import { crag, stalagmite } from '../pictures/stones.ts';
import { caveAir } from '../sounds/ambience.ts';
import { pebble, pool, track, underpaint } from './ground.ts';
import { paving } from './paving.ts';
import { around, belonging, nearest, outside, type Plot, scatter, touches, tracks } from './survey.ts';

const { landing, grotto, geode, belfry } = cave.regions;
const paths = tracks(cave);
const courts = [
  { ...landing, radius: 3.4 },
  { ...belfry, y: belfry.y + 1, radius: 7 },
];
const bare = [...paths, ...cave.waters, ...courts.map((court) => ({ ...court, radius: court.radius * 0.8 }))];

function floor(spot: Spot): string {
  const stone = mix('#504c74', '#716c94', noise(spot.x / 5, spot.y / 3.5));
  const local = mix(mix(stone, '#3f7a7c', belonging(spot, grotto) * 0.6), '#7a569c', belonging(spot, geode) * 0.55);
  return mix(local, palette.bedrock, Math.max(0, Math.min(1, (outside(spot, cave) + 2.5) / 5)));
}

function ground(c: Canvas, area: Area): void {
  underpaint(c, area, floor);
  for (const { x, y, random } of scatter(area, 1.7, 1.6)) {
    if (noise(x / 4, y / 4, 2) < 0.45) continue;
    const shelf = blob(random, x, y, random(0.5, 1.1), random(0.3, 0.55), 0.26);
    at(c, { y: 0.09 }, () => flat(c, shelf, mix(floor({ x, y }), palette.bedrock, 0.4)));
    flat(c, shelf, lit(floor({ x, y }), 0.07));
  }
  track(c, area, paths, '#8b80a0');
  for (const court of courts) paving(c, area, court, { stone: '#9a93ac', bed: '#504b72', growth: '#54758a' });
  for (const water of cave.waters) pool(c, area, water, { bank: palette.slate, shallows: '#5fe0d0', deeps: '#236b94' });
  const clearings = bare.filter((patch) => touches(area, patch, patch.radius + 1));
  for (const plot of scatter(area, 0.6, 0.8).filter((plot) => nearest(plot, clearings) > 0.3)) {
    const { x, y, random } = plot;
    if (random() < belonging(plot, grotto) * noise(x, y, 3)) {
      for (let spot = 0; spot < 5; spot++) {
        flat(
          c,
          oval(x + random(-0.2, 0.2), y + random(-0.12, 0.12), random(0.02, 0.06)),
          thin(palette.rune, random(0.2, 0.6)),
        );
      }
    } else if (random() < 0.16) pebble(c, random, x, y, lit(floor(plot), 0.2));
    else if (random() < 0.06)
      line(c, `M${x} ${y}l.2 ${random(-0.1, 0.1)}l.1 .12l.26 ${random(-0.1, 0.1)}`, shade(floor(plot), 0.7), 0.03);
  }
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
  const [kind, color] =
    x + random(-6, 6) < cave.width / 2
      ? (['toadstool', palette.rune] as const)
      : (['shard', palette.amethyst] as const);
  return [
    {
      ...plot,
      layers: [cluster(kind, color, Math.floor(random(0, 3)))],
      light: { radius: 1.9, color, strength: 0.6, y: -0.2 },
    },
  ];
}

/** The cave, where all the light is something's own. */
export const cavern: WorldLook = {
  background: palette.bedrock,
  ground,
  bounds: around(cave, 4),
  light: '#474272',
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
