import assert from 'node:assert/strict';
import { Transform } from '../../../dist/index.js';
import { atMost, race, retained } from '../measure.js';
import { mover, populate, spawn, Velocity } from '../movers.js';
import { rawBitecs } from '../raw-bitecs.js';

const times = (count, each) => Array.from({ length: count }, (_, n) => each(n));

function system() {
  const sim = populate(100_000);
  const raw = rawBitecs(100_000);
  times(100_000, raw.spawn);
  const { ours, peer } = race({ ours: () => sim.step(), peer: raw.move }, { warmUp: 200, rounds: 301 });
  assert.deepEqual(
    sim.world.query(Transform).map((entity) => entity.get(Transform).x),
    [...raw.all()].map((id) => raw.Position.x[id]),
  );
  return atMost(2, { name: 'Move 100,000 entities in a system', unit: 'ms', ours, peer, against: 'raw bitecs' });
}

function churn() {
  const cycle = (make, count, destroy) => {
    const made = times(10_000, make);
    assert.equal(count(), 10_000);
    for (const each of made) destroy(each);
    assert.equal(count(), 0);
  };
  const inOurs = ({ world }) =>
    cycle(
      (n) => spawn(world, mover, n),
      () => world.query(Transform, Velocity).length,
      (entity) => entity.destroy(),
    );
  const inRaw = (raw) => cycle(raw.spawn, () => raw.all().length, raw.destroy);
  const [sim, raw] = [populate(0), rawBitecs(10_000)];
  const { ours, peer } = race({ ours: () => inOurs(sim), peer: () => inRaw(raw) });
  const fresh = race({ ours: () => inOurs(populate(0)), peer: () => inRaw(rawBitecs(10_000)) });
  return atMost(2.5, {
    name: 'Spawn and destroy 10,000',
    unit: 'ms',
    ours,
    peer,
    against: 'raw bitecs',
    note: `Runegate pools ids. In new worlds, with nothing pooled, the ratio is ${(fresh.ours / fresh.peer).toFixed(2)}.`,
  });
}

function memory() {
  const { bytes, held } = retained(() => {
    const sim = populate(100_000);
    sim.step();
    sim.world.within({ x: 0, y: 0 }, 1);
    return sim;
  });
  assert.equal(held.world.query(Velocity).length, 100_000);
  return atMost(1, {
    name: 'Memory of a moving entity',
    unit: 'bytes',
    ours: bytes / 100_000,
    peer: 1000,
    against: 'the budget',
  });
}

export default function measure() {
  const spawning = churn();
  const size = memory();
  return [system(), spawning, size];
}
