import { definePrefab, defineScene, Obstacle, positionOf, simulate, standardPlayer } from 'runegate';
import { expect, test } from 'vitest';
import { RemoteSession } from '../../../../engine/play/wire/remote-session.ts';
import { ViewEncoder } from '../../../../engine/play/wire/view-encoder.ts';

const wall = definePrefab('wall', (entity) => entity.add(Obstacle, { width: 1, height: 20 }));
const yard = defineScene({
  id: 'yard',
  player: standardPlayer,
  prefabs: [wall],
  setup: (world) => world.spawnAt(wall, { x: 10, y: 0 }),
});

const FRAME = 1 / 60;
const STRIDE = 6 * FRAME;

/** Ana's session on a slow line to a simulation, by a clock that the test turns: real sockets cannot be made to lag exactly. */
function slowLine(lag) {
  const sim = simulate(yard);
  const line = { sim, dials: [], isUp: true, now: 0, run };
  let [onTheWay, frames, heard] = [[], 0, [0, 0]];
  let server;
  let tend;
  const later = (deliver) => onTheWay.push({ at: line.now + lag, deliver });

  function open() {
    const socket = Object.assign(new EventTarget(), { close() {} });
    const tell = (data) => later(() => socket.dispatchEvent(new MessageEvent('message', { data })));
    const hear = ({ type, name, number, input }) => {
      if (type !== 'hello') heard = [number, 0];
      if (type === 'input') sim.send('Ana', input);
      if (type !== 'hello') return;
      tell(JSON.stringify({ type: 'welcome', name, token: 'token' }));
      server = { encoder: new ViewEncoder(), tell };
    };
    line.dials.push(line.now);
    later(() => socket.dispatchEvent(new Event(line.isUp ? 'open' : 'error')));
    server = undefined;
    return Object.assign(socket, { send: (text) => later(() => hear(JSON.parse(text))) });
  }

  /** Runs some seconds, and gives how far east an entity is drawn in each frame. */
  function run(seconds, uid = session.view.self) {
    return Array.from({ length: Math.round(seconds / FRAME) }, () => {
      line.now = ++frames * FRAME;
      const due = onTheWay.filter(({ at }) => at <= line.now + 1e-9);
      onTheWay = onTheWay.slice(due.length);
      for (const { deliver } of due) deliver();
      if (frames % 2 === 0) {
        sim.step();
        heard[1]++;
      }
      if (frames % 4 === 0 && line.isUp) server?.tell(server.encoder.encode(sim.viewFor('Ana'), heard));
      tend();
      session.advance(FRAME);
      return session.positionOf(uid)?.x;
    });
  }

  const every = (_, work) => {
    tend = work;
    return () => {};
  };
  const session = new RemoteSession('ws://yard/play', { open, now: () => line.now, random: () => 1, every });
  for (const name of ['Ana', 'Bo']) sim.join(name);
  session.join({ name: 'Ana' });
  run(4);
  return Object.assign(line, { session });
}

const steps = (places) => places.slice(1).map((place, at) => place - places[at]);

test.each([0.02, 0.15])(
  "with a lag of %f s, one's own walk starts at once, is even, and ends where the server's does",
  (lag) => {
    const { sim, session, run } = slowLine(lag);
    session.send({ type: 'move', x: 1, y: 0 });
    const walk = run(1);
    expect(walk[0]).toBeCloseTo(STRIDE, 1);
    for (const step of steps(walk)) expect(Math.abs(step - STRIDE)).toBeLessThan(STRIDE / 4);

    session.send({ type: 'move', x: 0, y: 0 });
    const rest = run(2);
    expect(Math.max(...rest) - Math.min(...rest)).toBeLessThan(0.25);
    expect(rest.at(-1)).toBeCloseTo(positionOf(sim.player('Ana')).x, 1);
  },
);

test('the prediction stops at a wall before the server says so', () => {
  const { sim, session, run } = slowLine(0.15);
  session.send({ type: 'move', x: 1, y: 0 });
  const farthest = Math.max(...run(3));
  expect(farthest).toBeCloseTo(positionOf(sim.player('Ana')).x, 1);
  expect(farthest).toBeGreaterThan(8);
});

test('others glide between the frames that come', () => {
  const { sim, run } = slowLine(0.1);
  sim.send('Bo', { type: 'move', x: -1, y: 0 });
  const walk = run(2, sim.player('Bo').uid).slice(60);
  for (const step of steps(walk)) expect(step).toBeCloseTo(-STRIDE, 2);
});

test('a silent server is given up, tried again ever less often, and a held key is taken up again', () => {
  const line = slowLine(0);
  line.isUp = false;
  line.run(9);
  expect(line.session.connection.status).toBe('reconnecting');
  line.session.send({ type: 'move', x: -1, y: 0 });
  line.run(32);
  expect(steps(line.dials.slice(1)).map((wait) => Math.round(wait * 4) / 4)).toEqual([0.5, 1, 2, 4, 8, 8, 8]);

  line.isUp = true;
  line.run(9);
  expect(line.session.connection.status).toBe('online');
  expect(positionOf(line.sim.player('Ana')).x).toBeLessThan(-3);
});
