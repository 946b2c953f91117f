import { once } from 'node:events';
import { Component, defineInput, defineScene, Inventory, OK } from 'runegate';
import { plainText } from 'runegate/chat';
import { connect, serve } from 'runegate/node';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import * as z from 'zod';
import { PROTOCOL_VERSION } from '../../engine/play/wire/messages.ts';
import { coin } from '../../scenes/test/living.ts';
import testScene from '../../scenes/test/scene.ts';
import { temporaryFolder } from './cli.ts';
import { until } from './processes.js';

/** Lets a test arrange things from the far end of a socket. */
class Conjurer extends Component {
  static readonly id = 'conjurer';
  static readonly inputs = [
    defineInput('mint', z.object({ count: z.int() }), (player, { count }) => {
      player.get(Inventory).make(coin, count);
      return OK;
    }),
    defineInput('fumble', () => {
      throw new Error('The spell backfires.');
    }),
    defineInput('report', z.object({ fact: z.string() }), ({ world }, { fact }) => {
      world.shard.report('news', fact);
    }),
    defineInput('fog', z.object({ thickness: z.int() }), (player, { thickness }) => {
      player.get(Conjurer).state.fog = thickness;
    }),
  ];
  state = { fog: 0 };

  privateView() {
    if (this.state.fog < 0) throw new Error('The fog is inside out.');
    return { news: this.world.shard.fact('news') ?? null, fog: `${this.world.tick % 10}`.repeat(this.state.fog) };
  }
}

/** The test scene, whose players can also conjure. */
export const outpost = defineScene({
  ...testScene,
  player: testScene.player!.extend('conjurer', (entity) => entity.add(Conjurer)),
});

/** Hosts a scene in this process until the test ends. `logged` holds its log. */
export async function host(options = {}, scene = outpost) {
  const logged = [];
  const writer = (level) => (fields, message) => logged.push({ level, ...fields, message });
  const log = { info: writer('info'), warn: writer('warn'), error: writer('error') };
  const data = options.nats ? undefined : (options.data ?? temporaryFolder());
  const server = await serve(scene, { port: 0, seed: 1, log, ...options, data });
  server.closed.catch(() => {});
  onTestFinished(() => server.close().catch(() => {}));
  return { ...server, data, logged, port: Number(new URL(server.url).port) };
}

/** Joins a server as a player until the test ends. */
export async function join({ url }, name, options = {}) {
  const session = await connect(url, { name, ...options });
  onTestFinished(() => session.close());
  const lines = () => (session.view.own.chat?.lines ?? []).map(({ spans }) => plainText(spans));
  const find = (test) => session.view.entities.find(test);
  const player = {
    session,
    lines,
    get view() {
      return session.view;
    },
    get place() {
      return find(({ uid }) => uid === session.view.self);
    },
    get coins() {
      const stacks = session.view.own.inventory?.slots.filter((slot) => slot?.prefab === 'coin') ?? [];
      return stacks.reduce((sum, { count }) => sum + count, 0);
    },
    sees: (other) => find(({ parts }) => parts.player?.name === other),
    send: (input) => session.send(input),
    say: (line) => session.send({ type: 'chat', line }),
    hears: (text) => until(() => lines().find((line) => line.includes(text))),
    refusal: (input) =>
      until(() => session.view.events.find(({ name, data }) => name === 'refused' && data.input === input)?.data),
    stairs: () => find(({ prefab }) => prefab === 'stairs'),
    async mint(count) {
      const before = player.coins;
      session.send({ type: 'mint', count });
      await until(() => player.coins === before + count);
    },
    async travelTo(world) {
      await until(() => player.stairs()?.parts['world-migrator']?.status === 'active');
      session.send({ type: 'interact', target: player.stairs().uid });
      await until(() => session.view.status === 'playing' && session.view.world === world);
    },
  };
  return player;
}

/** Opens a bare WebSocket, for a client that does not keep to the protocol. */
export async function dial({ url }, options = {}) {
  const socket = new WebSocket(`${url}play`, options);
  const received = [];
  socket.on('message', (data) => received.push(JSON.parse(String(data))));
  onTestFinished(() => socket.terminate());
  await once(socket, 'open');
  const closed = new Promise((resolve) => socket.on('close', resolve).on('error', () => {}));
  const send = (message) => socket.send(JSON.stringify(message));
  return {
    socket,
    received,
    closed,
    send,
    async greet(name) {
      send({ type: 'hello', version: PROTOCOL_VERSION, name });
      await until(() => received.some(({ type }) => type === 'frame'));
    },
    farewell: () => closed.then(() => received.find(({ type }) => type === 'bye')),
  };
}
