import assert from 'node:assert/strict';
import KDBush from 'kdbush';
import { atMost, race } from '../measure.js';
import { populate, start } from '../movers.js';
import { rawBitecs } from '../raw-bitecs.js';

const COUNT = 10_000;
const RADIUS = 20;

/** Each tick moves everything, and then asks what is near 1,000 points. kdbush is static, so it is built anew. */
export default function measure() {
  const sim = populate(COUNT);
  const raw = rawBitecs(COUNT);
  for (let n = 0; n < COUNT; n++) raw.spawn(n);
  const points = Array.from({ length: 1000 }, (_, n) => start(COUNT + n));
  const found = { ours: 0, peer: 0 };
  const { ours, peer } = race(
    {
      ours() {
        sim.step();
        for (const point of points) found.ours += sim.world.within(point, RADIUS).length;
      },
      peer() {
        raw.move();
        const index = new KDBush(COUNT);
        for (const id of raw.all()) index.add(raw.Position.x[id], raw.Position.y[id]);
        index.finish();
        for (const { x, y } of points) found.peer += index.within(x, y, RADIUS).length;
      },
    },
    { warmUp: 30, rounds: 101 },
  );
  assert.equal(found.ours, found.peer);
  return [
    atMost(1, {
      name: '1,000 radius queries among 10,000 moving entities, with upkeep',
      unit: 'ms',
      ours,
      peer,
      against: 'kdbush',
    }),
  ];
}
