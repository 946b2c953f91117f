import fc from 'fast-check';
import { Component, distance, Interactor, isWalkable, Locomotor, Obstacle, Transform } from 'runegate';
import { describe, expect, test, vi } from 'vitest';
import { heard, prefabOf, stage } from '../../support/stage.ts';

class Lever extends Component {
  static id = 'lever';
  state = { pulls: 0 };
  actions() {
    return [{ id: 'pull', label: 'Pull', run: () => void this.state.pulls++ }];
  }
}

const wall = prefabOf('wall', Obstacle);
const lever = prefabOf('lever', Transform, Lever);
const capstan = prefabOf('capstan', Transform, Obstacle, Lever);
const walker = prefabOf('walker', Locomotor, Interactor);

function yard(...walls) {
  const worlds = { yard: { bounds: { x: -30, y: -30, width: 60, height: 60 } } };
  const { sim, world } = stage([wall, lever, capstan], { player: walker, worlds });
  for (const { x, y, ...shape } of walls) world.spawnAt(wall, { x, y }, shape);
  sim.join('Ana');
  const play = (input, ticks) => {
    sim.send('Ana', input);
    sim.step(ticks);
    return sim.viewFor('Ana').events.at(-1)?.data.reason;
  };
  return { sim, world, play, ana: sim.player('Ana'), place: sim.player('Ana').get(Transform) };
}

describe('walking', () => {
  test.each([1, 1e308])('is six units a second, however hard one pushes: %d', (push) => {
    const { play, place } = yard();
    play({ type: 'move', x: push, y: push }, 30);
    expect(distance(place, { x: 0, y: 0 })).toBeCloseTo(6);
  });

  test.each([
    ['a tree', [{ x: 5, y: 0, radius: 1 }], 3.65],
    ['a thin, long wall', [{ x: 5, y: 20, width: 0.1, height: 50 }], 4.6],
    ['the edge of the world', [], 29.65],
  ])('stops at %s, even at a run', (_, walls, x) => {
    const { play, place, ana } = yard(...walls);
    ana.get(Locomotor).state.pace = 10;
    play({ type: 'move', x: 1, y: 0 }, 60);
    expect(place.x).toBeCloseTo(x);
  });

  test.each([
    ['as it is spawned', 0, (obstacle) => Object.assign(obstacle.state, { width: 40, height: 1 })],
    ['later', 5, (obstacle) => obstacle.resize({ width: 40, height: 1 })],
  ])('stops at the far end of a wall that was made long %s', (_, ticks, lengthen) => {
    const { sim, world, play, place } = yard();
    const obstacle = world.spawnAt(wall, { x: 18, y: 3 }).get(Obstacle);
    sim.step(ticks);
    lengthen(obstacle);
    play({ type: 'move', x: 0, y: 1 }, 60);
    expect(place.y).toBeCloseTo(2.15);
  });

  test('to nowhere is refused at the call, and spoils no later tick', () => {
    const { sim, ana, place } = yard();
    for (const way of ['goTo', 'steer'])
      expect(() => ana.get(Locomotor)[way]({ x: 1 })).toThrow('cannot walk to 1, undefined');
    sim.step();
    expect(place.point).toEqual({ x: 0, y: 0 });
  });

  test('slides along a wall', () => {
    const { play, place } = yard({ x: 2, y: 0, width: 1, height: 40 });
    play({ type: 'move', x: 1, y: 1 }, 60);
    expect([place.x, place.y]).toEqual([expect.closeTo(1.15), expect.closeTo(12 * Math.SQRT1_2)]);
  });

  test('to a place finds the way out of a dead end', () => {
    const { play, place, world } = yard(
      { x: 4, y: 0, width: 1, height: 9 },
      { x: 0, y: 4, width: 8, height: 1 },
      { x: 0, y: -4, width: 8, height: 1 },
    );
    const arrivals = heard(world, 'arrived');
    play({ type: 'walkTo', x: 10, y: 0 }, 200);
    expect([place.x, place.y, arrivals]).toEqual([expect.closeTo(10, 1), expect.closeTo(0, 1), [{ reached: true }]]);
  });

  test('beyond the edge of the world ends at the nearest place, without a search of the whole world', () => {
    const { play, place, world } = yard({ x: 10, y: 2, radius: 2 });
    const [arrivals, searches] = [heard(world, 'arrived'), vi.spyOn(world, 'within')];
    play({ type: 'walkTo', x: 100, y: 5 }, 200);
    expect([place.point, arrivals]).toEqual([{ x: 29.65, y: expect.closeTo(5, 1) }, [{ reached: false }]]);
    expect(searches.mock.calls.length).toBeLessThan(500);
  });

  test('through any wood never enters a tree, and always ends', () => {
    const spot = fc.double({ min: -12, max: 12, noNaN: true });
    const tree = fc.record({ x: spot, y: spot, radius: fc.double({ min: 0.3, max: 3, noNaN: true }) });
    fc.assert(
      fc.property(fc.array(tree, { maxLength: 25, size: 'max' }), spot, spot, (trees, x, y) => {
        const { sim, world, play, place } = yard(
          ...trees.filter((each) => distance(each, { x: 0, y: 0 }) > each.radius + 0.4),
        );
        const arrivals = heard(world, 'arrived');
        play({ type: 'walkTo', x, y }, 0);
        for (let tick = 0; tick < 600 && arrivals.length === 0; tick++) {
          sim.step();
          expect(isWalkable(world, place, 0.32)).toBe(true);
        }
        expect(arrivals).toHaveLength(1);
      }),
    );
  });

  test('a follower keeps near its leader', () => {
    const { world, play, ana, place } = yard({ x: 6, y: 3, radius: 1 });
    const dog = world.spawnAt(walker, { x: 0, y: 6 });
    dog.get(Locomotor).follow(ana);
    play({ type: 'walkTo', x: 15, y: 0 }, 150);
    expect(distance(dog.get(Transform), place)).toBeCloseTo(2, 1);
  });

  test('is not for the immobile', () => {
    const { play, place, ana } = yard();
    ana.addTag('immobile');
    play({ type: 'move', x: 1, y: 0 }, 10);
    expect([play({ type: 'walkTo', x: 3, y: 0 }, 10), place.x]).toEqual(['immobile', 0]);
  });
});

