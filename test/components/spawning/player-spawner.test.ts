import {
  definePortal,
  definePrefab,
  Health,
  Obstacle,
  Pet,
  PlayerSpawner,
  positionOf,
  SpawnPoint,
  spawnPoint,
} from 'runegate';
import { describe, expect, test } from 'vitest';
import { coin, dog } from '../../../scenes/test/living.ts';
import { market } from '../../support/market.ts';

const wolf = definePrefab('wolf', (entity) => {
  entity.addTag('hostile');
});

/** A world with spawn points along a line, of which the one at 30 is the master. */
function withPoints(xs, state = {}, more = {}) {
  const game = market({
    prefabs: [wolf],
    setup(world) {
      Object.assign(world.get(PlayerSpawner).state, state);
      for (const x of xs) world.spawnAt(spawnPoint, { x, y: 0 }, { master: x === 30 });
    },
    ...more,
  });
  let joined = 0;
  const arrivals = (count) => Array.from({ length: count }, () => positionOf(game.join(`Player ${++joined}`, null)).x);
  return { ...game, spawner: game.world.get(PlayerSpawner), arrivals };
}

describe('spawn points', () => {
  test('in fixed mode are the master, or else each in turn', () => {
    expect(withPoints([10, 20, 30]).arrivals(3)).toEqual([30, 30, 30]);
    expect(withPoints([10, 20]).arrivals(3)).toEqual([10, 20, 10]);
  });

  test('in scatter mode are each used once before any repeats, in an order that the seed gives', () => {
    const orders = [1, 2, 3].map((seed) => withPoints([10, 20, 30, 40], { mode: 'scatter' }, { seed }).arrivals(8));
    for (const order of orders) {
      for (const round of [order.slice(0, 4), order.slice(4)]) expect(round.toSorted()).toEqual([10, 20, 30, 40]);
    }
    expect(new Set(orders.map(String)).size).toBe(3);
  });

  test('come and go with their entities', () => {
    const { world, arrivals } = withPoints([10, 20, 30]);
    const [first, , master] = world.query(SpawnPoint);
    master.destroy();
    first.get(SpawnPoint).enabled = false;
    world.spawnAt(spawnPoint, { x: 50, y: 0 });
    expect(arrivals(3)).toEqual([20, 50, 20]);
  });
});

test('a player fades in, and on returning is where they left, known even after a load', () => {
  const { sim, join, seen, record, reloaded } = withPoints([30]);
  const spawns = record('spawned');
  const ana = join('Ana', { x: 5, y: 5 });
  sim.step(14);
  expect(seen('Ana', ana).parts.presence).toEqual({ phase: 'appearing', opacity: 0.5, protected: false });
  sim.leave('Ana');
  const later = reloaded();
  const laterSpawns = later.record('spawned');
  expect(positionOf(later.join('Ana', null))).toEqual({ x: 5, y: 5 });
  expect([spawns, laterSpawns]).toEqual([[{ first: true }], [{ first: false }]]);
});

test('a player who appears near danger is protected for a while, and one who appears far from it is not', () => {
  const { sim, world, join } = withPoints([10, 50]);
  world.spawnAt(wolf, { x: 15, y: 0 });
  const [near, far] = ['Ana', 'Bo'].map((name) => join(name, null).get(Health));
  expect([near.hurt(10).reason, far.hurt(10).ok]).toEqual(['protected', true]);
  sim.step(15 * 30);
  expect(near.hurt(10).ok).toBe(true);
});

test.each([
  [true, 1],
  [false, 0],
])('where dark is %s, two players who appear together get %d light', (dark, count) => {
  const { sim, arrivals } = withPoints([30], { dark });
  const lights = () => sim.viewFor('Player 1').entities.filter(({ prefab }) => prefab === 'spawn-light');
  arrivals(2);
  expect(lights()).toHaveLength(count);
  sim.step(15 * 30);
  expect(lights()).toHaveLength(0);
});

