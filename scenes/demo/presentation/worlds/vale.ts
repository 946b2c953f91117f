import type { Figure, Picture, WorldLook } from 'runegate/browser';
import { surface } from '../../land.ts';
import { along, noise } from '../paint/chance.ts';
import { palette } from '../paint/palette.ts';
import { butterflies, fallingLeaves, pollen } from '../particles.ts';
import { ripple } from '../pictures/magic.ts';
import { fern, lupins, reeds, stump, tussock } from '../pictures/plants.ts';
import { crag } from '../pictures/stones.ts';
import { birch, bush, oak, pine } from '../pictures/trees.ts';
import { pondLife, valeAir } from '../sounds/ambience.ts';
import { around, belonging, gap, nearest, outside, type Plot, scatter } from './survey.ts';
import { bare, valeGround } from './vale-ground.ts';

const { meadow, pinewood, crags } = surface.regions;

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
  if (shore > -0.7 && shore < 0.8) return noise(x / 2, y / 2, 8) > 0.36 ? reeds(kind) : undefined;
  if (nearest(plot, bare) < 0.6) return undefined;
  if (edge > -0.4) return random() < 0.5 ? bush(kind) : fern(kind);
  if (random() < belonging(plot, pinewood) * 0.2 || (edge > -3 && random() < 0.2))
    return random() < 0.08 ? stump : fern(kind);
  if (noise(x / 3, y / 3, 9) < 0.56) return undefined;
  if (random() < 0.1 + belonging(plot, meadow) * 0.3)
    return lupins(along(['#9d86e8', palette.rose, '#7f9cf0'], noise(x / 6, y / 6)));
  return random() < 0.5 ? tussock(kind) : undefined;
}

const grow = (plots: Plot[], choose: (plot: Plot) => Picture | undefined): (Figure & Plot)[] =>
  plots.flatMap((plot) => {
    const picture = choose(plot);
    return picture ? [{ ...plot, layers: [picture] }] : [];
  });

/** The vale, on a late afternoon. */
export const vale: WorldLook = {
  background: '#244a48',
  ground: valeGround,
  bounds: around(surface, 4),
  scenery: [
    ...grow(scatter(around(surface, 8), 2.3, 0), wood),
    ...grow(scatter(around(surface, 0.6), 1.2, 0), undergrowth),
    ...surface.waters.flatMap(({ x, y }) => [
      { x: x - 1.5, y: y - 1, sound: pondLife, layers: [{ picture: ripple(palette.cream, 3), flat: true }] },
      { x: x + 2, y: y + 1.6, layers: [{ picture: ripple(palette.cream, 3), flat: true, scale: 0.7 }] },
    ]),
  ],
  weather: [pollen, fallingLeaves, butterflies],
  ambience: valeAir,
};
