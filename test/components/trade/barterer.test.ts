import { Inventory, Transform } from 'runegate';
import { expect, test } from 'vitest';
import { apple, coin, crown, key, lintel, satchel } from '../../../scenes/test/living.ts';
import { market, uidOf } from '../../support/market.ts';

/** Ana has put 4 of her 10 coins on the table, and Bo his key. */
function bargaining() {
  const game = market();
  const ana = game.join('Ana', { x: 0, y: 0 }, [coin, 10]);
  const bo = game.join('Bo', { x: 1, y: 0 }, [key, 1]);
  game.act('Ana', { type: 'proposeExchange', to: bo.uid });
  game.act('Bo', { type: 'proposeExchange', to: ana.uid });
  const offer = (name, prefab, count = undefined) =>
    game.act(name, { type: 'offer', item: uidOf(game.sim.player(name), prefab), count });
  offer('Ana', coin, 4);
  offer('Bo', key);
  const table = (name) => game.sim.viewFor(name).own.barterer.exchange;
  const confirm = (name, revision = table(name).revision) => game.act(name, { type: 'confirmExchange', revision });
  return { ...game, ana, bo, offer, table, confirm };
}

test('nothing moves until both confirm, and then everything does', () => {
  const { table, confirm, carried } = bargaining();
  confirm('Ana');
  expect(table('Bo')).toMatchObject({
    theirs: [{ prefab: 'coin', count: 4 }],
    confirmed: false,
    partnerConfirmed: true,
  });
  expect(carried('Ana')).toEqual(['10 coin']);
  confirm('Bo');
  expect([carried('Ana'), carried('Bo'), table('Ana')]).toEqual([['6 coin', '1 key'], ['4 coin'], null]);
});

test('a confirmation of an offer that has since changed is refused', () => {
  const { offer, table, confirm, carried } = bargaining();
  const { revision } = table('Bo');
  offer('Ana', coin, 1);
  confirm('Ana');
  expect([confirm('Bo', revision), carried('Bo')]).toEqual(['offerChanged', ['1 key']]);
});

test('emptying an offered bag in the tick of the confirmation cheats nobody', () => {
  const { sim, ana, act, offer, table, confirm, carried } = bargaining();
  ana.get(Inventory).make(satchel);
  act('Ana', { type: 'moveItem', item: uidOf(ana, coin), into: uidOf(ana, satchel) });
  offer('Ana', satchel);
  expect(table('Bo').theirs.map(({ prefab, count }) => `${count} ${prefab}`)).toEqual(['1 satchel', '10 coin']);
  confirm('Ana');
  sim.send('Ana', { type: 'drop', item: uidOf(ana, coin), count: 9 });
  expect([confirm('Bo'), carried('Bo'), table('Bo').theirs]).toEqual(['offerChanged', ['1 key'], []]);
});

test('when one side lacks the room, neither gives anything', () => {
  const { ana, confirm, carried } = bargaining();
  ana.get(Inventory).make(lintel, 11);
  confirm('Ana');
  expect([confirm('Bo'), carried('Ana')[0], carried('Bo')]).toEqual(['noRoom', '10 coin', ['1 key']]);
});

test("an untradable item, another's item and a wrong count cannot be offered", () => {
  const { ana, bo, act, offer } = bargaining();
  ana.get(Inventory).make(crown);
  expect([offer('Ana', crown), offer('Ana', coin, 11), offer('Ana', coin, -1)]).toEqual([
    'untradable',
    'badCount',
    'badCount',
  ]);
  expect(act('Ana', { type: 'offer', item: uidOf(bo, key) })).toBe('notYours');
});

test.each([
  ['cancels', ({ act }) => act('Bo', { type: 'cancelExchange' })],
  ['walks off', ({ bo }) => bo.get(Transform).moveTo({ x: 20, y: 0 })],
  ['leaves the game', ({ sim }) => sim.leave('Bo')],
])('it ends with nothing moved when one %s', (_, end) => {
  const game = bargaining();
  game.confirm('Ana');
  end(game);
  game.sim.step(2);
  expect([game.table('Ana'), game.carried('Ana')]).toEqual([null, ['10 coin']]);
  expect(game.sim.viewFor('Ana').events.map(({ name }) => name)).toContain('exchangeCancelled');
});

test('a proposal lapses after half a minute', () => {
  const { sim, join, act } = market();
  const [ana, bo] = [join('Ana', { x: 0, y: 0 }, [apple, 1]), join('Bo')];
  act('Ana', { type: 'proposeExchange', to: bo.uid });
  expect(sim.viewFor('Bo').own.barterer).toEqual({ invitations: [ana.uid], exchange: null });
  sim.step(30 * 30);
  expect(sim.viewFor('Bo').own.barterer.invitations).toEqual([]);
});

test('an exchange that was saved half confirmed is finished after loading', () => {
  const { table, confirm, reloaded, expectResumes } = bargaining();
  confirm('Ana');
  const later = reloaded();
  later.act('Bo', { type: 'confirmExchange', revision: table('Bo').revision });
  expect(later.carried('Bo')).toEqual(['4 coin']);
  expectResumes(30);
});