describe('despawning', () => {
  const worlds = { surface: {}, cave: {} };

  function leaving() {
    const game = withPoints([30], {}, { worlds });
    const ana = game.join('Ana', { x: 5, y: 5 }, [coin, 3]);
    game.join('Bo', { x: 6, y: 5 });
    game.sim.step(30);
    return { ...game, ana };
  }

  test('fades a player out, who meanwhile can do nothing, and keeps their character', () => {
    const { sim, spawner, ana, act, seen, join, carried, expectResumes } = leaving();
    spawner.despawn(ana);
    expect([spawner.despawn(ana).reason, act('Ana', { type: 'walkTo', x: 0, y: 0 })]).toEqual(['busy', 'immobile']);
    expect(seen('Bo', ana).parts.presence.phase).toBe('vanishing');
    expectResumes(30);
    expect([sim.viewFor('Ana').status, seen('Bo', ana)]).toEqual(['away', undefined]);
    join('Ana', null);
    expect([carried('Ana'), act('Ana', { type: 'walkTo', x: 0, y: 0 })]).toEqual([['3 coin'], 'ok']);
  });

  test('is finished by a long update that spares players', () => {
    const { sim, spawner, ana } = leaving();
    spawner.despawn(ana);
    sim.longUpdate(60, { sparePlayers: true });
    expect(sim.viewFor('Ana').status).toBe('away');
  });

  test('with deletion leaves their items and pet behind, and they begin anew', () => {
    const { sim, world, spawner, ana, join, carried, lying } = leaving();
    const pet = world.spawnAt(dog, { x: 5, y: 6 });
    pet.get(Pet).adopt(ana);
    spawner.despawnAndDelete(ana);
    sim.step(40);
    expect([ana.alive, pet.alive, lying('Bo'), sim.viewFor('Ana').status]).toEqual([false, true, ['3 coin'], 'away']);
    expect([positionOf(join('Ana', null)).x, carried('Ana'), sim.violations]).toEqual([30, [], []]);
  });

  test('with migration brings them to a spawn point of the other world, free to move', () => {
    const { sim, spawner, ana, act, until, carried } = leaving();
    expect(spawner.despawnAndMigrate(ana, 'moon').reason).toBe('noDestination');
    spawner.despawnAndMigrate(ana, 'cave');
    expect(until(() => sim.worlds.cave.players.length > 0)).toBeGreaterThanOrEqual(1);
    expect([positionOf(sim.player('Ana')).x, carried('Ana')]).toEqual([30, ['3 coin']]);
    expect(act('Ana', { type: 'walkTo', x: 0, y: 0 })).toBe('ok');
  });

  test('with migration brings them back if the other world has filled meanwhile', () => {
    const { sim, spawner, join, act } = withPoints([30], {}, { worlds: { surface: {}, cave: { capacity: 1 } } });
    const players = [join('Ana'), join('Bo')];
    sim.step(30);
    for (const player of players) spawner.despawnAndMigrate(player, 'cave');
    sim.step(90);
    expect(['Ana', 'Bo'].map((name) => sim.viewFor(name).world)).toEqual(['cave', 'surface']);
    expect(act('Bo', { type: 'walkTo', x: 5, y: 0 })).toBe('ok');
  });
});

test('a player whom the game has made immobile is not freed by joining again, nor by /stuck', () => {
  const { sim, join, act } = withPoints([30]);
  const ana = join('Ana').addTag('immobile');

  sim.leave('Ana');
  sim.step(5);
  sim.join('Ana');
  sim.step(5);

  expect(act('Ana', { type: 'walkTo', x: 5, y: 0 })).toBe('immobile');
  expect(act('Ana', { type: 'chat', line: '/stuck' })).toBe('immobile');
  sim.step(180);
  expect(positionOf(ana)).toEqual({ x: 0, y: 0 });
});

test('/stuck leads to where players appear, and not into the portal behind that', () => {
  const arch = definePortal('own-arch', { build: (entity) => entity.add(Obstacle, { radius: 1 }) });
  const { sim, world, join, act } = market({ prefabs: [arch] });
  world.spawnAt(arch, { x: 20, y: 0 }, { spawnPoint: true });
  const ana = join('Ana');

  act('Ana', { type: 'chat', line: '/stuck' });
  sim.step(180);

  expect(positionOf(ana)).toEqual({ x: 20, y: 1.5 });
});
