import {
  Brain,
  distance,
  LanguageKnowledge,
  Locomotor,
  positionOf,
  RouteFollower,
  Shop,
  spawnPoint,
  Transform,
  WanderingTraderSpawner,
} from 'runegate';
import { describe, expect, test } from 'vitest';
import { apple, coin, tinker, tinkerSpawner } from '../../scenes/test/living.ts';
import { market } from '../support/market.ts';

function spawning(points, seed = 1) {
  const game = market({
    seed,
    setup(world) {
      world.spawn(tinkerSpawner);
      for (const [x, master = false] of points) world.spawnAt(spawnPoint, { x, y: 4 }, { master });
    },
  });
  game.sim.step(1);
  const spawnerIn = ({ world }) => world.query(WanderingTraderSpawner)[0].get(WanderingTraderSpawner);
  return { ...game, spawner: spawnerIn(game), spawnerIn };
}

describe('the spawner', () => {
  test('chooses among the ordinary points by the seed, and a master point only when there is no other', () => {
    const placed = (points, seed) => Math.round(positionOf(spawning(points, seed).spawner.trader).x);
    const places = Array.from({ length: 12 }, (_, seed) => placed([[10, true], [20], [30]], seed));
    expect(new Set(places)).toEqual(new Set([20, 30]));
    expect(placed([[10, true]], 1)).toBe(10);
    expect(spawning([]).spawner.trySpawn().reason).toBe('noSpawnPoint');
  });

  test('keeps at most one trader, after a load too, and forgets one that is removed', () => {
    const { spawner, spawnerIn, reloaded } = spawning([[40]]);
    const later = reloaded();
    const loaded = spawnerIn(later);
    expect([loaded.trySpawn().reason, loaded.trader.uid]).toEqual(['alreadyHere', spawner.trader.uid]);
    loaded.trader.destroy();
    expect([loaded.state.trader, loaded.trySpawn().ok, later.world.query(Shop).length]).toEqual([null, true, 1]);
  });

  test('removes its trader when it is disabled', () => {
    const { world, spawner } = spawning([[40]]);
    spawner.enabled = false;
    expect([world.query(Shop), spawner.trySpawn().reason]).toEqual([[], 'disabled']);
  });
});

describe('the trader', () => {
  function onTheRoad() {
    const game = market();
    const trader = game.world.spawnAt(tinker, { x: 4, y: 4 });
    return { ...game, trader, doing: () => trader.get(Brain).path.slice(1).join(' ') };
  }

  test('goes round its route, and wanders only near the point that it has reached', () => {
    const { sim, trader, doing } = onTheRoad();
    const follower = trader.get(RouteFollower);
    const [reached, strolls] = [new Set(), []];
    for (let tick = 0; tick < 120 * 30; tick++) {
      sim.step(1);
      const gap = distance(positionOf(trader), follower.destination);
      if (gap < 4) reached.add(follower.state.index);
      if (doing() === 'wander' && trader.get(Locomotor).moving) strolls.push(gap);
    }
    expect(reached.size).toBe(8);
    expect(strolls.length).toBeGreaterThan(60);
    expect(Math.max(...strolls)).toBeLessThanOrEqual(4);
  });

  test('stops and faces a player nearby, and goes on when they leave', () => {
    const { sim, trader, join, doing, until, seen } = onTheRoad();
    until(() => doing() === 'leash');
    const { x, y } = positionOf(trader);
    const ana = join('Ana', { x: x - 2, y });
    sim.step(2);
    const stopped = positionOf(trader);
    sim.step(600);
    expect([doing(), positionOf(trader)]).toEqual(['trading face', stopped]);
    expect(seen('Ana', trader).parts.locomotor.facing.x).toBeLessThan(0);
    ana.get(Transform).moveTo({ x: -20, y: 0 });
    sim.step(2);
    expect(doing()).toBe('leash');
  });

  test('greets and thanks; sold out, it says so, faces the player for 2 seconds, and moves on', () => {
    const { sim, trader, join, act, doing, until, record } = onTheRoad();
    const spoken = record('spoke');
    trader.get(RouteFollower).pause = 1000;
    join('Ana', { x: 4, y: 5 }, [coin, 11], [apple, 1]);
    act('Ana', { type: 'interact', target: trader.uid });
    act('Ana', { type: 'buy', ware: 0, count: 3 });
    act('Ana', { type: 'buy', ware: 1 });
    sim.step(15 * 30);
    expect(doing()).toBe('trading face');
    act('Ana', { type: 'leaveShop' });
    expect(spoken.map(({ text }) => text)).toEqual(['Come and look.', 'A fair trade.', 'All gone.']);
    expect(doing()).toBe('sold out face');
    expect(until(() => doing() !== 'sold out face')).toBeCloseTo(2, 1);
  });

  test('is understood only by a player who knows its language', () => {
    const { sim, trader, join, act } = onTheRoad();
    join('Ana', { x: 4, y: 5 }).get(LanguageKnowledge).learn('liraen', 99);
    join('Bo', { x: 5, y: 4 });
    act('Bo', { type: 'interact', target: trader.uid });
    const heard = (name) => sim.viewFor(name).own.chat.lines.find(({ sender }) => sender === 'Tinker').spans;
    expect(
      heard('Ana')
        .map(({ text }) => text)
        .join(''),
    ).toContain('Come and look.');
    expect(heard('Bo').filter(({ foreign }) => foreign).length).toBeGreaterThanOrEqual(3);
    expect(JSON.stringify(sim.viewFor('Bo'))).not.toContain('Come');
  });

  test('resumes from a save anywhere on its route', () => {
    const { expectResumes } = onTheRoad();
    for (let saves = 0; saves < 25; saves++) expectResumes(47);
  });
});
