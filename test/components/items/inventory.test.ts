import fc from 'fast-check';
import { defineItem, Health, Inventory, Item, makeItem, Transform } from 'runegate';
import { describe, expect, test } from 'vitest';
import { apple, appleTree, chest, coin, dog, key, lintel, satchel } from '../../../scenes/test/living.ts';
import { market, uidOf } from '../../support/market.ts';

const origin = { x: 0, y: 0 };
const near = { x: 1, y: 0 };

function lay(world, prefab, count = 1, at = near) {
  const item = makeItem(world, prefab, count);
  item.get(Item).dropAt(at);
  return item;
}

describe('picking up', () => {
  test('tops up a stack, and starts another with the rest', () => {
    const { world, join, act, carried, lying } = market();
    join('Ana', origin, [apple, 3]);
    expect(act('Ana', { type: 'interact', target: lay(world, apple, 4).uid })).toBe('ok');
    expect([carried('Ana'), lying('Ana')]).toEqual([['5 apple', '2 apple'], []]);
  });

  test('takes what fits, and leaves the rest lying', () => {
    const { world, join, act, carried, lying } = market();
    join('Ana', origin, [apple, 3], [lintel, 11]);
    const input = { type: 'pickUp', item: lay(world, apple, 4).uid };
    expect([act('Ana', input), act('Ana', input)]).toEqual(['ok', 'noRoom']);
    expect([carried('Ana')[0], lying('Ana')]).toEqual(['5 apple', ['2 apple']]);
  });

  test('goes on into a bag when the slots are full', () => {
    const { world, join, act, carried } = market();
    join('Ana', origin, [satchel, 1], [lintel, 11]);
    act('Ana', { type: 'pickUp', item: lay(world, apple, 4).uid });
    expect(carried('Ana')[0]).toBe('satchel [4 apple]');
  });

  test("is refused for what is far, another player's, in a shut chest or no item, and to the dead", () => {
    const { world, join, act, carried } = market();
    const ana = join('Ana');
    const bo = join('Bo', near, [coin, 2]);
    const box = world.spawnAt(chest, near);
    box.get(Inventory).make(key);
    const pickUp = (item) => act('Ana', { type: 'pickUp', item });
    expect(pickUp(lay(world, apple, 1, { x: 9, y: 0 }).uid)).toBe('outOfReach');
    expect([uidOf(bo, coin), uidOf(box, key), box.uid, 'nothing'].map(pickUp)).toEqual([
      'notYours',
      'notYours',
      'notThere',
      'notThere',
    ]);
    expect(act('Ana', { type: 'interact', target: uidOf(bo, coin), action: 'pickUp' })).not.toBe('ok');
    ana.get(Health).hurt(100);
    expect([pickUp(lay(world, apple).uid), carried('Ana')]).toEqual(['dead', []]);
  });

  test('by two players in one tick gives the item to one', () => {
    const { sim, world, join, carried } = market();
    for (const name of ['Ana', 'Bo']) join(name);
    const item = lay(world, key).uid;
    for (const name of ['Ana', 'Bo']) sim.send(name, { type: 'pickUp', item });
    sim.step(1);
    expect([...carried('Ana'), ...carried('Bo')]).toEqual(['1 key']);
  });
});

test('a stack is split, merged, swapped and partly dropped', () => {
  const { sim, join, act, carried, lying } = market();
  const ana = join('Ana', origin, [coin, 10], [apple, 1]);
  const item = uidOf(ana, coin);
  act('Ana', { type: 'split', item, count: 4 });
  expect(carried('Ana')).toEqual(['6 coin', '1 apple', '4 coin']);
  expect(act('Ana', { type: 'merge', item, into: uidOf(ana, apple) })).toBe('notStackable');
  act('Ana', { type: 'merge', item: sim.viewFor('Ana').own.inventory.slots[2].uid, into: item });
  act('Ana', { type: 'moveItem', item, slot: 1 });
  act('Ana', { type: 'drop', item, count: 3 });
  expect([carried('Ana'), lying('Ana')]).toEqual([['1 apple', '7 coin'], ['3 coin']]);
});

test.each([0, -1, 1.5, 11, 1e21])('dropping or splitting off %d of 10 is refused', (count) => {
  const { join, act, carried } = market();
  const item = uidOf(join('Ana', origin, [coin, 10]), coin);
  expect(['drop', 'split'].map((type) => act('Ana', { type, item, count }))).toEqual(['badCount', 'badCount']);
  expect(carried('Ana')).toEqual(['10 coin']);
});

test('bags nest four deep, and never in themselves', () => {
  const { join, act, carried } = market();
  const [a, b, c, d, e] = join('Ana', origin, [satchel, 5]).get(Inventory).items;
  const put = (item, into) => act('Ana', { type: 'moveItem', item: item.uid, into: into.uid });
  expect([put(b, a), put(c, b), put(d, c)]).toEqual(['ok', 'ok', 'ok']);
  expect([put(e, d), put(a, e), put(a, a), put(a, c)]).toEqual(['tooDeep', 'tooDeep', 'insideItself', 'insideItself']);
  expect(carried('Ana')).toEqual(['satchel [satchel [satchel [satchel []]]]', 'satchel []']);
});

