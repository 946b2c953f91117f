import { Health, Inventory, Item, PetKeeper, positionOf, simulate } from 'runegate';
import { lookUp } from 'runegate/language';
import { describe, expect, test } from 'vitest';
import demo from '../../../scenes/demo/scene/index.ts';
import { vale } from '../../../scenes/demo/scene/languages.ts';
import { DemoPlayer } from '../../support/demo-player.ts';

const all = ({ entity }: DemoPlayer, prefab: string) =>
  entity.world.entities
    .filter((each) => each.prefab === prefab)
    .map((each) => ({ uid: each.uid, ...positionOf(each)! }));
const carried = ({ entity }: DemoPlayer) =>
  entity
    .get(Inventory)
    .all()
    .map(({ prefab }) => prefab);

describe('language is the puzzle', () => {
  test('the letter is all foreign, and turns half readable while open, within seconds of arriving', () => {
    const ana = new DemoPlayer().playUntil('waystone');
    expect(ana.reading).toMatch(/^[^a-z]*Wren$/i);
    ana.playUntil('heron').sim.step(45);
    expect(ana.reading).toContain('Go to the water, and be good to the ?. Then ? the gate: it is the only way ?.');
    expect(ana.sim.tick).toBeLessThan(15 * 30);
  });

  test('each request shows enough to be guessed, and hides its answer', () => {
    const ana = new DemoPlayer();
    expect(ana.playUntil('berries').reading).toContain('me 3 of the red ?,');
    expect(ana.view.own.quest).toMatchObject({ errand: null, hint: null, canAsk: true });
    expect(ana.playUntil('primer').reading).toContain('First bring 6 ?: they are all around you.');
    ana.playUntil('stones').use(all(ana, 'plan')[0]!);
    expect(ana.reading).toContain(
      '6 stones: they are all around you. Then the keystone, which we sold to the tortoise',
    );
    expect(ana.playUntil('moth').reading).toContain('Take a white flower to the old ?,');
    expect(ana.playUntil('mushrooms').reading).toContain('me 2 ?, the little ones that shine.');
  });

  test.each([1, 2])('on seed %i the bells and the key are found by reading alone', (seed) => {
    const ana = new DemoPlayer('Ana', simulate(demo, { seed })).playUntil('bells');
    const clues = { sun: 'too hot', moon: 'white face', star: 'far away', rain: 'wet' };
    const song = Object.entries(clues)
      .sort(([, a], [, b]) => ana.reading.indexOf(a) - ana.reading.indexOf(b))
      .map(([sign]) => ana.view.entities.find(({ parts }) => parts.bell?.sign === sign)!);
    for (const bell of song.toReversed()) ana.use(bell);
    expect(ana.refusal).toBe('wrongSong');
    for (const bell of song) ana.use(bell);
    expect(carried(ana)).toContain('heartstone');

    const [, beside] = ana.playUntil('key').reading.match(/under the cairn by the (\w+)/)!;
    const landmark = all(
      ana,
      { pond: 'water', willow: 'willow', pines: 'amber-pine', crags: 'cave-mouth' }[beside!]!,
    )[0]!;
    const gap = ({ x, y }: typeof landmark) => Math.hypot(x - landmark.x, y - landmark.y);
    const [right, wrong] = all(ana, 'cairn').sort((a, b) => gap(a) - gap(b));
    ana.use(wrong!);
    expect(ana.refusal).toBe('onlyWoodlice');
    ana.use(right!);
    expect(ana.goal).toBe('home');
  });

  test('no cairn gives up the key to someone who cannot read of it', () => {
    const ana = new DemoPlayer().playUntil('heron');
    for (const cairn of all(ana, 'cairn')) {
      ana.use(cairn);
      expect(ana.refusal).toBe('noReason');
    }
  });

  test('the ending counts the words that were guessed', () => {
    const ana = new DemoPlayer().playUntil('berries');
    for (const guess of ['heron', 'berries', 'dinner']) {
      ana.send({ type: 'guess', language: 'vale', latin: lookUp(vale, guess).form, guess });
    }
    expect(ana.reading).toContain('red berries');
    expect(ana.playUntil('epilogue').view.own.quest!.ending).toMatchObject({ guessed: 3, hints: 8 });
  });
});

