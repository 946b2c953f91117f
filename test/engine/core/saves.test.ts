import fc from 'fast-check';
import { Component, definePrefab, defineScene, simulate, Transform } from 'runegate';
import { describe, expect, test } from 'vitest';
import { prefabOf, reload, stage } from '../../support/stage.ts';

class Chest extends Component {
  static id = 'chest';
  state = { contents: null };
  open() {
    this.state.contents = 'opened';
  }
}
const chest = prefabOf('chest', Transform, Chest);

function holding(contents) {
  const { sim, world } = stage([chest]);
  world.spawn(chest).get(Chest).state.contents = contents;
  return sim;
}
const contentsOf = (sim) => sim.world.query(Chest)[0].get(Chest).state.contents;

describe('state', () => {
  test('any nesting of what state may hold comes back equal, with the same hash', () => {
    const key = fc.oneof(fc.string(), fc.constantFrom('$entity', '$map', '__proto__', '7'));
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(fc.double(), fc.string({ unit: 'binary' }), fc.boolean(), fc.constant(null)),
        fc.array(tie('value'), { maxLength: 4 }),
        fc.array(tie('value'), { maxLength: 4 }).map((items) => new Set(items)),
        fc.array(fc.tuple(tie('value'), tie('value')), { maxLength: 3 }).map((pairs) => new Map(pairs)),
        fc.array(fc.tuple(key, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
      ),
    }));
    fc.assert(
      fc.property(value, (contents) => {
        const sim = holding(contents);
        const loaded = reload(sim);
        expect(contentsOf(loaded)).toEqual(contents);
        expect(loaded.hash()).toBe(sim.hash());
      }),
      { numRuns: 300 },
    );
  });

  test('references come back as the loaded entities, and dead ones stay dead and apart', () => {
    const sim = holding(null);
    const [friend, ghost, wraith] = [1, 2, 3].map(() => sim.world.spawn(chest));
    sim.world.entities[0].get(Chest).state.contents = new Map([
      [friend, 1],
      [ghost, 2],
      [wraith, 3],
    ]);
    ghost.destroy();
    wraith.destroy();
    const loaded = reload(sim);
    const keys = [...contentsOf(loaded).keys()];
    expect(keys[0]).toBe(loaded.world.find(friend.uid));
    expect(keys.map(({ alive }) => alive)).toEqual([true, false, false]);
  });

  const circle = {};
  circle.self = circle;
  test.each([
    [{ jars: [1, () => {}] }, 'Chest.state.contents.jars[1] is a function'],
    [new Date(0), 'Chest.state.contents is an instance of Date'],
    [new (class Deck extends Array {})(), 'Chest.state.contents is an instance of Deck'],
    [new (class Tally extends Map {})(), 'Chest.state.contents is an instance of Tally'],
    [undefined, 'Chest.state.contents is undefined'],
    [circle, 'is circular'],
  ])('anything else is an error that names the component and field: %#', (contents, message) => {
    expect(() => holding(contents).save()).toThrow(message);
  });

  test('components, tags, switches and owners are as they were left', () => {
    class Moss extends Component {
      static id = 'moss';
      state = { depth: 0 };
    }
    const marked = chest.extend('marked', (entity) => entity.addTag('new', 'wooden'));
    const { sim, world } = stage([marked], { components: [Moss] });
    const [box, second, first] = [1, 2, 3].map(() => world.spawn(marked));
    box.remove(Chest);
    box.add(Moss, { depth: 2 });
    box.removeTag('new').addTag('mossy');
    first.setOwner(box);
    second.setOwner(box);
    second.enabled = false;

    const loaded = reload(sim).world.find(box.uid);
    expect([loaded.has(Chest), loaded.get(Moss).state.depth, loaded.tags]).toEqual([false, 2, ['mossy', 'wooden']]);
    expect(loaded.owned.map(({ uid, active }) => [uid, active])).toEqual([
      [first.uid, true],
      [second.uid, false],
    ]);
  });
});

