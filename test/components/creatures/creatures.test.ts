import { distance, Health, Pet, positionOf, Sleeper, Talker, Transform } from 'runegate';
import { describe, expect, test } from 'vitest';
import { apple, dog, tinker } from '../../../scenes/test/living.ts';
import { market, uidOf } from '../../support/market.ts';

const apart = (a, b) => distance(positionOf(a), positionOf(b));

describe('a pet', () => {
  function befriended() {
    const game = market();
    const ana = game.join('Ana');
    const pet = game.world.spawnAt(dog, { x: 1, y: 0 });
    game.act('Ana', { type: 'interact', target: pet.uid, action: 'adopt' });
    const stroll = () => {
      game.act('Ana', { type: 'walkTo', x: 15, y: 0 });
      game.sim.step(180);
    };
    return {
      ...game,
      ana,
      pet,
      stroll,
      order: (order, target = undefined) => game.act('Ana', { type: 'orderPet', order, target }),
    };
  }

  test('walks after its owner, and a save on the way resumes', () => {
    const { sim, ana, pet, act, seen, expectResumes } = befriended();
    act('Ana', { type: 'walkTo', x: 15, y: 0 });
    sim.step(50);
    expect(seen('Ana', pet).parts['state-graph'].state).toBe('walk');
    expectResumes(150);
    expect(apart(ana, pet)).toBeLessThanOrEqual(3);
  });

  test('stays when told, and comes when called', () => {
    const { sim, ana, pet, order, stroll } = befriended();
    order('stay');
    stroll();
    expect(positionOf(pet)).toEqual({ x: 1, y: 0 });
    order('follow');
    sim.step(120);
    expect(apart(ana, pet)).toBeLessThanOrEqual(3);
  });

  test('follows someone else until they are gone', () => {
    const { sim, ana, pet, join, order } = befriended();
    const bo = join('Bo', { x: 0, y: 12 });
    order('follow', bo.uid);
    sim.step(90);
    expect(apart(bo, pet)).toBeLessThanOrEqual(3);
    sim.leave('Bo');
    sim.step(90);
    expect(apart(ana, pet)).toBeLessThanOrEqual(3);
  });

  test('reports, and once dismissed is left behind and takes no orders', () => {
    const { sim, ana, pet, order, stroll } = befriended();
    pet.get(Health).hurt(30);
    order('report');
    expect(sim.viewFor('Ana').events.at(-1).data).toEqual({ name: 'Dog', order: 'follow', health: 70, max: 100 });
    order('dismiss');
    stroll();
    expect(apart(ana, pet)).toBeGreaterThan(10);
    expect(order('follow')).toBe('noPet');
  });

  test('lies where it died, and follows again once resurrected', () => {
    const { sim, ana, pet, stroll } = befriended();
    pet.get(Health).hurt(100);
    stroll();
    expect(positionOf(pet)).toEqual({ x: 1, y: 0 });
    pet.get(Health).resurrect();
    sim.step(120);
    expect(apart(ana, pet)).toBeLessThanOrEqual(3);
  });

  test('cannot be taken from its owner', () => {
    const { pet, join } = befriended();
    expect(pet.get(Pet).adopt(join('Bo'))).toEqual({ ok: false, reason: 'notYours' });
  });
});

test('health is lost and healed, and the dead need resurrection', () => {
  const { join, record, seen } = market();
  const [ana, deaths] = [join('Ana'), record('died')];
  const health = ana.get(Health);
  health.hurt(60);
  health.heal(10);
  expect(seen('Ana', ana).parts.health).toEqual({ current: 50, max: 100, dead: false });
  health.hurt(500);
  expect([health.hurt(1).reason, health.heal().reason, deaths.length]).toEqual(['dead', 'dead', 1]);
  health.resurrect();
  expect(health.current).toBe(100);
  expect(() => health.hurt(-1)).toThrow('Give 0 or more');
});

test('a sleeper wakes on time, when hurt, or when someone wakes them', () => {
  const { sim, join, act } = market();
  const ana = join('Ana');
  join('Bo');
  const sleeper = ana.get(Sleeper);
  for (const rouse of [
    () => sim.step(60),
    () => ana.get(Health).hurt(1),
    () => act('Bo', { type: 'interact', target: ana.uid, action: 'wake' }),
  ]) {
    sleeper.sleep(2);
    rouse();
    expect(sleeper.asleep).toBe(false);
  }
});

test('examining a carried item describes it', () => {
  const { sim, join, act } = market();
  act('Ana', { type: 'interact', action: 'examine', target: uidOf(join('Ana', undefined, [apple, 1]), apple) });
  const { name, spans } = sim.viewFor('Ana').events.at(-1).data;
  expect([name, spans.map(({ text }) => text).join('')]).toEqual(['Apple', 'Red, and a little bruised.']);
});

test('a talker never says the same line twice running', () => {
  const { world, record } = market();
  const spoken = record('spoke');
  const talker = world.spawnAt(tinker, { x: 0, y: 0 }).get(Talker);
  talker.lines = { weather: ['Rain.', 'Sun.'] };
  for (let times = 0; times < 10; times++) talker.remark('weather');
  expect(spoken.map(({ text }) => text).join('')).toMatch(/^((Rain\.Sun\.){5}|(Sun\.Rain\.){5})$/);
  expect(talker.remark('taxes')).toEqual({ ok: false, reason: 'nothingToSay' });
});

test("a player's light is switched on and off, and others see it", () => {
  const { join, act, seen } = market();
  const ana = join('Ana');
  join('Bo').get(Transform).moveTo({ x: 3, y: 0 });
  const toggle = () => act('Ana', { type: 'toggleLight' }) && seen('Bo', ana).parts.light.on;
  expect([toggle(), toggle()]).toEqual([true, false]);
});

test('a hurt reports the health that it took, which a network can carry', () => {
  const { sim, join } = market();
  join('Ana').get(Health).hurt(Infinity);
  expect(sim.viewFor('Ana').events.find(({ name }) => name === 'hurt').data).toEqual({ amount: 100 });
});
