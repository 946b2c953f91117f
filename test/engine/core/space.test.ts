import fc from 'fast-check';
import { distance, packed, Transform } from 'runegate';
import { expect, test } from 'vitest';
import { prefabOf, reload, stage } from '../../support/stage.ts';

const dot = prefabOf('dot', Transform);
const coordinate = fc.oneof(fc.integer({ min: -20, max: 20 }), fc.double({ min: -3000, max: 3000, noNaN: true }));
const point = fc.record({ x: coordinate, y: coordinate });
const changes = {
  spawn: (world, _, at) => world.spawnAt(dot, at),
  spawnTagged: (world, _, at) => world.spawnAt(dot, at).addTag('red'),
  move: (_, entity, at) => entity?.find(Transform)?.moveTo(at),
  destroy: (_, entity) => entity?.destroy(),
  toggle: (_, entity) => entity && Object.assign(entity, { enabled: !entity.enabled }),
  lift: (_, entity) => entity?.remove(Transform),
};

test('radius and nearest queries agree with looking at everything, whatever has happened', () => {
  const step = fc.tuple(
    fc.constantFrom('spawn', ...Object.keys(changes)),
    fc.nat(),
    point,
    fc.constantFrom(0, 5, 30, 900, Infinity),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 150, size: 'max' }), (steps) => {
      const { world } = stage([dot]);
      for (const [change, which, at, radius] of steps) {
        changes[change](world, world.entities[which % world.entities.length], at);
        const gap = (entity) => distance(entity.get(Transform), at);
        const near = world.entities.filter((entity) => entity.active && entity.has(Transform) && gap(entity) <= radius);
        const red = near.filter((entity) => entity.hasTag('red'));
        expect(world.within(at, radius).map(({ uid }) => uid)).toEqual(near.map(({ uid }) => uid));
        const nearest = world.nearest(at, radius, 'red');
        expect(nearest ? gap(nearest) : Infinity).toBe(Math.min(...red.map(gap)));
      }
    }),
    { numRuns: 40 },
  );
});

test('a system moves entities through typed arrays, and space and saves follow', () => {
  class Velocity extends packed({ x: 0, y: 0 }) {
    static id = 'velocity';
  }
  const arrow = dot.extend('arrow', (entity) => entity.add(Velocity, { x: 30 }));
  const fly = (world, seconds) => {
    const [place, velocity] = [world.columns(Transform), world.columns(Velocity)];
    world.within({ x: 0, y: 0 }, 1);
    for (const row of world.rows(Transform, Velocity)) place.x[row] += velocity.x[row] * seconds;
  };
  const { sim, world } = stage([arrow, dot], { systems: [fly] });
  const [still, flying] = [world.spawn(dot), world.spawn(arrow)];
  sim.step(40);
  expect(world.within({ x: 40, y: 0 }, 0.01)).toEqual([flying]);
  expect(world.within({ x: 0, y: 0 }, 1)).toEqual([still]);
  expect(reload(sim).world.nearest({ x: 40, y: 0 }, 0.01, Velocity).uid).toBe(flying.uid);
});