test('what is received with no room falls to the ground', () => {
  const { join, lying } = market();
  join('Ana', { x: 50, y: 50 }, [lintel, 11], [apple, 12]);
  expect(lying('Ana')).toEqual(['5 apple', '2 apple']);
});

test('a chest shows and takes items only while it is open and near', () => {
  const { sim, world, join, act, carried } = market();
  const ana = join('Ana', origin, [coin, 5]);
  const box = world.spawnAt(chest, near);
  const stow = { type: 'moveItem', item: uidOf(ana, coin), into: box.uid };
  expect(act('Ana', stow)).toBe('notYours');
  act('Ana', { type: 'interact', target: box.uid });
  act('Ana', stow);
  expect(sim.viewFor('Ana').own.hands.container).toMatchObject({
    name: 'Chest',
    slots: [{ count: 5 }, null, null, null],
  });
  ana.get(Transform).moveTo({ x: 9, y: 0 });
  expect(act('Ana', { type: 'moveItem', item: stow.item })).toBe('notYours');
  expect([sim.viewFor('Ana').own.hands.container, carried('Ana')]).toEqual([null, []]);
});

test("one player's view holds nothing of another's bag", () => {
  const { sim, join } = market();
  join('Ana', origin, [lintel, 1]);
  join('Bo');
  expect(JSON.stringify(sim.viewFor('Bo'))).not.toContain('lintel');
});

test('a tree yields once, and again when it has regrown', () => {
  const { sim, world, join, act, carried } = market();
  join('Ana');
  const gather = { type: 'interact', target: world.spawnAt(appleTree, near).uid, action: 'gather' };
  act('Ana', gather);
  act('Ana', gather);
  expect(carried('Ana')).toEqual(['2 apple']);
  sim.step(20 * 30);
  act('Ana', gather);
  expect(carried('Ana')).toEqual(['4 apple']);
});

test('a mistake in an item names the remedy', () => {
  expect(() => defineItem('sack', { stack: 2, slots: 2 })).toThrow('is a bag, so it cannot stack');
  expect(() => defineItem('dust', { stack: 0 })).toThrow('Give a whole number above 0');
  expect(() => makeItem(market().world, apple, 6)).toThrow('from 1 to 5');
});

test('no run of inputs loses, doubles or misplaces an item, and a save resumes', () => {
  const types = [
    'pickUp',
    'drop',
    'split',
    'merge',
    'moveItem',
    'moveItem',
    'give',
    'interact',
    'proposeExchange',
    'offer',
    'confirmExchange',
  ];
  const move = fc.tuple(
    fc.constantFrom('Ana', 'Bo'),
    fc.constantFrom(...types),
    fc.nat(),
    fc.nat(),
    fc.option(fc.integer({ min: -1, max: 5 }), { freq: 2 }),
  );
  fc.assert(
    fc.property(fc.array(move, { minLength: 150, maxLength: 200 }), (moves) => {
      const { sim, world, join, expectResumes } = market();
      for (const name of ['Ana', 'Bo'])
        join(name, origin, [satchel, 2], [apple, 8], [coin, 7]).get(Inventory).state.size = 6;
      world.spawnAt(chest, near);
      world.spawnAt(dog, near);
      for (const [name, type, first, second, number] of moves) {
        const pick = (from, at) => from[at % from.length].uid;
        const [item, into] = [pick(world.query(Item), first), pick(world.entities, second)];
        const to = sim.player(name === 'Ana' ? 'Bo' : 'Ana').uid;
        const count = number ?? undefined;
        const revision = sim.viewFor(name).own.barterer.exchange?.revision ?? 0;
        const fields = {
          pickUp: { item },
          drop: { item, count },
          split: { item, count: count ?? 1 },
          merge: { item, into },
          moveItem: { item, into, slot: count },
          give: { item, to, count },
          interact: { target: into },
          proposeExchange: { to },
          offer: { item, count },
          confirmExchange: { revision },
        };
        sim.send(name, { type, ...fields[type] });
        sim.step(1);
      }
      const held = world.query(Inventory).flatMap((holder) => holder.get(Inventory).items);
      const found = [...held, ...world.query(Item, Transform)].map((item) => item.get(Item));
      const total = (prefab) => found.reduce((sum, { entity, count }) => sum + (entity.is(prefab) ? count : 0), 0);
      expect([satchel, apple, coin].map(total)).toEqual([4, 16, 14]);
      expect(found.filter(({ count, stack }) => count < 1 || count > stack)).toEqual([]);
      expectResumes(30);
      expect(sim.violations).toEqual([]);
    }),
    { numRuns: 25 },
  );
});
