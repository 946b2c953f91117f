import {
  announce,
  Component,
  defineBot,
  defineInput,
  Locomotor,
  localSession,
  Player,
  refuse,
  Transform,
} from 'runegate';
import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { prefabOf, reload, stage } from '../../support/stage.ts';

class Drummer extends Component {
  static id = 'drummer';
  static inputs = [
    defineInput('drum', z.object({ beats: z.int() }), (player, { beats }) => {
      if (beats > 4) return refuse('tired', 'Your arms ache.');
      player.get(Drummer).state.beats.push(beats);
      announce(player, 'drummed', { beats });
    }),
  ];
  state = { beats: [] };

  view() {
    return this.state;
  }

  privateView() {
    return { secret: `${this.entity.get(Player).name}'s rhythm` };
  }
}

class Mirror extends Component {
  static id = 'mirror';
  viewFor(viewer) {
    return { shows: viewer.get(Player).name };
  }
}

const mirror = prefabOf('mirror', Transform, Mirror);

function band(more = {}) {
  const { sim, world } = stage([mirror], { player: prefabOf('drummer', Locomotor, Drummer), ...more });
  sim.join('Ana');
  sim.join('Bo Reed');
  return { sim, world };
}

test('an input takes effect in the next tick, even across a save, and those nearby notice it for two seconds', () => {
  const { sim: before } = band();
  before.join('Far');
  before.player('Far').get(Transform).x = 100;
  before.send('ana', { type: 'drum', beats: 3 });
  const sim = reload(before);
  sim.step();
  const notice = { number: 1, name: 'drummed', data: { beats: 3 }, source: sim.player('Ana').uid };
  expect(sim.viewFor('Far').events).toEqual([]);
  sim.step(59);
  expect(sim.viewFor('Bo Reed').events).toEqual([notice]);
  sim.step();
  expect(sim.viewFor('Bo Reed').events).toEqual([]);
});

test.each([
  [
    { type: 'drum', beats: 9 },
    { reason: 'tired', detail: 'Your arms ache.' },
  ],
  [
    { type: 'drum', beats: 'many' },
    { reason: 'badInput', detail: expect.stringContaining('beats') },
  ],
  [{ type: 'fly' }, { reason: 'unknownInput' }],
])('a refused input tells its player why: %j', (input, refusal) => {
  const { sim } = band();
  sim.send('Ana', input);
  sim.step();
  expect(sim.viewFor('Ana').events.map(({ data }) => data)).toEqual([{ input: input.type, ...refusal }]);
  expect(sim.player('Ana').get(Drummer).state.beats).toEqual([]);
});

test('a view holds what is near, landmarks, and only its own private parts', () => {
  const { sim, world } = band();
  const landmark = world.spawn(mirror, { x: 500 }).addTag('landmark');
  const near = world.spawn(mirror, { x: 24 });
  world.spawn(mirror, { x: 25 });
  world.spawn(mirror).addTag('hidden');
  const view = sim.viewFor('Ana');
  expect(view.entities.map(({ uid }) => uid)).toEqual([view.self, sim.player('Bo Reed').uid, landmark.uid, near.uid]);
  expect([view, sim.viewFor('Bo Reed')].map(({ entities }) => entities[3].parts.mirror.shows)).toEqual([
    'Ana',
    'Bo Reed',
  ]);
  expect(JSON.stringify(view)).toContain("Ana's rhythm");
  expect(JSON.stringify(view)).not.toContain("Reed's rhythm");
});

test('a view is cut loose from the state that it shows', () => {
  const { sim } = band();
  const hash = sim.hash();
  sim.viewFor('Ana').entities[0].parts.drummer.beats.push(1);
  expect(sim.hash()).toBe(hash);
});

test.each([
  [(component) => component.world.random.next(), 'looking must change nothing'],
  [
    (component) => ({ of: component.entity }),
    "The view of Nosy holds something that cannot be sent to a player. Give the entity's uid",
  ],
])('a view that breaks the rules is an error: %#', (look, message) => {
  class Nosy extends Component {
    static id = 'nosy';
    view() {
      return look(this);
    }
  }
  const { sim } = band({ player: prefabOf('nosy', Transform, Nosy) });
  expect(() => sim.viewFor('Ana')).toThrow(message);
});

test("a player who leaves is in nobody's view, and gets the same character back", () => {
  const { sim } = band();
  const { uid } = sim.player('Ana');
  sim.leave('Ana');
  expect([sim.viewFor('Ana').status, sim.viewFor('Bo Reed').entities.length]).toEqual(['away', 1]);
  expect(() => sim.send('Ana', { type: 'drum', beats: 1 })).toThrow('"Ana" is not in the game');
  sim.join(' ANA ', { roles: ['staff'] });
  expect([sim.viewFor('Ana').self, sim.player('Ana').get(Player).hasRole('staff')]).toEqual([uid, true]);
});

test.each(['', '...', 'Bo, Reed', 'A\u001b[31m', 'A\u202eb', 'n'.repeat(33)])('%j is no name', (name) => {
  expect(() => band().sim.join(name)).toThrow(/^A name /);
});

test('bots play through views and inputs, and their memory is saved outside the hash', () => {
  const bot = defineBot({
    every: 10,
    memory: { thoughts: 0 },
    think: (view, memory) =>
      view.own.drummer && ++memory.thoughts % 2 === 0 ? { type: 'drum', beats: memory.thoughts } : undefined,
  });
  const { sim } = stage([], { bot, player: prefabOf('drummer', Transform, Drummer) }, { bots: 1 });
  sim.step(25);
  const resumed = reload(sim);
  resumed.step(10);
  expect(resumed.player('Bot 1').get(Drummer).state.beats).toEqual([2, 4]);
});

test('a session draws between the last two ticks', () => {
  const session = localSession(band().sim, 'Ana');
  session.send({ type: 'move', x: 1, y: 0 });
  session.advance(1 / 30);
  const xs = [1, 2, 3].map(() => {
    session.advance(1 / 120);
    return session.positionOf(session.view.self).x;
  });
  expect(xs).toEqual([0.05, 0.1, 0.15].map((x) => expect.closeTo(x)));
});

test('an invariant that fails is reported once, with its tick', () => {
  const invariants = { 'no mirrors': ([world]) => (world.query(Mirror).length > 0 ? 'A mirror exists.' : undefined) };
  const { sim, world } = band({ invariants });
  sim.step(40);
  expect(sim.violations).toEqual([]);
  world.spawn(mirror);
  sim.step(100);
  expect(sim.violations).toEqual([{ tick: 60, invariant: 'no mirrors', message: 'A mirror exists.' }]);
});
