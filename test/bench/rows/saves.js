import assert from 'node:assert/strict';
import { simulate } from '../../../dist/index.js';
import { atMost, race, retained } from '../measure.js';
import { populate, start } from '../movers.js';

const reload = (sim) => simulate(sim.scene, { save: sim.save() });

function againstJson() {
  const sim = populate(10_000);
  const data = sim.world.entities.map(({ uid, prefab }, n) => {
    const { x, y, vx, vy } = start(n);
    return { uid, prefab, transform: { x, y }, velocity: { x: vx, y: vy } };
  });
  const { ours, json, spawning } = race({
    ours: () => reload(sim),
    json: () => assert.equal(JSON.parse(JSON.stringify(data)).length, 10_000),
    spawning: () => populate(10_000),
  });
  assert.equal(reload(sim).hash(), sim.hash());
  return atMost(1, {
    name: 'Save and load 10,000 entities',
    unit: 'ms',
    ours,
    peer: 5 * json + spawning,
    against: 'five times JSON, plus spawning',
    note: `JSON.stringify and JSON.parse take ${json.toFixed(1)} ms, and spawning ${spawning.toFixed(1)} ms.`,
  });
}

function tenTimes(what, work) {
  const [small, large] = [5000, 50_000].map((count) => work(count));
  // The small size runs ten times, so that both leave the garbage collector the same amount to do.
  const time = race({ small: () => Array.from({ length: 10 }, small), large }, { warmUp: 1, rounds: 9 });
  const bytes = [small, large].map((each) => retained(each).bytes / 1e6);
  const against = 'that of 5,000';
  return [
    atMost(15, { name: `${what} 50,000 entities: time`, unit: 'ms', ours: time.large, peer: time.small / 10, against }),
    atMost(15, { name: `${what} 50,000 entities: memory`, unit: 'MB', ours: bytes[1], peer: bytes[0], against }),
  ];
}

export default function measure() {
  const run = (count) => () => {
    const sim = populate(count);
    sim.step(30);
    return sim;
  };
  const save = (count) => {
    const sim = populate(count);
    return () => reload(sim);
  };
  return [againstJson(), ...tenTimes('Spawn and run', run), ...tenTimes('Save and load', save)];
}
