import { Inventory, Item, LanguageKnowledge, Locomotor, Pet, positionOf, teleport } from 'runegate';
import { skarn } from 'runegate/language';
import { expect, test } from 'vitest';
import {
  archipelago,
  bag,
  Candle,
  chest,
  embark,
  everywhere,
  ferryIn,
  give,
  otter,
  pearl,
} from '../../support/archipelago.ts';
import { reload } from '../../support/stage.ts';

test('a bag inside a bag, a pet, knowledge, timers and a component of the game go there and back intact', () => {
  const sim = archipelago({ languages: [skarn] });
  const ana = sim.player('Ana');
  give(give(give(ana, bag), bag), pearl, 7);
  sim.world.spawn(otter).get(Pet).adopt(ana);
  ana.get(LanguageKnowledge).learn(skarn, 2);
  ana.get(Candle).after(10, 'goOut');
  const tree = (entity) => [entity.uid, entity.find(Item)?.count, entity.owned.map(tree)];
  const before = tree(ana);

  for (const world of ['reef', 'harbour']) {
    sim.worlds[world].longUpdate(1000);
    embark(sim);
    sim.step(60);
    expect([sim.player('Ana').world.name, tree(sim.player('Ana'))]).toEqual([world, before]);
    expect(positionOf(sim.worlds[world].query(Pet)[0])).toEqual(positionOf(sim.player('Ana')));
  }

  const back = sim.player('Ana');
  expect([ana.alive, back.get(LanguageKnowledge).level(skarn), back.get(Candle).state.starts]).toEqual([false, 2, 1]);
  expect(back.get(Candle).timeLeft('goOut')).toBeCloseTo(6, 0);
  expect(sim.violations).toEqual([]);
});

test('a reference to something that stayed behind reads as dead', () => {
  const sim = archipelago();
  sim.player('Ana').get(Candle).state.memento = sim.world.spawn(chest);
  embark(sim);
  sim.step(5);
  expect(sim.player('Ana').get(Candle).state.memento.alive).toBe(false);
});

test.each(['before', 'after'])('an item put in a chest just %s taking the portal, in one tick, exists once', (when) => {
  const sim = archipelago();
  const item = give(sim.player('Ana'), pearl);
  const box = sim.world.spawn(chest);
  sim.send('Ana', { type: 'interact', target: box.uid, action: 'open' });
  if (when === 'after') embark(sim);
  sim.send('Ana', { type: 'moveItem', item: item.uid, into: box.uid });
  if (when === 'before') embark(sim);
  sim.step(5);
  expect([everywhere(sim, 'pearl'), sim.viewFor('Ana').world]).toEqual([[`harbour ${item.uid}`], 'reef']);
});

const STEPS = [0, 1, 2, 3, 4, 5, 6];
test.each(STEPS.flatMap((tick) => [['harbour'], ['reef'], ['harbour', 'reef']].map((worlds) => [worlds, tick])))(
  'when %j crash %i ticks into a transfer, the player and the item exist once',
  (worlds, tick) => {
    const sim = archipelago({}, { faults: {} });
    give(sim.player('Ana'), pearl);
    sim.world.shard.requestSave();
    sim.step(5);
    embark(sim);
    sim.step(tick);
    for (const world of worlds) sim.crash(world);
    sim.step(120);
    expect([everywhere(sim, 'sailor').length, everywhere(sim, 'pearl').length, sim.violations]).toEqual([1, 1, []]);
    expect([sim.viewFor('Ana').status, sim.player('Ana').get(Inventory).count(pearl)]).toEqual(['playing', 1]);
    if (tick > 1) expect(sim.viewFor('Ana').world).toBe('reef');
  },
);

test('when the destination is down before departure, the player stays, whole, and is told why', () => {
  const sim = archipelago();
  const ana = sim.player('Ana');
  give(ana, pearl);
  sim.disconnect('reef');
  sim.step(100);
  embark(sim);
  sim.step(5);
  expect([ana.alive, ana.get(Inventory).count(pearl)]).toEqual([true, 1]);
  expect(sim.viewFor('Ana').events.at(-1).data).toMatchObject({
    reason: 'unavailable',
    detail: expect.stringContaining('cannot be reached'),
  });
});