describe('a game that has changed', () => {
  function oldGame() {
    const sim = holding('gold');
    sim.world.query(Chest)[0].get(Chest).after(1, 'open');
    return sim;
  }
  class Coffer extends Component {
    static id = 'coffer';
    state = { loot: null, locked: true };
    unlock() {
      this.state.locked = false;
    }
  }
  class Shine extends Component {
    static id = 'shine';
    state = { started: false };
    start() {
      this.state.started = true;
    }
  }
  const coffer = prefabOf('coffer', Transform, Coffer, Shine);
  const migrations = [
    { prefabs: { chest: 'coffer' } },
    { components: { chest: 'coffer' } },
    { fields: { coffer: { contents: 'loot' } } },
    { methods: { coffer: { open: 'unlock' } } },
  ];
  const newGame = (steps) => defineScene({ id: 'stage', prefabs: [coffer], migrations: steps });

  test('opens an old save through its migrations; new fields and components appear', () => {
    const sim = reload(oldGame(), newGame(migrations));
    const [entity] = sim.world.entities;
    expect(entity.get(Coffer).state).toEqual({ loot: 'gold', locked: true });
    sim.step(30);
    expect([entity.get(Coffer).state.locked, entity.get(Shine).state.started]).toEqual([false, true]);
    expect(reload(sim).hash()).toBe(sim.hash());
    expect(() => reload(sim, newGame([]))).toThrow('from a newer version of "stage"');
  });

  test.each([
    [0, 'the prefab "chest"'],
    [1, 'the component "chest" on "coffer"'],
    [2, 'the field "contents" of "coffer"'],
    [3, 'the method "open" of "coffer"'],
  ])('drops nothing silently: with %i migrations it names %s', (count, what) => {
    expect(() => reload(oldGame(), newGame(migrations.slice(0, count)))).toThrow(what);
  });

  test('a new component is enabled once, and finds a perWorld one that is new too', () => {
    class Sky extends Component {
      static id = 'sky';
      static perWorld = true;
      state = { glints: 0 };
    }
    class Glint extends Component {
      static id = 'glint';
      sky = this.world.get(Sky);
      onEnable() {
        this.sky.state.glints++;
      }
    }
    const scene = defineScene({
      id: 'stage',
      prefabs: [prefabOf('chest', Transform, Chest, Glint)],
      components: [Sky],
    });
    expect(reload(reload(oldGame(), scene)).world.get(Sky).state.glints).toBe(1);
  });

  test.each([
    [{ components: { chest: 'transform' } }, 'two components of "chest" the name "transform"'],
    [{ fields: { transform: { x: 'y' } } }, 'two fields of "transform" the name "y"'],
  ])('refuses a migration that gives two things one name: %j', (migration, what) => {
    expect(() => reload(oldGame(), newGame([migration]))).toThrow(what);
  });

  test('drops what a migration drops', () => {
    expect(reload(oldGame(), newGame([{ prefabs: { chest: null } }])).world.entities).toEqual([]);
    const bare = defineScene({
      id: 'stage',
      prefabs: [definePrefab('chest', () => {})],
      migrations: [{ components: { chest: null } }],
    });
    expect(reload(oldGame(), bare).world.entities[0].components).toHaveLength(1);
  });
});

describe('a bad save', () => {
  const sim = holding('gold');
  const save = sim.save();

  test.each([
    ['is empty', ' '],
    ['is truncated', save.slice(0, 200)],
    ['is damaged', save.replace('gold', 'lead')],
    ['has format 2, newer than 1', save.replace('"version":1', '"version":2')],
    ['is of the scene "other", not "stage"', simulate(defineScene({ id: 'other' })).save()],
    ['is a Runegate recording, not a save', simulate(sim.scene, { record: true }).recording()],
    ['is not a Runegate save', '{"name":"shopping list"}'],
  ])('is refused because it %s', (cause, text) => {
    expect(() => simulate(sim.scene, { save: text })).toThrow(cause);
  });

  test('never opens, wherever it is cut or changed', () => {
    for (let at = 0; at < save.length; at++) {
      expect(() => simulate(sim.scene, { save: save.slice(0, at) })).toThrow(/truncated|empty/);
      expect(() => simulate(sim.scene, { save: `${save.slice(0, at)}#${save.slice(at + 1)}` })).toThrow(/save/);
    }
  });

  test('is not one that an editor has only reformatted', () => {
    const text = `\ufeff${JSON.stringify(JSON.parse(save), null, 2).replaceAll('\n', '\r\n')}\r\n`;
    expect(simulate(sim.scene, { save: text }).hash()).toBe(sim.hash());
  });
});
