import { Component, definePrefab, defineScene, packed, simulate, Transform } from '../../dist/index.js';

export const DT = 1 / 30;

export class Velocity extends packed({ x: 0, y: 0 }) {
  static id = 'velocity';
}

class Drift extends Component {
  static id = 'drift';
  place = this.entity.get(Transform);
  velocity = this.entity.get(Velocity);

  update(seconds) {
    const { place, velocity } = this;
    place.x += velocity.x * seconds;
    place.y += velocity.y * seconds;
  }
}

export const mover = definePrefab('mover', (entity) => {
  entity.add(Transform);
  entity.add(Velocity);
});

export const drifter = mover.extend('drifter', (entity) => entity.add(Drift));

export function move(world, seconds) {
  const { x, y } = world.columns(Transform);
  const { x: vx, y: vy } = world.columns(Velocity);
  const rows = world.rows(Transform, Velocity);
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    x[row] += vx[row] * seconds;
    y[row] += vy[row] * seconds;
  }
}

/** Where the nth mover starts on a field 1,000 units square, and how it moves. Every contender gets the same. */
export const start = (n) => ({ x: (n * 754.877) % 1000, y: (n * 569.84) % 1000, vx: (n % 7) - 3.5, vy: (n % 5) - 2.5 });

export function spawn(world, prefab, n) {
  const { x, y, vx, vy } = start(n);
  const entity = world.spawn(prefab);
  const place = entity.get(Transform);
  const velocity = entity.get(Velocity);
  place.x = x;
  place.y = y;
  velocity.x = vx;
  velocity.y = vy;
  return entity;
}

export const field = (systems = []) => defineScene({ id: 'field', prefabs: [mover, drifter], systems });

export function populate(count, prefab = mover, scene = field([move])) {
  const sim = simulate(scene);
  for (let n = 0; n < count; n++) spawn(sim.world, prefab, n);
  return sim;
}