test('when it goes down after departure, a player who reconnects is in transit, and arrives once when it returns', () => {
  let sim = archipelago();
  embark(sim);
  sim.disconnect('reef');
  sim.step(30);
  sim.leave('Ana');
  sim.step(3000);
  sim = reload(sim);
  sim.join('Ana');
  sim.step(30);
  expect([sim.viewFor('Ana').status, everywhere(sim, 'sailor')]).toEqual(['travelling', []]);
  expect(sim.world.shard.roster).toMatchObject([{ name: 'Ana', world: 'reef', travelling: true }]);
  sim.reconnect('reef');
  sim.step(30);
  expect([sim.viewFor('Ana').status, everywhere(sim, 'sailor').length, sim.events.migrated]).toEqual(['playing', 1, 1]);
});

test('when two race for the last place, the other is sent back to the portal and told why', () => {
  const sim = archipelago({ reef: { capacity: 1 } });
  sim.join('Bo');
  sim.step(60);
  give(sim.player('Bo'), pearl);
  embark(sim);
  embark(sim, 'Bo');
  sim.step(10);
  const bo = sim.player('Bo');
  expect([sim.viewFor('Ana').world, bo.world.name, positionOf(bo), bo.get(Inventory).count(pearl)]).toEqual([
    'reef',
    'harbour',
    { x: 1, y: 1.5 },
    1,
  ]);
  expect(sim.viewFor('Bo').events.at(-1).data.reason).toBe('full');
});

test('a traveller that cannot be saved stays where it is', () => {
  const errors = [];
  const sim = archipelago({}, { onError: ({ message }) => errors.push(message) });
  sim.player('Ana').get(Candle).state.memento = () => {};
  embark(sim);
  sim.step(5);
  expect([sim.viewFor('Ana').world, errors]).toEqual([
    'harbour',
    [expect.stringContaining('Candle.state.memento is a function')],
  ]);
});

test('a deleted character frees its name, in whichever world it was', () => {
  const sim = archipelago();
  embark(sim);
  sim.step(10);
  const { uid } = sim.player('Ana');
  sim.player('Ana').destroy();
  sim.step(10);
  expect(everywhere(sim, 'sailor')).toEqual([expect.stringMatching(/^harbour /)]);
  expect(sim.player('Ana').uid).not.toBe(uid);
});

test('finished transfers leave no record that grows', () => {
  const sim = archipelago();
  const sizeAfter = (trips) => {
    for (let trip = 0; trip < trips; trip++) {
      ferryIn(sim, sim.viewFor('Ana').world).activate(sim.player('Ana'));
      sim.step(15);
    }
    sim.step(150);
    return sim.save().length;
  };
  const early = sizeAfter(10);
  expect(sizeAfter(400) - early).toBeLessThan(100);
  expect(sim.events.migrated).toBe(410);
});

test('a handle from before a round trip cannot send the one who came back', () => {
  const sim = archipelago();
  const stale = sim.player('Ana');
  for (const _ of ['there', 'back']) {
    embark(sim);
    sim.step(10);
  }
  expect(() => sim.world.shard.migrate(stale, 'reef')).toThrow('it is dead or in another world');
});

test('one who left by no portal and is refused comes back to where they stood', () => {
  const sim = archipelago({ reef: { capacity: 1 } });
  sim.join('Bo');
  sim.step(60);
  teleport(sim.player('Bo'), { x: 9, y: 9 });
  for (const name of ['Ana', 'Bo']) sim.world.shard.migrate(sim.player(name), 'reef');
  sim.step(10);
  expect([sim.events.migrationRefused, positionOf(sim.player('Bo'))]).toEqual([1, { x: 9, y: 9 }]);
});

test('a pet does not walk on to a place in the world that it has left', () => {
  const sim = archipelago();
  const pet = sim.world.spawn(otter);
  pet.setOwner(sim.player('Ana'));
  pet.get(Locomotor).goTo({ x: -40, y: 0 });
  let goal = 'unseen';
  sim.worlds.reef.on('migrated', () => {
    goal = sim.worlds.reef.find(pet.uid).get(Locomotor).goal;
  });
  embark(sim);
  sim.step(10);
  expect(goal).toBeUndefined();
});
