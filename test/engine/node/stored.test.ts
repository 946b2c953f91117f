// What servers of the first release stored. It is never made again: if it stops opening, mend the code.
import { cpSync, readFileSync } from 'node:fs';
import { Kvm } from '@nats-io/kv';
import { connect } from '@nats-io/transport-node';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../support/cli.ts';
import { host, join } from '../../support/hosting.ts';
import { broker, natsTest } from '../../support/nats.ts';
import { fair } from '../play/fixtures/scenes.js';

const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);
const read = (name) => JSON.parse(readFileSync(fixture(name), 'utf8'));

async function expectAnaOnTheIsle(server, { token }) {
  await expect(join(server, 'Ana')).rejects.toThrow('belongs to another player');
  const ana = await join(server, 'Ana', { token });
  expect([ana.view.world, ana.lines()]).toEqual(['isle', ['Ana says, "Remember me"']]);
}

test('a data folder of format 1 opens, and its token reclaims its character', async () => {
  const data = temporaryFolder();
  cpSync(fixture('data-1'), data, { recursive: true });
  await expectAnaOnTheIsle(await host({ data }, fair), read('keyring-1.json').keys[0]);
});

natsTest('so do the buckets of format 1 in NATS', async () => {
  const { url } = await broker();
  const { identity, buckets } = read('nats-1.json');
  const connection = await connect({ servers: url });
  for (const [name, entries] of Object.entries(buckets)) {
    const bucket = await new Kvm(connection).create(name);
    for (const [key, value] of Object.entries(entries)) await bucket.put(key, Buffer.from(value, 'base64'));
  }
  await connection.close();

  await host({ nats: { url, shard: 'isle' } }, fair);
  await expectAnaOnTheIsle(await host({ nats: { url, shard: 'quay' } }, fair), identity);
});
