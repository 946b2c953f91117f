import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join as joinPath } from 'node:path';
import { connect } from 'runegate/node';
import { expect, onTestFinished, test } from 'vitest';
import { run, runegate, temporaryFolder } from '../../../support/cli.ts';
import { join } from '../../../support/hosting.ts';
import { startServer, until } from '../../../support/processes.js';

async function start(args, under) {
  const server = await startServer(args, under);
  onTestFinished(() => server.stop());
  return server;
}

/** Has Ana say a line on a new server, and gives her token. */
async function speak(server, line, token) {
  const ana = await join(server, 'Ana', { token });
  ana.say(line);
  await ana.hears(line);
  ana.session.close();
  return ana.session.identity.token;
}

const logOf = async (server, token) => (await join(server, 'Ana', { token })).lines().join();
const events = ({ lines }) => lines.filter((line) => line.startsWith('{')).map((line) => JSON.parse(line).event);

test('serve demo needs nothing else, listens on loopback, and logs JSON lines', async () => {
  const server = await start(['demo', '--data', temporaryFolder()]);
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await (await fetch(server.url)).text()).toContain('<script type="module"');
  const name = '<b>"Ana"</b>\\';
  expect((await join(server, name)).view.world).toBe('surface');

  expect(await server.stop('SIGINT')).toBe(0);
  expect(events(server)).toEqual(['listening', 'joined', 'left', 'stopped']);
  expect(JSON.parse(server.lines[1])).toMatchObject({ level: 'info', time: expect.any(String), player: name });
});

test.each(['SIGINT', 'SIGTERM'])('%s saves', async (signal) => {
  const args = ['test', '--data', temporaryFolder(), '--save-every', 3600];
  const first = await start(args);
  const token = await speak(first, 'Remember me');
  expect(await first.stop(signal)).toBe(0);
  expect(await logOf(await start(args), token)).toContain('Remember me');
});

test('after SIGKILL the server starts from its last periodic save, and a second live one is refused', async () => {
  const data = temporaryFolder();
  const args = ['test', '--data', data, '--save-every', 1];
  const first = await start(args);
  const token = await speak(first, 'Remember me');
  const rival = await runegate(['serve', '--port', 0, ...args]);
  expect([rival.code, rival.stderr]).toEqual([1, expect.stringMatching(/^.*Another server \(process \d+\).*\n$/)]);

  const spokenAt = new Date(Date.now() + 1000).toISOString();
  await until(async () => (await first.health()).saves.savedAt > spokenAt);
  await first.stop('SIGKILL');
  writeFileSync(joinPath(data, 'save.draft'), '{"format":"runegate sa');
  expect(await logOf(await start(args), token)).toContain('Remember me');
});

test.each([
  ['cut short', (path) => truncateSync(path, 2000)],
  ['full of zeros', (path) => writeFileSync(path, Buffer.alloc(2000))],
])('a save that is %s is reported and set aside, and the one before it is loaded', async (_, damage) => {
  const data = temporaryFolder();
  const args = ['test', '--data', data, '--save-every', 3600];
  const first = await start(args);
  const token = await speak(first, 'Remember me');
  await first.stop('SIGTERM');
  await (await start(args)).stop('SIGTERM');
  damage(joinPath(data, 'save.json'));

  const mended = await start(args);
  expect(events(mended)).toContain('saveDamaged');
  expect(await logOf(mended, token)).toContain('Remember me');
  expect(readdirSync(data).filter((name) => name.startsWith('save.damaged-'))).toHaveLength(1);
});

test('a save of another scene, or two damaged ones, stop the server and are left alone', async () => {
  const data = temporaryFolder();
  await (await start(['test', '--data', data])).stop('SIGTERM');
  const serveOn = async (scene) => (await runegate(['serve', scene, '--port', 0, '--data', data])).stderr;
  expect(await serveOn('demo')).toContain('is of the scene "test", not "demo"');

  for (const name of ['save.json', 'save.previous.json']) writeFileSync(joinPath(data, name), '');
  expect(await serveOn('test')).toMatch(/is empty.*No earlier save is whole/);
  expect(readdirSync(data).sort()).toEqual(['accounts', 'save.json', 'save.previous.json']);
});

test.skipIf(process.platform === 'win32')('with no room to save, play goes on and the last save is kept', async () => {
  const data = temporaryFolder();
  await (await start(['test', '--data', data])).stop('SIGTERM');
  const good = readFileSync(joinPath(data, 'save.json'), 'utf8');

  const cramped = await start(['test', '--data', data], ['sh', '-c', 'ulimit -f 4 && exec "$@"', 'sh']);
  await speak(cramped, 'Still playing');
  await until(() => events(cramped).includes('saveFailed'));
  expect((await fetch(`${cramped.url}healthz`)).status).toBe(503);
  expect(await cramped.stop('SIGTERM')).toBe(1);
  expect(cramped.lines.at(-1)).toMatch(/The game was not saved, and the last good save is kept: EFBIG/);
  expect(readFileSync(joinPath(data, 'save.json'), 'utf8')).toBe(good);
});

test('with a certificate and key, players join over TLS', async () => {
  const cwd = temporaryFolder();
  const request = 'req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=runegate';
  await run('openssl', [...request.split(' '), '-addext', 'subjectAltName=IP:127.0.0.1'], { cwd });
  const [cert, key] = [joinPath(cwd, 'cert.pem'), joinPath(cwd, 'key.pem')];
  const server = await start(['test', '--data', joinPath(cwd, 'data'), '--cert', cert, '--key', key]);

  expect(server.url).toMatch(/^https:/);
  await expect(connect(server.url, { name: 'Ana' })).rejects.toThrow('self-signed certificate');
  expect((await join(server, 'Ana', { ca: readFileSync(cert) })).view.status).toBe('playing');
});

test.each([
  [['--port', 'many'], 'whole number'],
  [['--shard', 'meadow'], '--nats and --shard go together'],
  [['--cert', 'cert.pem'], '--cert and --key go together'],
  [['--cert', 'cert.pem', '--key', 'key.pem'], 'cert.pem cannot be read'],
  [['--host', ''], '--host is empty'],
  [['--allow-origin', 'example.org'], 'not a web address'],
  [['--page', 'nowhere'], 'holds no index.html'],
  [['--nats', 'http://127.0.0.1', '--shard', 'meadow'], 'Write it like nats://'],
  [['--nats', 'http://127.0.0.1', '--shard', 'moon'], 'Use one of: meadow, cavern'],
])('serve test %j gets one line', async (flags, cause) => {
  const { code, stderr } = await runegate(['serve', 'test', '--port', 0, ...flags], { cwd: temporaryFolder() });
  expect([code, stderr.trim().split('\n')]).toEqual([1, [expect.stringContaining(cause)]]);
});

test('a port that is in use is named', async () => {
  const { port } = await start(['test', '--data', temporaryFolder()]);
  const { stderr } = await runegate(['serve', 'test', '--port', port, '--data', temporaryFolder()]);
  expect(stderr).toContain(`Port ${port} is in use.`);
});
