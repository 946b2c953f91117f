import {
  ConstructionSite,
  definePortal,
  Health,
  LanguageKnowledge,
  PlayerSpawner,
  Portal,
  StateGraph,
  Transform,
} from 'runegate';
import { defineLanguage } from 'runegate/language';
import { describe, expect, test } from 'vitest';
import { apple, arch, brick, coin, crown, gate, gateSite, key, lintel } from '../../scenes/test/living.ts';
import { market, uidOf } from '../support/market.ts';

const elvish = defineLanguage({ id: 'elvish', difficulty: 5, syllables: ['la', 'thi', 'en', 'dor'] });

function beside(prefab, more = {}) {
  const game = market({
    ...more,
    setup(world) {
      world.spawnAt(prefab, { x: 0, y: 0 }, { spawnPoint: true });
    },
  });
  const portal = () => game.world.query(Portal)[0];
  const state = () => portal().get(StateGraph).current;

  /** Runs until the portal is idle, and gives its states and sounds. A save in each state must resume. */
  function watch() {
    const [states, sounds] = [[], new Map()];
    for (let tick = 0; state() !== 'idle'; tick++) {
      if (states.at(-1) !== state()) states.push(state());
      if (tick % 10 === 0) game.expectResumes(1);
      else game.sim.step(1);
      for (const { number, name, data } of game.sim.viewFor('Ana').events)
        if (name === 'sound') sounds.set(number, data.sound);
    }
    return { states, sounds: [...sounds.values()] };
  }
  const give = (item, count = 1) =>
    game.act('Ana', { type: 'give', item: uidOf(game.sim.player('Ana'), item), to: portal().uid, count });
  return { ...game, portal, state, watch, give };
}

describe('a plain portal', () => {
  test('opens for a player who spawns there, with each sound once', () => {
    const { join, watch, seen, portal } = beside(arch);
    join('Ana', null);
    join('Bo', null);
    expect(watch()).toEqual({
      states: ['spawnStart', 'spawnLoop', 'spawnEnd'],
      sounds: ['portalOpen', 'portalFlash', 'portalClose'],
    });
    expect(seen('Ana', portal()).parts).toMatchObject({
      'state-graph': { tags: ['idle', 'canRotate'] },
      'sound-emitter': { loops: ['portalHum'] },
    });
  });

  test('stays open for a second player, without doubling its flash', () => {
    const { sim, join, until, state, watch } = beside(arch);
    join('Ana', null);
    until(() => state() === 'spawnLoop');
    sim.step(8);
    join('Bo', null);
    expect(watch().sounds.filter((sound) => sound === 'portalFlash')).toHaveLength(1);
  });

  test('stays shut for a player who spawns elsewhere', () => {
    const { world, join, watch, state } = beside(arch);
    const ana = join('Ana', null);
    watch();
    world.get(PlayerSpawner).spawnAt(ana, { x: 20, y: 0 });
    expect(state()).toBe('idle');
  });

  test('has an effect that shows the same clip, and goes with it', () => {
    const { sim, join, seen, portal } = beside(arch);
    join('Ana', null);
    sim.step(40);
    const [effect] = portal().owned;
    expect(seen('Ana', effect)).toMatchObject({
      prefab: 'arch-effect',
      x: 0,
      y: 0,
      parts: { animator: seen('Ana', portal()).parts.animator },
    });
    portal().destroy();
    expect(effect.alive).toBe(false);
  });

  test.each([
    [true, 'spawnStart'],
    [false, 'idle'],
  ])('with resurrection set to %s, a ghost leaves it in %s', (resurrection, after) => {
    const { join, act, watch, portal, state } = beside(arch, { settings: { portalResurrection: resurrection } });
    const health = join('Ana').get(Health);
    watch();
    health.hurt(100);
    act('Ana', { type: 'interact', target: portal().uid, action: 'resurrect' });
    expect([health.dead, state(), portal().hasTag('resurrector')]).toEqual([!resurrection, after, resurrection]);
  });
});

