import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { connect } from '../../../dist/engine/node/index.js';
import { PROTOCOL_VERSION } from '../../../dist/engine/play/wire/messages.js';
import { startServer, until } from '../../support/processes.js';
import { atLeast, atMost } from '../measure.js';

/** The health check reports on this many ticks. */
const WINDOW = 600;
const TURN_SECONDS = 2;
const CHAT_SECONDS = 10;
const LINES = ['Has anyone seen the tinker?', 'Meet me by the stairs.', 'I will trade two apples for a brick.'];

/** A client that only counts what it is sent, so that the machine's time goes to the server. */
async function lightClient(url, name) {
  const socket = new WebSocket(`${url}play`);
  const client = { bytes: 0, frames: 0, close: () => socket.terminate() };
  let number = 0;
  socket.on('open', () => socket.send(JSON.stringify({ type: 'hello', version: PROTOCOL_VERSION, name })));
  socket.on('message', (data) => {
    client.bytes += data.length;
    client.frames++;
  });
  client.send = (input) => socket.send(JSON.stringify({ type: 'input', number: ++number, input }));
  await until(() => client.bytes > 0);
  return client;
}

/** Everyone walks all the time, in one world of 40 by 40 where they see 24 far, and speaks aloud. */
async function crowd(count) {
  const data = mkdtempSync(join(tmpdir(), 'runegate-bench-'));
  const server = await startServer(['test', '--data', data, '--seed', 1]);
  const witness = await connect(server.url, { name: 'Witness' });
  const light = await Promise.all(Array.from({ length: count - 1 }, (_, n) => lightClient(server.url, `Walker ${n}`)));
  const clients = [witness, ...light];
  const everyone = (seconds, act) => {
    const start = performance.now();
    let done = 0;
    return setInterval(() => {
      for (; done < ((performance.now() - start) / 1000 / seconds) * count; done++) act(clients[done % count], done);
    }, 10);
  };
  // The golden angle sends each turn a new way.
  const turn = (client, n) => client.send({ type: 'move', x: Math.cos(n * 2.4), y: Math.sin(n * 2.4) });
  const speak = (client, n) => client.send({ type: 'chat', line: `${LINES[n % LINES.length]} (${n})` });
  const timers = [everyone(TURN_SECONDS, turn), everyone(CHAT_SECONDS, speak)];
  try {
    await sleep(3000);
    for (const client of light) client.bytes = client.frames = 0;
    const start = { time: performance.now(), ticks: (await server.health()).tick.count };
    let health;
    do {
      await sleep(500);
      health = await server.health();
    } while (health.tick.count < start.ticks + WINDOW);

    const others = witness.view.entities.filter(({ uid, parts }) => parts.player && uid !== witness.view.self);
    assert.equal(health.players, count);
    assert.equal(health.status, 'ok');
    assert(others.filter(({ parts }) => parts.locomotor.moving).length > others.length / 2, 'Too few are walking.');
    assert(witness.view.own.chat.lines.some(({ sender }) => sender?.startsWith('Walker')));
    const seconds = (performance.now() - start.time) / 1000;
    const kilobytes = light.reduce((sum, { bytes }) => sum + bytes, 0) / light.length / seconds / 1000;
    const frames = Math.min(...light.map(({ frames }) => frames)) / seconds;
    return { ...health.tick, kilobytes, frames, megabytes: health.memory / 1e6, inSight: others.length };
  } finally {
    for (const timer of timers) clearInterval(timer);
    for (const client of clients) client.close();
    await server.stop();
    rmSync(data, { recursive: true });
  }
}

/** One `runegate serve test`, saves included, with its clients in this process. */
export default async function measure() {
  const few = await crowd(20);
  const many = await crowd(200);
  const growth = (name, unit, field, note) =>
    atMost(10, { name, unit, ours: many[field], peer: few[field], against: 'that with 20', note });
  return [
    atLeast(0.99, {
      name: 'Tick rate of one server with 200 moving, chatting clients',
      unit: 'ticks a second',
      ours: many.perSecond,
      peer: 30,
      against: 'the fixed rate',
      note: `Every client got at least ${many.frames.toFixed(1)} frames a second; among 20, ${few.frames.toFixed(1)}.`,
    }),
    atMost(1, {
      name: '99th-percentile tick with 200 clients',
      unit: 'ms',
      ours: many.p99,
      peer: 1000 / 30,
      against: 'the length of a tick',
      note: `Median ${many.median} ms, longest ${many.max} ms. With 20: p99 ${few.p99} ms, median ${few.median} ms.`,
    }),
    growth(
      'Traffic to each of 200 clients',
      'kB a second',
      'kilobytes',
      `At the end one client saw ${many.inSight} others; among 20, it saw ${few.inSight}.`,
    ),
    growth('Resident memory of a server with 200 clients', 'MB', 'megabytes'),
  ];
}
