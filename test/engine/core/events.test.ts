import { Component } from 'runegate';
import { expect, test } from 'vitest';
import { prefabOf, reload, stage } from '../../support/stage.ts';

class Ear extends Component {
  static id = 'ear';
  state = { heard: [] };

  awake() {
    this.entity.on('rang', ({ note }) => this.state.heard.push(`own ${note}`));
    this.world.on('rang', ({ note }) => this.state.heard.push(`world ${note}`));
  }

  note({ note }, source) {
    this.state.heard.push(`${source.uid} ${note}`);
  }

  eavesdrop() {
    this.world.on('rang', () => {});
  }
}

const ear = prefabOf('ear', Ear);

test("an entity's event reaches its own listeners and then the world's, while they are active", () => {
  const { world } = stage([ear]);
  const [near, far, deaf] = [1, 2, 3].map(() => world.spawn(ear).get(Ear));
  deaf.enabled = false;
  near.entity.emit('rang', { note: 'C' });
  expect([near, far, deaf].map(({ state }) => state.heard)).toEqual([['own C', 'world C'], ['world C'], []]);
});

test('a listener that names a method is saved, until it is stopped', () => {
  const { sim, world } = stage([ear]);
  const [listener, bell] = [world.spawn(ear), world.spawn(ear)];
  listener.get(Ear).listen(bell, 'rang', 'note');

  const [loaded, loadedBell] = reload(sim).world.entities;
  loadedBell.emit('rang', { note: 'D' });
  loaded.get(Ear).stopListening(loadedBell, 'rang');
  loadedBell.emit('rang', { note: 'E' });

  expect(loaded.get(Ear).state.heard).toEqual([`${bell.uid} D`, 'world D', 'world E']);
});

test('listeners are called in the same order after a load, whenever they were added', () => {
  const order = [];
  class Crier extends Component {
    static id = 'crier';
    awake() {
      this.world.on('rang', () => order.push(this.entity.uid));
    }
  }
  const blank = prefabOf('blank');
  const { sim, world } = stage([blank], { components: [Crier] });
  const [older, younger] = [world.spawn(blank), world.spawn(blank)];
  younger.add(Crier);
  older.add(Crier);
  for (const each of [sim, reload(sim)]) each.world.emit('rang');
  expect(order).toEqual([older.uid, younger.uid, older.uid, younger.uid]);
});

test('a closure added in a tick is refused, since a save would lose it', () => {
  const { sim, world } = stage([ear]);
  world.spawn(ear).get(Ear).after(0, 'eavesdrop');
  expect(() => sim.step()).toThrow("use this.listen(target, 'rang', 'methodName')");
});

test('after 100 rounds of spawning and destroying, listeners and timers are back at their first count', () => {
  const { sim, world } = stage([ear]);
  const keeper = world.spawn(ear);
  const counts = () => [
    world.switchboard.audience.size,
    keeper.audience.size,
    keeper.listeners.size,
    world.timers.all().length,
  ];
  const first = counts();
  for (let round = 0; round < 100; round++) {
    const visitor = world.spawn(ear);
    visitor.get(Ear).listen(keeper, 'rang', 'note');
    visitor.get(Ear).every(5, 'eavesdrop');
    keeper.get(Ear).listen(visitor, 'rang', 'note');
    sim.step();
    expect(counts()).toEqual(first.map((count) => count + 1));
    visitor.destroy();
  }
  expect(counts()).toEqual(first);
});
