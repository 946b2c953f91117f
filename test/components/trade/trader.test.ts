import { defineItem, definePrefab, Health, Inventory, refuse, Sleeper, Trader, Transform } from 'runegate';
import { describe, expect, test } from 'vitest';
import { apple, coin, crown, donkey, lintel, satchel } from '../../../scenes/test/living.ts';
import { market, uidOf } from '../../support/market.ts';

const falseCoin = defineItem('false-coin', { mimic: true });

/** Ana, with ten coins and more, beside a keeper whose trader has this state. */
function meeting(state = {}) {
  const keeperPrefab = definePrefab('keeper', (entity) => {
    for (const part of [Transform, Health, Sleeper]) entity.add(part);
    entity.add(Inventory, { size: 1 });
    entity.add(Trader, state);
  });
  const game = market({ prefabs: [keeperPrefab, falseCoin] });
  const ana = game.join('Ana', { x: 0, y: 0 }, [coin, 10], [crown, 1], [falseCoin, 1]);
  const keeper = game.world.spawnAt(keeperPrefab, { x: 1, y: 0 });
  const give = (prefab, more = {}) =>
    game.act('Ana', { type: 'give', item: uidOf(ana, prefab), to: keeper.uid, ...more });
  return { ...game, ana, keeper, trader: keeper.get(Trader), give, coins: () => ana.get(Inventory).count(coin) };
}

