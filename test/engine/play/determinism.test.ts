import fc from 'fast-check';
import { localSession, replay, simulate, Transform } from 'runegate';
import { expect, test } from 'vitest';
import demo from '../../../scenes/demo/scene/index.ts';
import scene from '../../../scenes/test/scene.ts';
import { reload } from '../../support/stage.ts';

function hashAfter(ticks, options, of = scene) {
  const sim = simulate(of, { bots: 3, ...options });
  sim.step(ticks);
  return sim.hash();
}

test.each([
  ['test scene', scene, false],
  ['test scene with faults', scene, true],
  ['demo', demo, false],
])('saving the %s at random ticks and resuming matches the unbroken run', (_, of, faults) => {
  fc.assert(
    fc.property(fc.nat(), fc.array(fc.nat(300), { minLength: 3, maxLength: 6 }), (seed, stretches) => {
      const unbroken = simulate(of, { seed, bots: 3, faults });
      let resumed = simulate(of, { seed, bots: 3, faults });
      for (const ticks of stretches) {
        resumed = reload(resumed);
        resumed.step(ticks);
        unbroken.step(ticks);
        expect(resumed.hash()).toBe(unbroken.hash());
      }
      expect(resumed.save()).toBe(unbroken.save());
    }),
    { numRuns: 10, endOnFailure: true },
  );
});

test('different seeds give different runs', () => {
  expect(new Set([1, 2, 3].map((seed) => JSON.stringify(JSON.parse(saveAfter(seed)).body.events))).size).toBe(3);

  function saveAfter(seed) {
    const sim = simulate(scene, { seed, bots: 3 });
    sim.step(600);
    return sim.save();
  }
});

test('looking changes nothing', () => {
  const watched = simulate(scene, { bots: 3 });
  for (let tick = 0; tick < 400; tick++) {
    watched.step();
    watched.viewFor(`Bot ${1 + (tick % 3)}`);
    watched.world.within({ x: tick % 9, y: 0 }, 12, Transform);
    watched.world.query(`tag ${tick}`, Transform);
    watched.world.stream(`stream ${tick}`);
    if (tick % 20 === 0) expect([watched.hash(), watched.save(), watched.violations]).toHaveLength(3);
  }
  expect(watched.hash()).toBe(hashAfter(400));
});

test('two simulations stepped in turn each match their solo run', () => {
  const sims = [1, 2].map((seed) => simulate(scene, { seed, bots: 3 }));
  for (let tick = 0; tick < 400; tick++) for (const sim of sims) sim.step();
  expect(sims.map((sim) => sim.hash())).toEqual([hashAfter(400, { seed: 1 }), hashAfter(400, { seed: 2 })]);
});

test('a recording replays to the same hash with no bots, from a save and through faults', () => {
  const before = simulate(scene, { seed: 4, bots: 2 });
  before.step(100);
  const sim = simulate(scene, { save: before.save(), faults: true, record: true });
  sim.join('Ana');
  sim.send('Ana', { type: 'move', x: 1, y: 0 });
  sim.step(300);
  sim.crash('cavern');
  sim.longUpdate(60);
  sim.leave('Ana');
  sim.step(300);

  const { simulation, matches } = replay({ ...scene, bot: undefined }, sim.recording());
  expect([matches, simulation.hash(), simulation.events]).toEqual([true, sim.hash(), sim.events]);
  expect(
    replay({ ...scene, setup: undefined, systems: [(world) => world.random.next()] }, sim.recording()).matches,
  ).toBe(false);
});

test('an input sent from a listener, in the middle of a tick, replays', () => {
  const sim = simulate(scene, { record: true });
  sim.join('Ana');
  sim.player('Ana').on('arrived', () => sim.send('Ana', { type: 'move', x: 0, y: 0.1 }));
  sim.step(150);
  sim.send('Ana', { type: 'walkTo', x: 0, y: 2 });
  sim.step(60);
  expect([sim.events.steered, replay(scene, sim.recording()).matches]).toEqual([2, true]);
});

test.each(['save', 'step', 'pause', 'recording'])('%s() is refused in the middle of a tick', (method) => {
  const sim = simulate(scene, { record: true });
  sim.join('Ana');
  sim.world.on('inputRefused', () => sim[method]());
  sim.send('Ana', { type: 'juggle' });
  expect(() => sim.step()).toThrow(`${method}() cannot be called in the middle of a tick`);
});

test('frames at 30, 60 and 144 Hz give the same hash at every tick', () => {
  const hashesAt = (hertz) => {
    const sim = simulate(scene, { bots: 2 });
    const session = localSession(sim, 'Ana');
    session.send({ type: 'move', x: 1, y: 1 });
    const hashes = [];
    for (let frame = 0; frame < 2 * hertz; frame++) {
      session.advance(1 / hertz);
      if (sim.tick > hashes.length) hashes.push(sim.hash());
    }
    return hashes;
  };
  expect(hashesAt(30)).toHaveLength(60);
  expect(hashesAt(60)).toEqual(hashesAt(30));
  expect(hashesAt(144)).toEqual(hashesAt(30));
});

test('a tab that was hidden for an hour carries on without catching up', () => {
  const sim = simulate(scene);
  localSession(sim, 'Ana').advance(3600);
  expect(sim.tick).toBe(7);
});
