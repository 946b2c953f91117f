import fc from 'fast-check';
import { Component } from 'runegate';
import { expect, test } from 'vitest';
import { prefabOf, reload, stage } from '../../support/stage.ts';

class Bell extends Component {
  static id = 'bell';
  state = { rung: [], skipped: 0, updates: 0 };

  ring(note) {
    this.state.rung.push(`${note}@${Math.round(this.world.time * 30)}`);
  }

  never() {
    this.ring('never');
  }

  meddle() {
    this.ring('meddle');
    this.cancel('never');
    this.cancel('meddle');
    this.after(0, 'ring', 'new');
  }

  update() {
    this.state.updates++;
  }

  longUpdate(seconds) {
    this.state.skipped += seconds;
  }
}

const bell = prefabOf('bell', Bell);

function belfry() {
  const { sim, world } = stage([bell], { player: bell });
  return { sim, world, bell: world.spawn(bell).get(Bell) };
}

test('timers run once or repeat, until they are cancelled', () => {
  const { sim, bell } = belfry();
  bell.after(0.5, 'ring', 'once');
  bell.every(1 / 3, 'ring', 'again');
  sim.step(25);
  expect(bell.timeLeft('ring')).toBeCloseTo(5 / 30);
  bell.cancel('ring');
  sim.step(60);
  expect(bell.state.rung).toEqual(['again@10', 'once@15', 'again@20']);
  expect(bell.timeLeft('ring')).toBeUndefined();
});

test('timers cancelled and added inside a timer keep a defined order', () => {
  const { sim, bell } = belfry();
  bell.after(1, 'ring', 'first');
  bell.every(1, 'meddle');
  bell.after(1, 'never');
  bell.after(1, 'ring', 'last');
  sim.step(90);
  expect(bell.state.rung).toEqual(['first@30', 'meddle@30', 'last@30', 'new@31']);
});

test('any timers fire by due tick and then in the order set, through a save', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 12 }), { maxLength: 40 }), fc.nat(12), (delays, saveAt) => {
      const { sim, bell } = belfry();
      for (const [n, ticks] of delays.entries()) bell.after(ticks / 30, 'ring', n);
      sim.step(saveAt);
      const resumed = reload(sim);
      resumed.step(12);
      const expected = [...delays.entries()].sort((a, b) => a[1] - b[1]).map(([n, ticks]) => `${n}@${ticks}`);
      expect(resumed.world.query(Bell)[0].get(Bell).state.rung).toEqual(expected);
    }),
  );
});

test('a timer says what is wrong with it', () => {
  const { bell } = belfry();
  expect(() => bell.after(1, 'chime')).toThrow('Bell has no method "chime"');
  expect(() => bell.after(Number.NaN, 'ring')).toThrow('not NaN');
  expect(() => bell.after(1, 'ring', () => {})).toThrow("Bell.ring's arguments[0] is a function");
});

test('a paused world stands still', () => {
  const { sim, world, bell } = belfry();
  bell.after(1, 'ring', 'due');
  sim.pause();
  sim.step(100);
  expect([world.time, bell.state.updates, reload(sim).world.paused]).toEqual([0, 0, true]);
  sim.pause(false);
  sim.step(30);
  expect(bell.state.rung).toEqual(['due@30']);
});

test('a long update skips hours, and can spare players and what they own', () => {
  const { sim, world, bell: wild } = belfry();
  sim.join('Ana');
  const carried = world.spawn(bell).get(Bell);
  carried.entity.setOwner(sim.player('Ana'));
  const bells = [wild, sim.player('Ana').get(Bell), carried];
  for (const each of bells) each.every(3600, 'ring', 'hour');

  sim.longUpdate(2.5 * 3600, { sparePlayers: true });

  expect(wild.state).toEqual({ rung: ['hour@108000', 'hour@216000'], skipped: 9000, updates: 0 });
  expect(bells.map((each) => [each.state.skipped, each.timeLeft('ring')])).toEqual([
    [9000, 1800],
    [0, 3600],
    [0, 3600],
  ]);
  sim.longUpdate(10);
  expect(carried.state.skipped).toBe(10);
});

test('a timer may skip time: the clock never runs back, and a skip within a skip does nothing', () => {
  class Bed extends Component {
    static id = 'bed';
    sleep() {
      this.world.longUpdate(3600);
    }
  }
  const prefab = prefabOf('bed', Bed);
  const { sim, world } = stage([prefab]);
  world.spawn(prefab).get(Bed).every(600, 'sleep');
  sim.step(600 * 30 + 30);
  expect(world.time).toBe(600 + 3600 + 1);
});
