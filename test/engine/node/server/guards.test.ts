import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join as joinPath } from 'node:path';
import { text } from 'node:stream/consumers';
import { connect } from 'runegate/node';
import { expect, test } from 'vitest';
import { temporaryFolder, writeFiles } from '../../../support/cli.ts';
import { dial, host, join } from '../../../support/hosting.ts';
import { until } from '../../../support/processes.js';

const nested = (depth) => JSON.parse(`${'['.repeat(depth)}${']'.repeat(depth)}`);

/** A server with a well-behaved player, who must be able to play on whatever the test does. */
async function withBystander(options) {
  const server = await host(options);
  const ana = await join(server, 'Ana');
  const unharmed = async () => {
    ana.say('Still here');
    await ana.hears('Still here');
    expect(ana.session.connection).toEqual({ status: 'online', failures: 0 });
  };
  return { server, ana, unharmed };
}

test.each([
  ['text that is not JSON', 'hello', 'must be JSON'],
  ['binary data', Buffer.from('{}'), 'must be JSON'],
  ['null', 'null', 'not a well-formed'],
  ['an unknown type', '{"type":"debug"}', 'not a well-formed'],
  ['an input with no type', '{"type":"input","number":1,"input":{}}', 'not a well-formed'],
  ['deep nesting', JSON.stringify({ type: 'input', number: 1, input: { type: 'x', x: nested(500) } }), '16 levels'],
  ['a second hello', '{"type":"hello","version":1,"name":"Cy"}', 'only once'],
])('a client that sends %s is told why, and sent away', async (_, data, cause) => {
  const { server, unharmed } = await withBystander();
  const bo = await dial(server);
  await bo.greet('Bo');
  bo.socket.send(data);
  expect(await bo.farewell()).toMatchObject({ message: expect.stringContaining(cause), retry: false });
  await unharmed();
});

test.each([
  [0, 'This game speaks protocol 0, and the server 1. Reload the page.'],
  [2, 'This game speaks protocol 2, and the server 1. The server needs an update.'],
])('a client of protocol %i gets a clear message', async (version, message) => {
  const bo = await dial(await host());
  bo.send({ type: 'hello', version, nickname: 'Bo' });
  expect(await bo.farewell()).toMatchObject({ reason: 'version', message });
});

test('a frame past 16 KiB closes the connection, and a session refuses to send one', async () => {
  const { server, ana, unharmed } = await withBystander();
  const bo = await dial(server);
  bo.socket.send('x'.repeat(16_385));
  expect(await bo.closed).toBe(1009);
  expect(() => ana.say('x'.repeat(16_385))).toThrow('16 KiB');
  await unharmed();
});

test('a flood is cut off, while a session paces itself and loses nothing', async () => {
  const { server, ana, unharmed } = await withBystander();
  const bo = await dial(server);
  await bo.greet('Bo');
  for (let number = 1; number <= 5000; number++) bo.send({ type: 'ping', number });
  await until(() => server.logged.some(({ reason, player }) => reason === 'tooFast' && player === 'Bo'));

  for (let count = 0; count < 150; count++) ana.send({ type: 'mint', count: 1 });
  await until(() => ana.coins === 150);
  await unharmed();
});

test('a client that never says hello is sent away, and connections are limited', async () => {
  const { server, unharmed } = await withBystander({ limits: { connections: 2, helloSeconds: 2 } });
  const silent = await dial(server);
  await expect(dial(server)).rejects.toThrow('503');
  expect(await silent.farewell()).toMatchObject({ reason: 'noHello' });
  await until(() => join(server, 'Bo').catch(() => false));
  await unharmed();
});

test.each([
  ['has much waiting for it', { answerSeconds: 600 }, 1_000_000],
  ['answers no ping', { answerSeconds: 1.5 }, 0],
])('a client that stops reading is dropped once it %s', async (_, limits, thickness) => {
  const { server, unharmed } = await withBystander({ limits });
  const bo = await dial(server);
  await bo.greet('Bo');
  bo.socket.pause();
  bo.send({ type: 'input', number: 1, input: { type: 'fog', thickness } });
  await until(() => server.logged.some(({ reason, player }) => reason === 'notReading' && player === 'Bo'));
  expect(server.health().players).toBe(1);
  await unharmed();
});

test('a handler that throws is logged, and a view that throws costs only its own player', async () => {
  const { server, unharmed } = await withBystander();
  const bo = await join(server, 'Bo');
  bo.send({ type: 'fumble' });
  await bo.mint(1);
  bo.send({ type: 'fog', thickness: -1 });
  await until(() => bo.session.connection.status === 'reconnecting');
  const thrown = server.logged.filter(({ event }) => event === 'threw').map(({ message }) => message);
  expect(thrown.slice(0, 2)).toEqual(['The spell backfires.', 'The fog is inside out.']);
  await unharmed();
});

test.each(['edit', 'spawn', 'pause', 'debug', 'join', 'longUpdate'])('there is no "%s" for a client', async (type) => {
  const ana = await join(await host(), 'Ana');
  ana.send({ type, prefab: 'coin', paused: true });
  expect((await ana.refusal(type)).reason).toBe('unknownInput');
});

test.each(['', 'x'.repeat(33), 'Bo\x1b[31m', 'Bo\u202e', 'Bo, Reed'])('the name %j is refused', async (name) => {
  await expect(connect((await host()).url, { name })).rejects.toThrow(/^A name /);
});

test('a page from another origin is refused unless it is allowed', async () => {
  const server = await host({ allowOrigins: ['https://friend.example'] });
  const rebound = `strange.example:${server.port}`;
  for (const origin of ['https://strange.example', 'null', 'http://friend.example', 'http://127.0.0.1:1'])
    await expect(dial(server, { origin })).rejects.toThrow('403');
  await expect(dial(server, { origin: `http://${rebound}`, headers: { host: rebound } })).rejects.toThrow('403');
  for (const origin of ['https://friend.example', new URL(server.url).origin]) await dial(server, { origin });
});

test("only the built page's files are served", async () => {
  const folder = temporaryFolder();
  const files = {
    'page/index.html': 'Welcome',
    'page/assets/a b.js': 'play()',
    'page/.env': 'hush',
    'key.pem': 'hush',
  };
  writeFiles(folder, files);
  symlinkSync(joinPath(folder, 'key.pem'), joinPath(folder, 'page/link.txt'));
  const { port } = await host({ page: joinPath(folder, 'page') });
  const ask = async (path) => {
    const [response] = await once(get({ host: '127.0.0.1', port, path }), 'response');
    return `${response.statusCode} ${await text(response)}`;
  };

  expect([await ask('/?x=1'), await ask('/assets/a%20b.js')]).toEqual(['200 Welcome', '200 play()']);
  for (const path of ['/../key.pem', '/%2e%2e/key.pem', '/.env', '/link.txt', '/save.json', '/%', '/assets/'])
    expect(await ask(path)).toBe('404 There is no such file.\n');
});

test('a folder that would give away sources or saves is refused as a page', async () => {
  const page = temporaryFolder();
  await expect(host({ page })).rejects.toThrow('holds no index.html');
  writeFiles(page, { 'index.html': '' });
  await expect(host({ page, data: joinPath(page, 'saves') })).rejects.toThrow('would be served with the page');
  writeFiles(page, { 'package.json': '{}' });
  await expect(host({ page })).rejects.toThrow('sources would be public');
});