describe('interaction', () => {
  test('acts on the nearest thing in reach, which the view lists first', () => {
    const { sim, world, play } = yard();
    const levers = [1.9, 1, 2.1].map((x) => world.spawn(lever, { x }));
    const actions = [{ id: 'pull', label: 'Pull' }];
    expect(sim.viewFor('Ana').own.interactor.targets).toEqual([
      { uid: levers[1].uid, actions },
      { uid: levers[0].uid, actions },
    ]);
    play({ type: 'interact' }, 1);
    expect(levers.map((each) => each.get(Lever).state.pulls)).toEqual([0, 1, 0]);
  });

  test('lists only the nearest four of a heap, and anything else that is in reach', () => {
    const { sim, world } = yard();
    const heap = [6, 5, 4, 3, 2, 1].map((tenths) => world.spawn(lever, { x: tenths / 10 }));
    const wide = world.spawn(capstan, { x: 3.5, radius: 2 });
    const listed = sim.viewFor('Ana').own.interactor.targets.map(({ uid }) => uid);
    expect(listed).toEqual([...heap.toReversed().slice(0, 4), wide].map(({ uid }) => uid));
  });

  test('walks first to what is in sight, unless the player steers away', () => {
    const { world, play } = yard({ x: 5, y: 0, radius: 2 });
    const target = world.spawn(lever, { x: 12 });
    play({ type: 'interact', target: target.uid }, 5);
    play({ type: 'move', x: 0, y: 1 }, 5);
    play({ type: 'move', x: 0, y: 0 }, 90);
    expect(target.get(Lever).state.pulls).toBe(0);
    play({ type: 'interact', target: target.uid, action: 'pull' }, 90);
    expect(target.get(Lever).state.pulls).toBe(1);
  });

  test('is forgotten by a player who leaves on the way', () => {
    const { sim, world, play } = yard();
    play({ type: 'interact', target: world.spawn(lever, { x: 12 }).uid }, 5);
    sim.leave('Ana');
    sim.join('Ana');
    sim.step();
    expect(sim.viewFor('Ana').events).toEqual([]);
  });

  test('is refused for what is out of sight, walled in, carried by another, or has no such action', () => {
    const { sim, world, play } = yard({ x: 0, y: 12, radius: 5 });
    const [far, walledIn, carried, near] = [{ x: 28 }, { y: 12 }, {}, {}].map((place) => world.spawn(lever, place));
    sim.join('Bo');
    carried.remove(Transform);
    carried.setOwner(sim.player('Bo'));
    expect(play({ type: 'interact', target: near.uid, action: 'push' }, 1)).toBe('noSuchAction');
    expect(play({ type: 'interact', target: far.uid }, 1)).toBe('noTarget');
    expect(play({ type: 'interact', target: walledIn.uid }, 70)).toBe('outOfReach');
    expect(play({ type: 'interact', target: carried.uid }, 1)).toBe('noTarget');
    expect(world.query(Lever).map((each) => each.get(Lever).state.pulls)).toEqual([0, 0, 0, 0]);
  });
});
