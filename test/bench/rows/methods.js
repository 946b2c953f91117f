import assert from 'node:assert/strict';
import { World } from 'miniplex';
import { Transform } from '../../../dist/index.js';
import { atMost, race } from '../measure.js';
import { DT, drifter, field, populate, start } from '../movers.js';

export default function measure() {
  const sim = populate(100_000, drifter, field());
  const world = new World();
  const moving = world.with('position', 'velocity').connect();
  for (let n = 0; n < 100_000; n++) {
    const { x, y, vx, vy } = start(n);
    world.add({ position: { x, y }, velocity: { x: vx, y: vy } });
  }
  const move = () => {
    for (const { position, velocity } of moving) {
      position.x += velocity.x * DT;
      position.y += velocity.y * DT;
    }
  };
  const { ours, peer } = race({ ours: () => sim.step(), peer: move }, { warmUp: 50, rounds: 151 });
  assert.deepEqual(
    sim.world.query(Transform).map((entity) => entity.get(Transform).x),
    world.entities.map(({ position }) => position.x),
  );
  return [
    atMost(1, { name: 'Move 100,000 entities through update() methods', unit: 'ms', ours, peer, against: 'miniplex' }),
  ];
}