test('the lectern offers the letter only while the letter is closed', () => {
  const ana = new DemoPlayer().playUntil('waystone');
  const offered = () => ana.view.own.interactor!.targets.flatMap(({ actions }) => actions.map(({ id }) => id));
  expect(offered()).not.toContain('read');
  ana.send({ type: 'closeDocument' });
  expect(offered()).toContain('read');
});

test('a player walks to the cave and back with a bag and a pet', () => {
  const ana = new DemoPlayer().playUntil('twin-stone');
  const slots = () => ana.view.own.inventory!.slots;
  const uidOf = (prefab: string) => slots().find((slot) => slot?.prefab === prefab)!.uid;
  const [letter, bag, moth] = [uidOf('letter'), uidOf('satchel'), ana.entity.get(PetKeeper).pets[0]!.uid];
  ana.send({ type: 'moveItem', item: letter, into: bag });
  for (const [goal, world] of [
    ['toad', 'cave'],
    ['postscript', 'surface'],
  ] as const) {
    expect(ana.playUntil(goal).view.world).toBe(world);
    expect(slots().find((slot) => slot?.uid === bag)!.slots![0]!.uid).toBe(letter);
    expect(ana.view.entities.find(({ uid }) => uid === moth)!.parts.pet!.owner).toBe(ana.view.self);
  }
});

describe('nobody is stuck for good', () => {
  test.each(['berries', 'keystone', 'moth', 'mushrooms', 'gate', 'postscript', 'home'])(
    'after losing everything at the goal "%s"',
    (goal) => {
      const ana = new DemoPlayer().playUntil(goal);
      for (const item of ana.entity.get(Inventory).items) item.get(Item).consume();
      ana.send({ type: 'orderPet', order: 'dismiss' });
      expect(ana.playUntil('epilogue').sim.violations).toEqual([]);
    },
  );

  test('after going down without a light and being eaten', () => {
    const ana = new DemoPlayer();
    ana.use(all(ana, 'cave-mouth')[0]!);
    ana.sim.step(30);
    ana.send({ type: 'walkTo', x: 31, y: 19 }, 30 * 30);
    expect(ana.entity.get(Health).dead).toBe(true);
    expect(ana.goal).toBe('revival');
    expect(ana.playUntil('epilogue').sim.violations).toEqual([]);
  });

  test('when another player leaves with the keystone, or has finished the gate', () => {
    const bo = new DemoPlayer('Bo').playUntil('keystone');
    bo.send({ type: 'hint' });
    while (!carried(bo).includes('keystone')) bo.playOn();
    bo.sim.leave('Bo');
    new DemoPlayer('Ana', bo.sim).playUntil('epilogue');
    new DemoPlayer('Cy', bo.sim).playUntil('epilogue');
    expect(new DemoPlayer('Bo', bo.sim).playUntil('epilogue').sim.violations).toEqual([]);
  });
});

test('a crowd finds the bushes full again sooner than one player does', () => {
  const ana = new DemoPlayer();
  const [bush] = all(ana, 'berry-bush');
  const left = () => ana.view.entities.find(({ uid }) => uid === bush!.uid)!.parts.source!.left;
  ana.use(bush!);
  ana.sim.step(90);
  expect(left()).toBe(0);
  for (const name of ['Bo', 'Cy']) ana.sim.join(name);
  ana.sim.step(90);
  expect(left()).toBe(2);
});

test('an item that vanishes is reported', () => {
  const ana = new DemoPlayer().playUntil('waystone');
  ana.entity.get(Inventory).items[0]!.destroy();
  ana.sim.step(30);
  expect(JSON.stringify(ana.sim.violations)).toMatch(/itemsConserved.*letter/);
});
