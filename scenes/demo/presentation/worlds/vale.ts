import type { Figure, Layer, Picture, WorldLook } from 'runegate/browser';
import { type Spot, surface } from '../../land.ts';
import { along, noise } from '../paint/chance.ts';
import { palette } from '../paint/palette.ts';
import { butterflies, fallingLeaves, pollen } from '../particles/weather.ts';
import { carp } from '../pictures/creatures.ts';
import { ripple } from '../pictures/magic.ts';
import { fern, lupins, posy, reeds, stump, tussock } from '../pictures/plants.ts';
import { crag, scree } from '../pictures/stones.ts';
import { birch, bush, oak, pine } from '../pictures/trees.ts';
import { pondLife, valeAir } from '../sounds/ambience.ts';
import { around, belonging, gap, nearest, outside, type Plot, scatter } from './survey.ts';
import { bare, valeGround } from './vale-ground.ts';

const { meadow, pinewood, crags } = surface.regions;
const LUPINS = ['#9d86e8', palette.rose, '#7f9cf0'] as const;
const POSIES = [palette.gold, palette.rose, '#a9b8ff', palette.rust] as const;

/** The woods that close the vale in. To the south they stand back, or their crowns would hide the player. */
function wood(plot: Plot): Picture | undefined {
  const { x, y, random } = plot;
  const kind = Math.floor(random(0, 3));
  const depth = outside(plot, surface);
  if (depth < 0.5) return undefined;
  if (y > surface.height && y < surface.height + 3) return bush(kind);
  if (gap(plot, crags) < 6 && depth < 3) return crag(kind, false);
  if (gap(plot, pinewood) < 9 || noise(x / 6, y / 6, 7) > 0.56) return pine(kind);
  return random() < 0.16 ? birch(kind) : oak(kind);
}

function undergrowth(plot: Plot): Picture | undefined {
  const { x, y, random } = plot;
  const kind = Math.floor(random(0, 3));
  const [shore, edge] = [nearest(plot, surface.waters), outside(plot, surface)];
  if (shore > -0.7 && shore < 0.5) return noise(x / 2, y / 2, 8) > 0.42 ? reeds(kind) : undefined;
  if (nearest(plot, bare) < 0.6) return undefined;
  if (edge > -0.4) return random() < 0.5 ? bush(kind) : fern(kind);
  if (random() < belonging(plot, crags) * 0.2) return scree(kind);
  const shadiness = edge > -3 ? 1 : belonging(plot, pinewood);
  if (random() < shadiness * 0.2) return random() < 0.08 ? stump : fern(kind);
  if (noise(x / 3, y / 3, 9) < 0.56 || random() < 0.3) return undefined;
  if (random() > 0.3 + belonging(plot, meadow) * 0.4) return tussock(kind);
  return kind === 0 ? lupins(along(LUPINS, noise(x / 6, y / 6))) : posy(along(POSIES, noise(x / 5, y / 5, 3)), kind);
}

const grow = (plots: Plot[], choose: (plot: Plot) => Picture | undefined): (Figure & Plot)[] =>
  plots.flatMap((plot) => {
    const picture = choose(plot);
    return picture ? [{ ...plot, layers: [picture] }] : [];
  });

/** A carp that swims a lap of `radius` at `pace` radians a second. */
const swimmer = (radius: number, pace: number): Layer => ({
  picture: carp,
  flat: true,
  alpha: 0.6,
  x: radius,
  motion(seconds) {
    const angle = seconds * pace;
    const rotation = angle + (Math.sign(pace) * Math.PI) / 2;
    return { x: (Math.cos(angle) - 1) * radius, y: Math.sin(angle) * radius, rotation };
  },
});

const pond = ({ x, y }: Spot): Figure & Spot => ({
  x,
  y,
  layers: [
    swimmer(2.2, 0.22),
    swimmer(1.3, -0.33),
    { picture: ripple(palette.cream, 3), flat: true, x: -2, y: -2.2 },
    { picture: ripple(palette.cream, 4.3), flat: true, x: 2, y: 2.2 },
  ],
  sound: pondLife,
});

/** The vale, on a late afternoon. */
export const vale: WorldLook = {
  background: '#244a48',
  ground: valeGround,
  bounds: around(surface, 4),
  scenery: [
    ...grow(scatter(around(surface, 7), 2.3, 0), wood),
    ...grow(scatter(around(surface, 0.6), 1.2, 0), undergrowth),
    ...surface.waters.map(pond),
  ],
  weather: [pollen, fallingLeaves, butterflies],
  ambience: valeAir,
};
