import { Inventory, PetBond, positionOf, WorldMigrator } from 'runegate';
import { describe, expect, test } from 'vitest';
import { archipelago, bag, crown, embark, ferry, ferryIn, give, otter, pearl } from '../../support/archipelago.ts';
import { heard } from '../../support/stage.ts';

const lastRefusal = (sim, name = 'Ana') => sim.viewFor(name).events.findLast((event) => event.name === 'refused')?.data;

describe('linking', () => {
  test('a portal takes the lowest free id, the first world that is there, and its namesake at the far end', () => {
    const sim = archipelago();
    const second = sim.world.spawn(ferry).get(WorldMigrator);
    expect([second.bound, second.availableForLinking]).toEqual([false, true]);
    sim.step();
    expect([second.bound, second.linked, second.isDestinationFor('reef', 2)]).toEqual([true, true, true]);
    expect(second.debug()).toBe('#2 to reef #2 (automatic): active');
  });

  test('two portals of one world cannot share an id', () => {
    const sim = archipelago();
    sim.world.spawn(ferry, { id: 1 });
    expect(() => sim.step()).toThrow('Two portals in "harbour" have the id 1');
  });

  test('a portal links itself when a world appears, and a permanent one keeps to its choice', () => {
    const sim = archipelago();
    sim.disconnect('harbour');
    sim.step(100);
    const [free, fixed] = [1, 2].map(() => sim.world.spawn(ferry).get(WorldMigrator));
    fixed.setDestination(null, { permanent: true });
    sim.step();
    expect([free.destination, free.status]).toEqual([null, 'inactive']);
    sim.reconnect('harbour');
    sim.step(20);
    expect([free.destination, free.status, fixed.destination]).toEqual(['reef', 'active', null]);
    expect(fixed.activate(sim.player('Ana')).reason).toBe('noDestination');
  });
});

describe('status', () => {
  test('follows the far world, with an event and the tag at each change', () => {
    const sim = archipelago({ reef: { capacity: 1 } });
    const portal = ferryIn(sim, 'harbour');
    const changes = [];
    portal.entity.on('migratorChanged', ({ status }) => changes.push([status, portal.entity.hasTag('migrator')]));
    sim.disconnect('reef');
    sim.step(100);
    sim.reconnect('reef');
    sim.step(20);
    embark(sim);
    sim.step(10);
    expect(changes).toEqual([
      ['inactive', false],
      ['active', true],
      ['full', false],
    ]);

    sim.join('Bo');
    sim.step(60);
    embark(sim, 'Bo');
    sim.step();
    expect(lastRefusal(sim, 'Bo')).toMatchObject({ reason: 'full', detail: 'The world beyond is full.' });
  });

  test('is inactive while it is switched off or any reason stands', () => {
    const sim = archipelago();
    const portal = ferryIn(sim, 'harbour');
    portal.disableFor('storm');
    portal.disableFor('strike');
    portal.clearReason('storm');
    expect(portal.debug()).toBe('#1 to reef #1 (automatic): inactive, disabled for strike');
    expect(portal.activate(sim.player('Ana')).reason).toBe('disabled');
    portal.clearReason('strike');
    portal.enabled = false;
    expect(portal.status).toBe('inactive');
    portal.enabled = true;
    expect(portal.status).toBe('active');
  });

  test('hidden actions take away the action and the tag, and code can still activate it', () => {
    const sim = archipelago();
    const portal = ferryIn(sim, 'harbour');
    portal.hideActions();
    expect([sim.viewFor('Ana').own.interactor.targets, sim.world.query('migrator')]).toEqual([[], []]);
    expect(portal.activate(sim.player('Ana'))).toEqual({ ok: true });
  });
});

describe('activation', () => {
  test('the traveller appears at the linked portal, which reacts; activating twice does nothing more', () => {
    const sim = archipelago();
    const arrivals = heard(sim.worlds.reef, 'migrated');
    embark(sim);
    embark(sim);
    sim.step();
    expect(sim.viewFor('Ana')).toMatchObject({ status: 'travelling', world: 'reef', entities: [] });
    sim.step(5);
    expect(arrivals).toEqual([{ from: 'harbour', portal: ferryIn(sim, 'reef').entity }]);
    expect(positionOf(sim.player('Ana'))).toEqual({ x: 50, y: 1.5 });
    expect(sim.events).toMatchObject({ migratorActivated: 1, migratorReceived: 1, migrated: 1 });
  });

  test('with no portal at the far end, the traveller appears at a spawn point', () => {
    const sim = archipelago();
    ferryIn(sim, 'harbour').setDestination('atoll');
    embark(sim);
    sim.step(5);
    expect([sim.viewFor('Ana').world, positionOf(sim.player('Ana'))]).toEqual(['atoll', { x: -7, y: 7 }]);
  });

  test('a lone item goes through, unless it is irreplaceable', () => {
    const sim = archipelago();
    const ana = sim.player('Ana');
    const [gift, heirloom] = [give(ana, pearl, 3), give(ana, crown)];
    for (const item of [gift, heirloom]) ana.get(Inventory).drop(item);
    expect(ferryIn(sim, 'harbour').activate(heirloom).reason).toBe('irreplaceable');
    expect(ferryIn(sim, 'harbour').activate(gift).ok).toBe(true);
    sim.step(5);
    expect([gift.alive, positionOf(sim.worlds.reef.find(gift.uid)), sim.violations]).toEqual([
      false,
      { x: 50, y: 1.5 },
      [],
    ]);
  });

  test('a full world takes a lone item, but still not an irreplaceable one', () => {
    const sim = archipelago({ reef: { capacity: 0 } });
    const ana = sim.player('Ana');
    const items = [give(ana, pearl), give(ana, crown)];
    for (const item of items) ana.get(Inventory).drop(item);
    const reasons = [...items, ana].map((traveller) => ferryIn(sim, 'harbour').activate(traveller).reason);
    expect(reasons).toEqual([undefined, 'irreplaceable', 'full']);
  });

  test('an item sent straight from a pocket leaves it, and lies at the far end', () => {
    const sim = archipelago();
    const gift = give(sim.player('Ana'), pearl, 3);
    ferryIn(sim, 'harbour').activate(gift);
    sim.step(30);
    expect(sim.player('Ana').get(Inventory).all()).toEqual([]);
    expect([positionOf(sim.worlds.reef.find(gift.uid)), sim.violations]).toEqual([{ x: 50, y: 1.5 }, []]);
  });

  test('what cannot leave is dropped first, from inside bags too', () => {
    const sim = archipelago({ components: [PetBond] });
    const ana = sim.player('Ana');
    const sack = give(ana, bag);
    const heirloom = give(sack, crown);
    const lead = give(sack, pearl);
    lead.add(PetBond, { pet: sim.world.spawn(otter), permanent: true });
    const whistle = give(sack, bag);
    whistle.add(PetBond, { pet: sim.world.spawn(otter) });
    embark(sim);
    sim.step(5);
    expect([heirloom, lead].map((item) => [item.alive, item.owner])).toEqual([
      [true, null],
      [true, null],
    ]);
    expect(
      sim
        .player('Ana')
        .get(Inventory)
        .all()
        .map(({ uid }) => uid),
    ).toEqual([sack.uid, whistle.uid]);
  });
});
