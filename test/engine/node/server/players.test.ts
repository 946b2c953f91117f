import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join as joinPath } from 'node:path';
import { connect } from 'runegate/node';
import { expect, test } from 'vitest';
import { dial, host, join } from '../../../support/hosting.ts';
import { until } from '../../../support/processes.js';

test('two players see each other walk, and one takes the stairs with her coins', async () => {
  const server = await host();
  const [ana, bo] = [await join(server, 'Ana'), await join(server, 'Bo')];
  await ana.mint(7);
  ana.send({ type: 'walkTo', x: 6, y: 2 });
  await until(() => bo.sees('Ana')?.x === 6);

  await ana.travelTo('cavern');
  await until(() => !bo.sees('Ana'));
  expect(ana.coins).toBe(7);
  expect(await (await fetch(`${server.url}healthz`)).json()).toMatchObject({
    status: 'ok',
    players: 2,
    tick: { p99: expect.any(Number) },
    shards: [
      { name: 'meadow', state: 'running', players: 1 },
      { name: 'cavern', state: 'running', players: 1 },
    ],
  });
});

test('a name needs its token, in any letter case, and the folder holds only the hash', async () => {
  const server = await host();
  const ana = await join(server, 'Ana');
  const { token } = ana.session.identity;
  await ana.mint(3);
  ana.session.close();

  for (const wrong of [undefined, 'guess'])
    await expect(connect(server.url, { name: 'ANA', token: wrong })).rejects.toThrow('belongs to another player');
  const again = await join(server, ' ana ', { token });
  expect([again.view.player, again.coins]).toEqual(['Ana', 3]);

  await server.close();
  const files = readdirSync(server.data, { recursive: true }).filter((name) => name.endsWith('.json'));
  const stored = files.map((name) => readFileSync(joinPath(server.data, name), 'utf8')).join();
  expect(stored).toContain('tokenHash');
  expect(stored + JSON.stringify(server.logged)).not.toContain(token);
});

test('of two who ask for one new name at once, one gets it', async () => {
  const server = await host();
  const tries = await Promise.allSettled([join(server, 'Ana'), join(server, 'ana')]);
  expect(tries.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
});

test('a second connection replaces the first, and lets go of its held key', async () => {
  const server = await host();
  const first = await join(server, 'Ana');
  first.send({ type: 'move', x: 1, y: 0 });
  await until(() => first.view.own.locomotor.heading);
  const second = await join(server, 'Ana', first.session.identity);

  await until(() => first.session.connection.status === 'closed' && !second.view.own.locomotor.heading);
  expect(first.session.connection.farewell.message).toBe('You have joined from somewhere else.');
  expect([second.view.self, server.health().players]).toEqual([first.view.self, 1]);
});

test('the server says who sent an input', async () => {
  const server = await host();
  const ana = await join(server, 'Ana');
  const bo = await dial(server);
  await bo.greet('Bo');
  bo.send({ type: 'input', number: 1, input: { type: 'chat', line: 'It was me', player: 'Ana', sender: 'Ana' } });
  expect(await ana.hears('It was me')).toBe('Bo says, "It was me"');

  bo.send({ type: 'input', number: 2, player: 'Ana', input: { type: 'chat', line: 'Me again' } });
  expect(await bo.farewell()).toMatchObject({ reason: 'badMessage' });
});

test('speed, reach and ownership are checked on the server', async () => {
  const server = await host();
  const [ana, bo] = [await join(server, 'Ana'), await join(server, 'Bo')];
  await ana.mint(5);

  bo.send({ type: 'pickUp', item: bo.view.entities.find(({ prefab }) => prefab === 'coin').uid });
  expect((await bo.refusal('pickUp')).reason).toBe('outOfReach');
  bo.send({ type: 'drop', item: ana.view.own.inventory.slots[0].uid });
  expect((await bo.refusal('drop')).reason).toBe('notYours');

  const [start, tick] = [bo.place.x, bo.view.tick];
  bo.send({ type: 'move', x: 1e6, y: 0 });
  await until(() => bo.place.x > start + 3);
  expect((bo.place.x - start) / ((bo.view.tick - tick) / 30)).toBeLessThan(6.1);
  expect([ana.coins, bo.coins]).toEqual([5, 0]);
});

test('only a name that was claimed before the start can be staff', async () => {
  const first = await host({ staff: ['Ana'] });
  const early = await join(first, 'Ana');
  early.say('/announce Bow to me');
  await until(() => early.lines().length > 0);
  expect(early.lines().join()).not.toContain('Bow to me');
  expect(first.logged).toContainEqual(expect.objectContaining({ event: 'staffUnclaimed' }));
  await first.close();

  const second = await host({ data: first.data, staff: ['ana'] });
  const [ana, bo] = [await join(second, 'Ana', early.session.identity), await join(second, 'Bo')];
  ana.say('/staff kick Bo, Manners');
  await until(() => bo.session.connection.status === 'closed');
  expect(second.health().players).toBe(1);
});

test('whoever claims a name whose account was deleted gets the character, and not its role', async () => {
  const first = await host();
  await (await join(first, 'Ana')).mint(2);
  await first.close();
  const second = await host({ data: first.data, staff: ['Ana'] });
  const accounts = joinPath(first.data, 'accounts');
  for (const name of readdirSync(accounts)) rmSync(joinPath(accounts, name));

  const stranger = await join(second, 'Ana');
  stranger.say('/announce Bow to me');
  await until(() => stranger.lines().length > 0);
  expect([stranger.coins, stranger.lines().join().includes('Bow to me')]).toEqual([2, false]);
});

test('a save and an account that an editor has stored as UTF-16 still open', async () => {
  const first = await host();
  const ana = await join(first, 'Ana');
  await ana.mint(2);
  ana.session.close();
  await first.close();
  for (const name of readdirSync(first.data, { recursive: true }).filter((name) => name.endsWith('.json'))) {
    const path = joinPath(first.data, name);
    writeFileSync(path, `\ufeff${readFileSync(path, 'utf8')}`, 'utf16le');
  }
  expect((await join(await host({ data: first.data }), 'Ana', ana.session.identity)).coins).toBe(2);
});

test('a client comes back by itself after a restart, with what it had and its log undoubled', async () => {
  const first = await host();
  const ana = await join(first, 'Ana');
  await ana.mint(4);
  ana.say('Before');
  await ana.hears('Before');
  await first.close();
  await until(() => ana.session.connection.failures > 1);
  expect(ana.session.connection.status).toBe('reconnecting');

  await host({ data: first.data, port: first.port });
  await until(() => ana.session.connection.status === 'online');
  ana.say('After');
  await ana.hears('After');
  expect([ana.coins, ana.lines()]).toEqual([4, ['Ana says, "Before"', 'Ana says, "After"']]);
});

test('a frame holds only what has changed, and only what is near', async () => {
  const server = await host();
  const [ana, bo] = [await dial(server), await join(server, 'Bo')];
  await ana.greet('Ana');
  const frames = () => ana.received.filter(({ type }) => type === 'frame');
  await until(() => frames().length > 30);
  const sizes = frames().map((frame) => JSON.stringify(frame).length);
  expect(sizes.toSorted((a, b) => a - b)[15]).toBeLessThan(sizes[0] / 20);

  const crown = () => bo.view.entities.find(({ prefab }) => prefab === 'crown');
  expect(crown()).toBeDefined();
  bo.send({ type: 'walkTo', x: 15, y: -8 });
  await until(() => !crown());
});