describe('a portal under construction', () => {
  test('is placed, and does not open for a player who spawns there', () => {
    const { join, watch, state } = beside(gateSite);
    join('Ana', null);
    expect(watch()).toEqual({ states: ['placing'], sounds: ['portalPlace'] });
    join('Bo', null);
    expect(state()).toBe('idle');
  });

  test.each([
    [
      [
        [brick, 4],
        [lintel, 1],
      ],
      [
        [brick, 1, 1],
        [brick, 1, 2],
        [lintel, 1, 3],
        [brick, 1, 3],
        [brick, 1, 4],
      ],
    ],
    [
      [
        [brick, 4],
        [coin, 2],
      ],
      [
        [brick, 1, 1],
        [coin, 1, 2],
        [brick, 2, 3],
        [brick, 1, 3],
        [coin, 1, 4],
      ],
    ],
    [
      [
        [lintel, 1],
        [key, 1],
        [crown, 1],
        [brick, 2],
      ],
      [
        [lintel, 1, 1],
        [key, 1, 2],
        [crown, 1, 3],
        [brick, 1, 3],
        [brick, 1, 4],
      ],
    ],
  ])('weighs single and stacked materials apart (%#)', (plan, deliveries) => {
    const site = definePortal('site', {
      kind: 'construction',
      plan: plan.map(([item, count]) => ({ item, count })),
      becomes: gate,
    });
    const { join, give, portal } = beside(site, { prefabs: [site] });
    join('Ana', undefined, ...plan);
    const phases = deliveries.map(([item, count]) => give(item, count) && portal().get(ConstructionSite).phase);
    expect(phases).toEqual(deliveries.map(([, , phase]) => phase));
  });

  test('takes only what it lacks, shows each phase in turn, and becomes the finished portal', () => {
    const { sim, world, join, act, give, watch, portal, carried } = beside(gateSite);
    join('Ana', undefined, [brick, 7], [lintel, 2], [apple, 1]);
    watch();
    expect(give(apple)).toBe('unwanted');
    act('Ana', { type: 'interact', target: portal().uid });
    expect(carried('Ana')).toEqual(['3 brick', '1 lintel', '1 apple']);
    const { states, sounds } = watch();
    expect(states).toEqual(['phase2', 'phase3', 'phase4', 'constructed']);
    expect(sounds.slice(-4)).toEqual(['portalBuild', 'portalBuild', 'portalBuild', 'portalComplete']);
    sim.step(30);
    expect(world.query(Transform, StateGraph).map(({ prefab }) => prefab)).toEqual(['gate']);
    expect(sim.violations).toEqual([]);
  });

  test('can take the place of a plain portal, and be spawned at in its stead', () => {
    const { join, watch, portal, seen } = beside(arch);
    join('Ana', null);
    portal().get(Portal).become(gateSite);
    const bo = join('Bo', null);
    expect([watch().states, seen('Bo', bo).y]).toEqual([['placing'], 1.5]);
  });

  test('is finished by a long update too', () => {
    const { world, join, act, portal } = beside(gateSite);
    join('Ana', undefined, [brick, 4], [lintel, 1]);
    act('Ana', { type: 'interact', target: portal().uid });
    world.longUpdate(3600);
    expect(portal().prefab).toBe('gate');
  });

  test('with a secret plan shows only what it has been given', () => {
    const site = definePortal('site', {
      kind: 'construction',
      plan: [{ item: brick, count: 4 }, { item: lintel }],
      secret: true,
      becomes: gate,
    });
    const { join, give, seen, portal } = beside(site, { prefabs: [site] });
    join('Ana', undefined, [brick, 1]);
    give(brick);
    expect(seen('Ana', portal()).parts['construction-site'].needs).toEqual([
      { prefab: 'brick', name: 'Brick', count: 1, given: 1 },
    ]);
  });
});

describe('a finished portal', () => {
  test('notices a key within 8 units, once', () => {
    const { sim, join, record, seen, portal } = beside(gate);
    const noticed = record('keyNoticed');
    const ana = join('Ana', { x: 8.1, y: 0 }, [key, 1]);
    join('Bo', { x: 1, y: 0 }, [coin, 1]);
    sim.step(60);
    expect(noticed).toHaveLength(0);
    ana.get(Transform).moveTo({ x: 7.9, y: 0 });
    sim.step(60);
    expect([noticed.length, seen('Ana', portal()).parts.portal.keyNear]).toEqual([1, true]);
  });

  test('accepts only keys, and none underground', () => {
    const { join, give, carried } = beside(gate, { worlds: { cave: { tags: ['underground'] } } });
    join('Ana', undefined, [key, 1], [coin, 1]);
    expect([give(coin), give(key), carried('Ana')]).toEqual(['notAKey', 'underground', ['1 key', '1 coin']]);
  });

  test("drops the giver's things, and lets them choose a character who keeps what they had learnt", () => {
    const { sim, join, act, give, watch, state, carried, lying, seen, expectResumes } = beside(gate, {
      languages: [elvish],
    });
    const ana = join('Ana', undefined, [key, 1], [coin, 3]);
    ana.get(LanguageKnowledge).learn(elvish, 2);
    watch();
    expect(act('Ana', { type: 'chooseCharacter', character: 'fox' })).toBe('noSuchCharacter');
    give(key);
    expectResumes(90);
    expect([carried('Ana'), lying('Ana'), sim.viewFor('Ana').own.character.choices]).toEqual([
      [],
      ['3 coin'],
      ['fox', 'owl'],
    ]);
    expect(act('Ana', { type: 'chooseCharacter', character: 'dragon' })).toBe('noSuchCharacter');
    act('Ana', { type: 'chooseCharacter', character: 'owl' });
    expect(seen('Ana', ana).parts).toMatchObject({ character: { id: 'owl' }, presence: { phase: 'appearing' } });
    expect([state(), sim.viewFor('Ana').own.languages[0].level]).toEqual(['spawnStart', 2]);
  });
});
