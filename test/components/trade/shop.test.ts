import { definePrefab, Shop, Trader, Transform } from 'runegate';
import { expect, test } from 'vitest';
import { apple, coin, lintel, tinker } from '../../../scenes/test/living.ts';
import { market } from '../../support/market.ts';

const [BRICKS, KEY] = [0, 1];

function shopping(...goods) {
  const game = market();
  const ana = game.join('Ana', { x: 4, y: 5 }, ...goods);
  const keeper = game.world.spawnAt(tinker, { x: 4, y: 4 });
  game.act('Ana', { type: 'interact', target: keeper.uid });
  const buy = (ware, count = undefined) => game.act('Ana', { type: 'buy', ware, count });
  return { ...game, ana, keeper, buy, shelves: () => game.sim.viewFor('Ana').own.customer.shop };
}

test('a customer sees stock and prices, pays, and gets the goods', () => {
  const { sim, buy, shelves, carried, record } = shopping([coin, 10]);
  const trades = record('traded');
  expect(shelves().wares).toMatchObject([
    { name: 'Brick', count: 2, stock: 3, price: [{ name: 'Coin', count: 3 }], affordable: true },
    { name: 'Key', stock: 1, affordable: false },
  ]);
  expect(buy(BRICKS, 2)).toBe('ok');
  expect([carried('Ana'), shelves().wares[BRICKS].stock]).toEqual([['4 coin', '4 brick'], 1]);
  expect(trades.map(({ given, received }) => [given[0].count, received[0].count])).toEqual([[6, 4]]);
  sim.step(30);
  expect(sim.violations).toEqual([]);
});

test.each([
  ['part of the price', KEY, 1, 'cannotAfford'],
  ['more than the stock', BRICKS, 4, 'soldOut'],
  ['no such ware', 7, 1, 'notThere'],
  ['a count of 0', BRICKS, 0, 'badCount'],
  ['a negative count', BRICKS, -1, 'badCount'],
  ['a fraction', BRICKS, 1.5, 'badCount'],
])('with %s, nothing moves', (_, ware, count, reason) => {
  const { buy, shelves, carried } = shopping([coin, 20]);
  expect([buy(ware, count), carried('Ana')]).toEqual([reason, ['20 coin']]);
  expect(shelves().wares.map(({ stock }) => stock)).toEqual([3, 1]);
});

test('a full inventory buys only when paying frees a slot', () => {
  const tight = shopping([coin, 4], [lintel, 11]);
  expect([tight.buy(BRICKS), tight.carried('Ana')[0]]).toEqual(['noRoom', '4 coin']);
  const exact = shopping([coin, 3], [lintel, 11]);
  expect([exact.buy(BRICKS), exact.carried('Ana')[0]]).toEqual(['ok', '2 brick']);
});

test('the last one goes to one of two customers who ask in the same tick', () => {
  const { sim, keeper, join, act, carried } = shopping([coin, 2], [apple, 1]);
  join('Bo', { x: 5, y: 4 }, [coin, 2], [apple, 1]);
  act('Bo', { type: 'interact', target: keeper.uid });
  for (const name of ['Ana', 'Bo']) sim.send(name, { type: 'buy', ware: KEY });
  sim.step(1);
  expect([carried('Ana'), carried('Bo')]).toEqual([['1 key'], ['2 coin', '1 apple']]);
});

test('the shelves fill again on time, but for a ware that does not restock', () => {
  const { sim, keeper, buy, shelves } = shopping([coin, 20], [apple, 1]);
  buy(BRICKS, 3);
  buy(KEY);
  sim.step(59 * 30);
  expect(keeper.get(Shop).inStock).toBe(false);
  sim.step(30);
  expect(shelves().wares.map(({ stock }) => stock)).toEqual([3, 0]);
});

test('walking away shuts the shop', () => {
  const { ana, keeper, buy, shelves } = shopping([coin, 20]);
  expect(keeper.get(Trader).isTryingToTrade(ana)).toBe(true);
  ana.get(Transform).moveTo({ x: 4, y: 14 });
  expect([buy(BRICKS), buy(BRICKS), shelves()]).toEqual(['outOfReach', 'noShop', null]);
  expect(keeper.get(Trader).isTryingToTrade(ana)).toBe(false);
});

test('a save in mid-trade resumes, with the shop open and the restock due', () => {
  const { buy, reloaded, expectResumes } = shopping([coin, 20]);
  buy(BRICKS);
  expect(reloaded().act('Ana', { type: 'buy', ware: BRICKS })).toBe('ok');
  expectResumes(61 * 30);
});

test('using a bare shop opens it, and gives nothing away', () => {
  const stall = definePrefab('stall', (entity) => {
    entity.add(Transform);
    entity.add(Shop).wares = [{ item: apple, stock: 1, price: [{ item: coin }] }];
  });
  const { sim, world, join, act, carried } = market({ prefabs: [stall] });
  join('Ana', { x: 0, y: 0 }, [coin, 2]);

  act('Ana', { type: 'interact', target: world.spawnAt(stall, { x: 1, y: 0 }).uid });

  expect(carried('Ana')).toEqual(['2 coin']);
  expect(sim.viewFor('Ana').own.customer.shop.wares).toHaveLength(1);
});
