import fc from 'fast-check';
import { Component, definePrefab, Transform } from 'runegate';
import { expect, test } from 'vitest';
import { prefabOf, reload, stage } from '../../support/stage.ts';

/** Writes each hook, timer and event into the world's state, so that the hash shows their order. */
class Diary extends Component {
  static id = 'diary';
  static perWorld = true;
  state = { lines: [] };
}

class Wick extends Component {
  static id = 'wick';
  static requires = [Transform];
  state = { friend: null };
  note(what) {
    this.world.get(Diary).state.lines.push(`${this.entity.uid} ${this.constructor.id} ${what}`);
  }
  hear() {
    this.note('heard');
  }
  awake() {
    this.world.on('knock', () => this.note('knocked'));
  }
}
for (const hook of ['start', 'onEnable', 'onDisable', 'update', 'longUpdate', 'onDestroy']) {
  Wick.prototype[hook] = function () {
    this.note(hook);
  };
}

class Fuse extends Wick {
  static id = 'fuse';
  onDestroy() {
    super.onDestroy();
    this.state.friend?.destroy();
  }
}

const prefabs = [
  prefabOf('candle', Wick),
  prefabOf('bomb', Fuse),
  definePrefab('rock', (entity) => entity.addTag('red')),
];
const flip = (thing) => thing && Object.assign(thing, { enabled: !thing.enabled });

const changes = {
  destroy: (one) => one.destroy(),
  flip,
  flipWick: (one) => flip(one.find(Wick)),
  paint: (one) => (one.hasTag('red') ? one.removeTag('red') : one.addTag('red')),
  refit: (one, _, n) => (one.has(Wick) ? one.remove(Wick) : one.add(n % 2 ? Wick : Fuse)),
  lift: (one) => one.has(Wick) || one.remove(Transform),
  give: (one, other) => one.setOwner(other === one || other.isOwnedBy(one) ? null : other),
  befriend: (one, other) => Object.assign(one.find(Wick)?.state ?? {}, { friend: other }),
  wind: (one, _, n) => one.find(Wick)?.[n % 2 ? 'after' : 'every']((n % 5) / 30, 'note', n),
  listen: (one, other) => one.find(Wick)?.listen(other, 'knock', 'hear'),
  knock: (one) => one.emit('knock'),
};

function apply(sim, [change, a, b]) {
  const things = sim.world.entities.slice(1);
  if (change === 'step') sim.step();
  else if (change === 'skip') sim.longUpdate(0.1);
  else if (change === 'spawn' || things.length === 0) sim.world.spawn(prefabs[a % prefabs.length]);
  else changes[change](things[a % things.length], things[b % things.length], b);
}

const histories = fc.array(
  fc.tuple(
    fc.constantFrom('spawn', 'spawn', 'step', 'skip', ...Object.keys(changes)),
    fc.nat(99),
    fc.nat(99),
    fc.boolean(),
  ),
  { maxLength: 80, size: 'max' },
);
const begin = () => stage(prefabs, { components: [Diary, Wick, Fuse] }).sim;

test('whatever is done to entities, saving and loading on the way changes nothing', () => {
  fc.assert(
    fc.property(histories, (history) => {
      const unbroken = begin();
      let broken = begin();
      for (const step of history) {
        for (const sim of [unbroken, broken]) apply(sim, step);
        if (step[3]) broken = reload(broken);
      }
      expect(broken.world.get(Diary).state).toEqual(unbroken.world.get(Diary).state);
      expect(broken.hash()).toBe(unbroken.hash());
    }),
  );
});

test('whatever is done to entities, queries and uids agree with looking at everything', () => {
  const uids = (entities) => entities.map(({ uid }) => uid);
  const holds = (entity, term) => (term === 'red' ? entity.active && entity.hasTag(term) : entity.find(term)?.active);
  fc.assert(
    fc.property(histories, (history) => {
      const sim = begin();
      const { world } = sim;
      const seen = new Set();
      for (const step of history) {
        apply(sim, step);
        for (const entity of world.entities) seen.add(entity);
        if (!step[3]) continue;
        for (const terms of [[Wick], [Fuse, 'red'], ['red'], [Transform, Wick]]) {
          const all = world.entities.filter((entity) => terms.every((term) => holds(entity, term)));
          expect(uids(world.query(...terms))).toEqual(uids(all));
        }
        expect(uids([...seen].filter((entity) => world.find(entity.uid)))).toEqual(uids(world.entities));
      }
    }),
  );
});
