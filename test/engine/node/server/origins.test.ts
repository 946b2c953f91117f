// What only a server with a public address meets. The addresses are those set aside for documentation.
import { expect, test } from 'vitest';
import { isCrowded, mayPlay } from '../../../../engine/node/server/origins.ts';

test.each([
  ['203.0.113.7', true],
  ['203.0.113.8', false],
  ['::ffff:127.0.0.1', false],
])('with two connections allowed, %s is crowded: %s', (address, crowded) => {
  const open = ['203.0.113.7', '203.0.113.7', '203.0.113.8', '::ffff:127.0.0.1', '::ffff:127.0.0.1'];
  const clients = open.map((address) => ({ address }));
  expect(isCrowded(address, clients, 2)).toBe(crowded);
});

test.each([
  ['https://play.example.org', true],
  ['https://play.example.org:8443', false],
  ['https://example.org', false],
])('a public server lets a page of %s play: %s', (origin, allowed) => {
  const request = { headers: { origin, host: 'play.example.org' }, socket: { localAddress: '203.0.113.1' } };
  expect(mayPlay(request, [])).toBe(allowed);
});