describe('a trader', () => {
  test('takes one of a stack, tells its callback and the world, and uses the gift up', () => {
    const { sim, ana, keeper, trader, give, coins, record } = meeting();
    const [accepted, trades] = [[], record('traded')];
    trader.onAccept = (giver, item, count) => accepted.push([giver.uid, item.prefab, count]);
    expect(give(coin, { count: 4 })).toBe('ok');
    expect([coins(), keeper.get(Inventory).count(coin), accepted]).toEqual([9, 0, [[ana.uid, 'coin', 1]]]);
    expect(trades.map(({ given }) => given)).toEqual([[{ prefab: 'coin', name: 'Coin', count: 1 }]]);
    sim.step(30);
    expect(sim.violations).toEqual([]);
  });

  test('that accepts stacks takes the count, or as many as it wants', () => {
    const { trader, give, coins } = meeting({ acceptsStacks: true });
    give(coin, { count: 4 });
    trader.wants = () => 2;
    give(coin, { count: 5 });
    expect(coins()).toBe(4);
  });

  test('that keeps gifts stores them, and leaves one that it has no room for with the giver', () => {
    const { ana, keeper, give, carried } = meeting({ keeps: true, acceptsStacks: true });
    ana.get(Inventory).make(lintel);
    expect([give(coin, { count: 3 }), give(lintel)]).toEqual(['ok', 'noRoom']);
    expect(keeper.get(Inventory).count(coin)).toBe(3);
    expect(carried('Ana')).toContain('1 lintel');
  });

  test.each([0, -1, 0.5, 11])('refuses %d of 10, and nothing moves', (count) => {
    const { give, coins } = meeting({ acceptsStacks: true });
    expect([give(coin, { count }), coins()]).toEqual(['badCount', 10]);
  });

  test("refuses an item that is not the giver's, and a giver out of reach", () => {
    const { ana, keeper, trader, join, act, give, coins } = meeting();
    join('Bo');
    expect(act('Bo', { type: 'give', item: uidOf(ana, coin), to: keeper.uid })).toBe('notYours');
    expect(trader.acceptGift(ana, ana.get(Inventory).find(coin), Number.NaN)).toEqual({
      ok: false,
      reason: 'badCount',
    });
    keeper.get(Transform).moveTo({ x: 10, y: 0 });
    expect([give(coin), coins()]).toEqual(['outOfReach', 10]);
  });

  test.each([
    ['dead', (keeper) => keeper.get(Health).hurt(100)],
    ['sleeping', (keeper) => keeper.get(Sleeper).sleep()],
    ['busy', (keeper) => keeper.addTag('busy')],
    ['shy', (keeper) => Object.assign(keeper.get(Trader), { able: () => refuse('shy') })],
  ])('that is %s is unable, though it still wants the gift', (reason, make) => {
    const { ana, keeper, trader, give, record } = meeting();
    const refusals = record('giftRefused');
    make(keeper);
    expect([give(coin), refusals]).toEqual([reason, []]);
    expect(trader.wantsToAccept(ana.get(Inventory).find(coin), ana)).toBe(true);
  });

  test('that is able but unwilling runs its refuse callback', () => {
    const { trader, give, coins } = meeting();
    const refused = [];
    Object.assign(trader, { wants: () => false, onRefuse: (_, item) => refused.push(item.prefab) });
    expect([give(coin), coins(), refused]).toEqual(['unwanted', 10, ['coin']]);
  });

  test('takes untradable items and mimics only when told to', () => {
    const { trader, give } = meeting();
    expect([give(crown), give(falseCoin)]).toEqual(['untradable', 'mimic']);
    Object.assign(trader.state, { acceptsUntradable: true, acceptsMimics: true });
    expect([give(crown), give(falseCoin)]).toEqual(['ok', 'ok']);
  });

  test('has tags that follow its settings, through a save too', () => {
    const { sim, keeper, trader, give, reloaded } = meeting();
    expect(keeper.tags).toEqual(['trader']);
    trader.state.acceptsUntradable = true;
    sim.step();
    expect(reloaded().world.find(keeper.uid).tags).toEqual(['alltrader', 'trader']);
    trader.enabled = false;
    expect([keeper.tags, give(coin)]).toEqual([[], 'disabled']);
  });

  test('hands back what was in a bag that it uses up', () => {
    const { ana, act, give, coins } = meeting();
    ana.get(Inventory).make(satchel);
    act('Ana', { type: 'moveItem', item: uidOf(ana, coin), into: uidOf(ana, satchel) });
    expect([give(satchel), coins()]).toEqual(['ok', 10]);
  });

  test('knows who is on their way with a gift, which a save does not interrupt', () => {
    const { ana, keeper, trader, give, coins, expectResumes } = meeting();
    keeper.get(Transform).moveTo({ x: 10, y: 0 });
    give(coin, { walk: true });
    expect(trader.isTryingToTrade(ana)).toBe(true);
    expectResumes(120);
    expect([coins(), trader.isTryingToTrade(ana)]).toEqual([9, false]);
  });

  test('stops expecting a giver who walks elsewhere', () => {
    const { sim, ana, keeper, trader, act, give, coins } = meeting();
    keeper.get(Transform).moveTo({ x: 10, y: 0 });
    give(coin, { walk: true });
    act('Ana', { type: 'walkTo', x: 10, y: 1 });
    expect(trader.isTryingToTrade(ana)).toBe(false);
    sim.step(120);
    expect(coins()).toBe(10);
  });
});

test('one interaction hands over the first item that the trader wants', () => {
  const { world, join, act, carried, seen } = market();
  join('Ana', { x: 0, y: 0 }, [coin, 1], [apple, 2]);
  const animal = world.spawnAt(donkey, { x: 1, y: 0 });
  act('Ana', { type: 'interact', target: animal.uid });
  expect([carried('Ana'), seen('Ana', animal).parts.sleeper]).toEqual([['1 coin', '1 apple'], { asleep: true }]);
});

test('a player gives part of a stack to another', () => {
  const { join, act, carried } = market();
  const [ana, bo] = [join('Ana', { x: 0, y: 0 }, [coin, 10]), join('Bo')];
  act('Ana', { type: 'give', item: uidOf(ana, coin), to: bo.uid, count: 3 });
  expect([carried('Ana'), carried('Bo')]).toEqual([['7 coin'], ['3 coin']]);
});
