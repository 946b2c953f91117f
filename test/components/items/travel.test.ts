import { defineItem, distance, Inventory, Item, Pet, PetBond, positionOf, StateGraph, WorldMigrator } from 'runegate';
import { describe, expect, test } from 'vitest';
import { apple, arch, brick, coin, crown, dog, gateSite, lintel, satchel } from '../../../scenes/test/living.ts';
import { market, uidOf } from '../../support/market.ts';

const bell = defineItem('bell', { build: (entity) => entity.add(PetBond) });

function atThePortal(prefab = arch) {
  const game = market({
    prefabs: [bell],
    worlds: {
      surface: { setup: (world) => world.spawnAt(prefab, { x: 0, y: 0 }, { destination: 'cave' }) },
      cave: { setup: (world) => world.spawnAt(arch, { x: 100, y: 0 }, { destination: 'surface' }) },
    },
  });
  const { sim, act, until } = game;
  game.join('Bo');
  sim.step(30);
  const portalOf = (world) => world.query(WorldMigrator)[0];
  const cross = () => {
    const { world } = sim.player('Ana');
    act('Ana', { type: 'interact', target: portalOf(world).uid, action: 'migrate' });
    until(() => sim.viewFor('Ana').status === 'playing' && sim.viewFor('Ana').world !== world.name, 5);
  };
  const stow = (item, into) => into.get(Inventory).store(item);
  return { ...game, portalOf, cross, stow };
}

test('a bag in a bag and a pet go there and back whole, and the far portal opens', () => {
  const { sim, world, join, cross, stow, carried, portalOf } = atThePortal();
  const ana = join('Ana', undefined, [satchel, 2], [coin, 7]);
  const [outer, inner, coins] = ana.get(Inventory).items;
  stow(coins, inner);
  stow(inner, outer);
  const pet = world.spawnAt(dog, { x: 2, y: 0 });
  pet.get(Pet).adopt(ana);
  cross();
  expect(portalOf(sim.worlds.cave).get(StateGraph).current).toBe('spawnStart');
  expect(distance(positionOf(sim.worlds.cave.find(pet.uid)), { x: 100, y: 0 })).toBeLessThan(3);
  cross();
  expect(carried('Ana')).toEqual(['satchel [satchel [7 coin]]']);
  expect([world.find(pet.uid).owner.uid, sim.violations]).toEqual([ana.uid, []]);
});

test('irreplaceable items and permanently bound ones stay behind, from nested bags too', () => {
  const { world, join, cross, stow, carried, lying } = atThePortal();
  const ana = join('Ana', undefined, [satchel, 2], [crown, 1], [bell, 2]);
  const [outer, inner, jewel, fast, loose] = ana.get(Inventory).items;
  for (const [item, into] of [
    [jewel, inner],
    [fast, outer],
    [inner, outer],
  ])
    stow(item, into);
  const pet = world.spawnAt(dog, { x: 2, y: 0 });
  Object.assign(fast.get(PetBond).state, { pet, permanent: true });
  Object.assign(loose.get(PetBond).state, { pet });
  cross();
  expect([carried('Ana'), lying('Bo')]).toEqual([
    ['satchel [satchel []]', '1 bell'],
    ['1 crown', '1 bell'],
  ]);
});

test('a lone item is sent from a slot and lands on the far side, but an irreplaceable one is refused', () => {
  const { sim, world, join, portalOf, carried } = atThePortal();
  const [coins, jewel] = join('Ana', undefined, [coin, 7], [crown, 1]).get(Inventory).items;
  const migrator = portalOf(world).get(WorldMigrator);
  expect([migrator.activate(coins).ok, migrator.activate(jewel).reason]).toEqual([true, 'irreplaceable']);
  sim.step(30);
  expect(sim.worlds.cave.within({ x: 100, y: 0 }, 3, Item).map((item) => item.get(Item).count)).toEqual([7]);
  expect([carried('Ana'), sim.violations]).toEqual([['1 crown'], []]);
});

test('a finished portal leads where its site did', () => {
  const { sim, world, join, act, cross, portalOf } = atThePortal(gateSite);
  join('Ana', undefined, [brick, 4], [lintel, 1]);
  act('Ana', { type: 'interact', target: portalOf(world).uid, action: 'build' });
  sim.step(7 * 30);
  expect(portalOf(world).prefab).toBe('gate');
  cross();
  cross();
  expect(distance(positionOf(sim.player('Ana')), positionOf(portalOf(world)))).toBeLessThan(2);
});

describe('the invariant that items are conserved', () => {
  test.each([
    [
      'spawned from nothing',
      (ana) => ana.world.spawnAt(apple, { x: 0, y: 0 }),
      '3 "apple" were made and 0 used up, but 4 exist',
    ],
    ['destroyed', (ana) => ana.get(Inventory).find(apple).destroy(), 'but 0 exist. Use items up with consume.'],
    ['multiplied', (ana) => ana.get(Inventory).find(apple).get(Item).state.count++, 'but 4 exist'],
    ['left nowhere', (ana) => ana.get(Inventory).find(apple).get(Item).take(1), '1 "apple" lie nowhere'],
  ])('reports an item that is %s', (_, cheat, message) => {
    const { sim, join } = market();
    const ana = join('Ana', undefined, [apple, 3]);
    expect(sim.violations).toEqual([]);
    cheat(ana);
    sim.step(29);
    expect(sim.violations).toEqual([
      { tick: 30, invariant: 'itemsConserved', message: expect.stringContaining(message) },
    ]);
  });

  test('holds while items are in transit, with an absent player, and used up in another world', () => {
    const { sim, world, join, act, portalOf } = atThePortal();
    const ana = join('Ana', undefined, [apple, 3]);
    sim.player('Bo').get(Inventory).make(coin, 2);
    sim.leave('Bo');
    sim.disconnect('cave');
    const apples = uidOf(ana, apple);
    act('Ana', { type: 'interact', target: portalOf(world).uid });
    sim.step(60);
    expect([sim.viewFor('Ana').status, sim.violations]).toEqual(['travelling', []]);
    sim.reconnect('cave');
    sim.step(120);
    sim.worlds.cave.find(apples).get(Item).consume(2);
    expect(sim.violations).toEqual([]);
  });
});
