import { randomBytes } from 'node:crypto';
import { connect } from 'runegate/node';
import { expect, onTestFinished } from 'vitest';
import { Link } from '../../../../engine/node/nats/link.ts';
import { NatsBus } from '../../../../engine/node/nats/nats-bus.ts';
import { NatsSaves } from '../../../../engine/node/nats/nats-saves.ts';
import { host, join } from '../../../support/hosting.ts';
import { broker, natsTest } from '../../../support/nats.ts';
import { startServer, until } from '../../../support/processes.js';

async function twoShards() {
  const nats = await broker();
  const start = (shard, options) => host({ nats: { url: nats.url, shard }, ...options });
  return { nats, start, meadow: await start('meadow'), cavern: await start('cavern') };
}

async function link({ url }) {
  const opened = await Link.open(url, 'test', console);
  onTestFinished(() => opened.connection.close());
  return opened;
}

const stairsAre = (player, status) => until(() => player.stairs()?.parts['world-migrator'].status === status);

natsTest('a traveller is handed to the other server, and tells, groups, votes and facts follow', async () => {
  const { meadow, cavern } = await twoShards();
  const [ana, bo] = [await join(meadow, 'Ana'), await join(meadow, 'Bo')];
  await ana.mint(9);
  await ana.travelTo('cavern');
  expect([ana.coins, meadow.health().players, cavern.health().players]).toEqual([9, 1, 1]);

  bo.say('/tell Ana, Is it dark?');
  await ana.hears('Is it dark?');
  ana.say('/invite Bo');
  await bo.hears('invites you');
  bo.say('/accept');
  await until(() => ana.view.own.chat.channels.includes('group'));
  ana.say('/group Very');
  await bo.hears('Very');
  ana.say('/callvote Go home?');
  await bo.hears('Go home?');
  for (const voter of [ana, bo]) voter.say('/vote yes');
  await Promise.all([ana.hears('yes 2'), bo.hears('yes 2')]);
  ana.send({ type: 'report', fact: 'The king sleeps' });
  await until(() => bo.view.own.conjurer.news === 'The king sleeps');

  await ana.travelTo('meadow');
  expect(ana.coins).toBe(9);
});

natsTest('any server leads a player to their character, and a name is claimed on all', async () => {
  const { meadow, cavern } = await twoShards();
  const ana = await join(cavern, 'Ana');
  expect(ana.view.world).toBe('meadow');
  await ana.travelTo('cavern');
  ana.session.close();

  await expect(connect(meadow.url, { name: 'Ana' })).rejects.toThrow('belongs to another player');
  const again = await join(meadow, 'Ana', ana.session.identity);
  expect([again.view.world, again.view.self]).toEqual(['cavern', ana.view.self]);
});

natsTest('while NATS is away play goes on and portals close, and all recovers by itself', async () => {
  const { nats, meadow } = await twoShards();
  const [ana, bo] = [await join(meadow, 'Ana'), await join(meadow, 'Bo')];
  await stairsAre(ana, 'active');
  await nats.kill();

  await stairsAre(ana, 'inactive');
  await ana.mint(2);
  bo.session.close();
  (await join(meadow, 'Bo', bo.session.identity)).say('I am back');
  await ana.hears('I am back');
  await expect(connect(meadow.url, { name: 'Cy' })).rejects.toThrow('cannot let you in just now');
  expect(meadow.health()).toMatchObject({ status: 'degraded', nats: 'away', shards: [{}, { state: 'unreachable' }] });

  await nats.restart();
  await ana.travelTo('cavern');
  expect(ana.coins).toBe(2);
  await until(() => meadow.health().status === 'ok');
});

natsTest('a player whose server stops waits for it, and finds everything there', async () => {
  const { start, meadow, cavern } = await twoShards();
  const ana = await join(meadow, 'Ana');
  await ana.travelTo('cavern');
  await ana.mint(6);
  await cavern.close();
  await until(() => ana.view.status === 'travelling' && meadow.health().shards[1].state === 'unreachable');

  await start('cavern');
  await until(() => ana.view.status === 'playing');
  expect([ana.view.world, ana.coins]).toEqual(['cavern', 6]);
});

natsTest('a live shard cannot be run twice, and a frozen one that was replaced stops when it wakes', async () => {
  const { url } = await broker();
  const args = ['test', '--nats', url, '--shard', 'meadow'];
  const frozen = await startServer(args);
  onTestFinished(() => frozen.stop());
  await expect(startServer(args)).rejects.toThrow('Another server is running the shard "meadow"');

  frozen.signal('SIGSTOP');
  const heir = await startServer(args);
  onTestFinished(() => heir.stop());
  frozen.signal('SIGCONT');
  expect(await frozen.exited).toBe(1);
  expect(frozen.lines.at(-1)).toContain('Another server has saved the shard "meadow"');
  expect((await join(heir, 'Ana')).view.world).toBe('meadow');
});

natsTest('a save larger than a payload is stored whole, by compare-and-set, and leaves no old pieces', async () => {
  const nats = await link(await broker());
  const bucket = await nats.bucket('saves');
  const [store, rival] = [new NatsSaves(nats, bucket, 'meadow'), new NatsSaves(nats, bucket, 'meadow')];
  const large = () => randomBytes(2_500_000).toString('base64');
  const [first, second] = [large(), large()];

  const stale = await store.save(0, first);
  const revision = await store.save(stale, second);
  expect(await rival.save(stale, large())).toBeUndefined();
  const loaded = await rival.load();
  expect([loaded.revision, loaded.text === second]).toEqual([revision, true]);

  await store.save(revision, 'small');
  expect((await bucket.status()).values).toBe(1);
});

natsTest('a letter larger than a payload arrives whole, and one that is not of the protocol is dropped', async () => {
  const nats = await link(await broker());
  const [received, warnings] = [[], []];
  const bus = new NatsBus(nats, { warn: ({ event }) => warnings.push(event) });
  bus.listen('cavern', (message) => received.push(message));
  const letter = { kind: 'event', name: 'tome', data: 'ᚠ'.repeat(1_000_000) };

  nats.connection.publish('runegate-test.to.cavern.meadow', '{"version":2}');
  bus.send({ from: 'meadow', to: 'cavern', incarnation: 1, content: { type: 'letter', number: 1, letter } });
  await until(() => received.length > 0);
  expect([received[0].content.letter.data === letter.data, warnings]).toEqual([true, ['badShardMessage']]);
});

natsTest("a NATS that wants a password gets the address's, and no error shows it", async () => {
  const { url } = await broker(['--user', 'game', '--pass', 'open/sesame']);
  const withPassword = (password) => host({ nats: { url: url.replace('//', `//game:${password}@`), shard: 'meadow' } });
  const { message } = await withPassword('barley').catch((error) => error);
  expect(message).toMatch(/^NATS at 127\.0\.0\.1:\d+ .*Authorization/);
  expect(message).not.toContain('barley');
  expect((await withPassword('open%2Fsesame')).health().nats).toBe('connected');
});
