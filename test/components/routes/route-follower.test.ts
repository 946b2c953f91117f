import { definePrefab, distance, Locomotor, Obstacle, positionOf, RouteFollower, Transform } from 'runegate';
import { expect, test } from 'vitest';
import { market } from '../../support/market.ts';

const square = [
  { x: 0, y: 0 },
  { x: 24, y: 0 },
  { x: 24, y: 24 },
  { x: 0, y: 24 },
];
const far = [
  { x: 100, y: 0 },
  { x: 100, y: 16 },
];

const rock = definePrefab('rock', (entity, { radius = 2 }) => {
  entity.add(Obstacle, { radius });
});

function patrolling(at, settings = {}, rocks = []) {
  const guardPrefab = definePrefab('guard', (entity) => {
    entity.add(Locomotor, { speed: 4 });
    Object.assign(entity.add(RouteFollower), { routes: { square, far }, ...settings });
  });
  const game = market({ prefabs: [guardPrefab, rock] });
  for (const point of rocks) game.world.spawnAt(rock, point);
  const guard = game.world.spawnAt(guardPrefab, at);
  game.sim.step(1);
  return { ...game, guard, follower: guard.get(RouteFollower) };
}

test('a route has a point about every 8 units, but none inside an obstacle', () => {
  const { follower } = patrolling({ x: 0, y: 0 }, {}, [{ x: 16, y: 0 }]);
  const points = follower.state.routes.get('square');
  expect(points.slice(0, 4)).toEqual([
    { x: 0, y: 0 },
    { x: 8, y: 0 },
    { x: 24, y: 0 },
    { x: 24, y: 8 },
  ]);
  expect(points).toHaveLength(11);
});

test('a follower starts at the nearest point, and walks the whole way round', () => {
  const { guard, follower, until } = patrolling({ x: 32, y: 15 });
  expect(follower.destination).toEqual({ x: 24, y: 16 });
  for (const corner of [square[2], square[3], square[0], square[1], square[2]]) {
    expect(until(() => distance(positionOf(guard), corner) < 4.1, 8)).toBeGreaterThan(2);
  }
});

test('the picker is asked every 10 seconds, and may choose no route', () => {
  const asked = [];
  const pick = ({ world }) => ['square', 'far', null][asked.push(Math.floor(world.time)) - 1] ?? null;
  const { sim, guard, follower } = patrolling({ x: 0, y: 0 }, { pick });
  sim.step(310);
  expect(follower.destination.x).toBe(100);
  sim.step(300);
  const stopped = positionOf(guard);
  sim.step(60);
  expect([asked, positionOf(guard)]).toEqual([[0, 10, 20], stopped]);
});

test('a point that has become blocked is given up', () => {
  const { world, guard, follower, until } = patrolling({ x: -10, y: 0 });
  world.spawnAt(rock, { x: 0, y: 0 }, { radius: 6 });
  until(() => follower.state.index > 0, 20);
  expect(distance(positionOf(guard), square[0])).toBeGreaterThan(4);
});

test('a long update moves it along the route, however many laps that is', () => {
  for (const [seconds, place] of [
    [9, { x: 24, y: 12 }],
    [24 * 3600 + 15, { x: 12, y: 24 }],
  ]) {
    const { world, guard } = patrolling({ x: 0, y: 0 });
    guard.get(Transform).moveTo({ x: 0, y: 0 });
    world.longUpdate(seconds);
    expect(distance(positionOf(guard), place)).toBeLessThan(0.01);
  }
});

test('forgetting its route stops it, and an unknown one is a mistake', () => {
  const { follower } = patrolling({ x: 0, y: 0 });
  follower.forget('square');
  expect(follower.destination).toBeUndefined();
  expect(() => follower.follow('square')).toThrow('has no route "square"');
});
