import { Component, definePrefab, Player, Transform } from 'runegate';
import { describe, expect, test } from 'vitest';
import { prefabOf, reload, stage } from '../../support/stage.ts';

const HOOKS = [
  'awake',
  'onEnable',
  'start',
  'update',
  'updateStateGraph',
  'updateBrain',
  'lateUpdate',
  'onDisable',
  'onDestroy',
];

/** A prefab whose component notes each hook that runs. */
function diarist() {
  const log = [];
  class Diarist extends Component {
    static id = 'diarist';
    state = { secret: 7 };
    ring() {
      log.push('timer');
    }
  }
  for (const hook of HOOKS) Diarist.prototype[hook] = () => log.push(hook);
  return { log, Diarist, prefab: prefabOf('diarist', Diarist) };
}

describe('hooks', () => {
  test('run in the documented order', () => {
    const { log, prefab, Diarist } = diarist();
    const { sim, world } = stage([prefab]);
    const entity = world.spawn(prefab);
    entity.get(Diarist).after(0, 'ring');
    sim.step();
    entity.destroy();
    entity.destroy();
    expect(log).toEqual(HOOKS.toSpliced(3, 0, 'timer'));
  });

  test('loading runs awake again, but neither onEnable nor start', () => {
    const { log, prefab } = diarist();
    const { sim, world } = stage([prefab]);
    world.spawn(prefab);
    sim.step();
    log.length = 0;
    reload(sim).step();
    expect(log).toEqual(['awake', 'update', 'updateStateGraph', 'updateBrain', 'lateUpdate']);
  });

  test('a component that is saved before it starts still starts, once it is switched on', () => {
    const { log, prefab, Diarist } = diarist();
    const { sim, world } = stage([prefab]);
    world.spawn(prefab).get(Diarist).enabled = false;
    sim.step();
    const resumed = reload(sim);
    resumed.step();
    expect(log).not.toContain('start');
    resumed.world.entities[0].get(Diarist).enabled = true;
    resumed.step(2);
    expect(log.filter((hook) => hook === 'start')).toHaveLength(1);
  });

  test.each(['remove', 'destroy'])('the removal hook sees the data and runs once, on %s', (way) => {
    const seen = [];
    class Purse extends Component {
      static id = 'purse';
      state = { coins: 3 };
      onDestroy() {
        seen.push([this.entity.get(Purse).state.coins, this.entity.get(Transform).x]);
        this.entity.remove(Purse);
        this.entity.destroy();
      }
    }
    const prefab = prefabOf('purse', Transform, Purse);
    const entity = stage([prefab]).world.spawn(prefab, { x: 5 });
    entity[way](Purse);
    expect(seen).toEqual([[3, 5]]);
    expect(entity.alive).toBe(false);
  });

  test('switching an owner off switches off all that it owns', () => {
    const { log, prefab, Diarist } = diarist();
    const { sim, world } = stage([prefab]);
    const [owner, owned] = [world.spawn(prefab), world.spawn(prefab).addTag('pet')];
    owned.setOwner(owner);
    sim.step();
    log.length = 0;
    owner.enabled = false;
    sim.step();
    expect(log).toEqual(['onDisable', 'onDisable']);
    expect([owned.enabled, owned.active, world.query(Diarist), world.query('pet')]).toEqual([true, false, [], []]);
    owned.setOwner(null);
    expect(world.query('pet', Diarist)).toEqual([owned]);
  });

  test('when entities destroy themselves and their neighbours in an update, each survivor updates once', () => {
    class Duellist extends Component {
      static id = 'duellist';
      state = { victim: -1, updates: 0 };
      update() {
        this.state.updates++;
        all[this.state.victim]?.destroy();
        this.world.query(Duellist);
      }
    }
    const prefab = prefabOf('duellist', Duellist);
    const { sim, world } = stage([prefab]);
    const all = [0, 2, 5, 1, -1, -1].map((victim) => world.spawn(prefab, { victim }));
    sim.step();
    expect(world.query(Duellist)).toEqual([all[3], all[4], all[5]]);
    expect(world.query(Duellist).map((entity) => entity.get(Duellist).state.updates)).toEqual([1, 1, 1]);
  });

  test('with onError, a component that throws stops no other', () => {
    const errors = [];
    class Clumsy extends Component {
      static id = 'clumsy';
      update() {
        throw new Error('dropped it');
      }
    }
    const { log, prefab } = diarist();
    const clumsy = prefabOf('clumsy', Clumsy);
    const { sim, world } = stage([clumsy, prefab], {}, { onError: (error) => errors.push(error.message) });
    world.spawn(clumsy);
    world.spawn(prefab);
    sim.step();
    expect(errors).toEqual(['dropped it']);
    expect(log.filter((hook) => hook === 'update')).toHaveLength(1);
  });
});

describe('handles', () => {
  test('stay dead after the id is used again', () => {
    const rock = prefabOf('rock', Transform);
    const { world } = stage([rock]);
    const old = world.spawn(rock, { x: 1 });
    const oldPlace = old.get(Transform);
    old.destroy();
    const newcomer = world.spawn(rock, { x: 2 });
    oldPlace.x = 99;
    old.addTag('haunted').destroy();
    expect([old.alive, old.find(Transform), world.find(old.uid)]).toEqual([false, undefined, undefined]);
    expect([newcomer.alive, newcomer.get(Transform).x, newcomer.tags]).toEqual([true, 2, []]);
    expect(() => old.get(Transform)).toThrow('"rock" is destroyed');
  });
});

describe('prefabs and components', () => {
  class Wick extends Component {
    static id = 'wick';
    static requires = [Transform];
    state = { marks: [] };
  }

  test('a required component comes along, takes props later, and cannot be taken away', () => {
    const candle = prefabOf('candle', Wick, Transform);
    const entity = stage([candle]).world.spawn(candle, { x: 4 });
    expect(entity.get(Transform).state).toEqual({ x: 4, y: 0 });
    expect(() => entity.remove(Transform)).toThrow('Wick requires Transform');
  });

  test('a prefab extends another, or presets its props', () => {
    const candle = prefabOf('candle', Transform);
    const taper = candle.extend('taper', (entity, { marks }) => entity.add(Wick, { marks }));
    const tall = taper.preset('tall', { x: 1, y: 9, marks: [1] });
    const entity = stage([tall]).world.spawn(tall, { x: 2 });
    expect([entity.get(Transform).point, entity.get(Wick).state.marks]).toEqual([{ x: 2, y: 9 }, [1]]);
    expect([entity.prefab, entity.is(candle), entity.is(prefabOf('other'))]).toEqual(['tall', true, false]);
  });

  test('a subclass answers for its parent', () => {
    class Fuse extends Wick {
      static id = 'fuse';
    }
    const bomb = prefabOf('bomb', Fuse);
    const { world } = stage([bomb]);
    const entity = world.spawn(bomb);
    expect(entity.get(Wick)).toBeInstanceOf(Fuse);
    expect(world.query(Wick)).toEqual([entity]);
  });

  test('entities share no props', () => {
    const candle = prefabOf('candle', Wick);
    const { world } = stage([candle]);
    const props = { marks: [1] };
    world.spawn(candle, props).get(Wick).state.marks.push(2);
    expect(world.spawn(candle, props).get(Wick).state.marks).toEqual([1]);
  });

  test('every world has one of a perWorld component, even when it is new since the save', () => {
    class Weather extends Component {
      static id = 'weather';
      static perWorld = true;
      state = { rain: 0 };
    }
    const before = stage([]).sim;
    const sim = reload(before, stage([], { components: [Weather] }).sim.scene);
    sim.world.get(Weather).state.rain = 2;
    expect(reload(sim).world.get(Weather).state.rain).toBe(2);
    expect(() => before.world.get(Weather)).toThrow('The world has no Weather');
  });

  test.each([
    ['adds Wick twice. Use entity.get(Wick)', (entity) => [entity.add(Wick), entity.add(Wick)]],
    [
      "cannot spawn, because loading runs it again. Move that to a component's start()",
      ({ world }) => world.spawn('faulty'),
    ],
    ['cannot draw a random number', ({ world }) => world.random.next()],
    ['Nameless is not a component with an id', (entity) => entity.add(class Nameless extends Component {})],
    ['has no Player. Add it in the prefab', (entity) => entity.get(Player)],
  ])('a prefab that goes wrong leaves nothing behind, and says: %s', (message, build) => {
    const faulty = definePrefab('faulty', build);
    const { world } = stage([faulty]);
    expect(() => world.spawn(faulty)).toThrow(message);
    expect(world.entities).toEqual([]);
  });

  test('what a save could not name is refused at once', () => {
    const rock = prefabOf('rock');
    const { world } = stage([rock]);
    expect(() => world.spawn(prefabOf('stray'))).toThrow('has no prefab "stray". Add it to prefabs');
    expect(() => world.spawn(rock).add(Wick)).toThrow('components: [Wick]');
    expect(() => stage([rock, prefabOf('rock')])).toThrow('two prefabs with the id "rock"');
  });
});

describe('ownership', () => {
  const thing = prefabOf('thing');

  test('what is owned is destroyed with its owner, at any depth', () => {
    const { world } = stage([thing]);
    const [chest, bag, coin, bystander] = [1, 2, 3, 4].map(() => world.spawn(thing));
    coin.setOwner(bag);
    bag.setOwner(chest);
    expect(() => chest.setOwner(coin)).toThrow('cannot belong to itself, or to something that it owns');
    chest.destroy();
    expect(world.entities).toEqual([bystander]);
  });
});

describe('a hook that throws', () => {
  const clumsyAt = (hook) => {
    class Clumsy extends Component {
      static id = 'clumsy';
      static requires = [Transform];
      [hook]() {
        throw new Error('dropped it');
      }
    }
    return Clumsy;
  };

  test.each(['onDisable', 'onDestroy'])('in %s leaves nothing half destroyed, and stops no other hook', (hook) => {
    const { log, Diarist } = diarist();
    const Clumsy = clumsyAt(hook);
    const prefab = prefabOf('juggler', Clumsy, Diarist);
    const { world } = stage([prefab]);
    const [owner, ...owned] = [1, 2, 3].map(() => world.spawn(prefab));
    for (const each of owned) each.setOwner(owner);
    expect(() => owner.remove(Clumsy)).toThrow('dropped it');
    expect(owner.has(Clumsy)).toBe(false);
    expect(() => owner.destroy()).toThrow('dropped it');
    expect([world.entities, log.filter((name) => name === 'onDestroy').length]).toEqual([[], 3]);
  });

  test('in onEnable is reported to onError, and the rest of the entity comes to life', () => {
    const errors = [];
    const { Diarist } = diarist();
    const prefab = prefabOf('juggler', clumsyAt('onEnable'), Diarist);
    const { world } = stage([prefab], {}, { onError: (error) => errors.push(error.message) });
    expect([world.spawn(prefab).get(Diarist).active, errors]).toEqual([true, ['dropped it']]);
  });

  test('in the awake of a late addition leaves the entity as it was', () => {
    const Clumsy = clumsyAt('awake');
    const rock = prefabOf('rock');
    const entity = stage([rock], { components: [Clumsy] }).world.spawn(rock);
    expect(() => entity.add(Clumsy)).toThrow('dropped it');
    expect(entity.components).toEqual([]);
  });
});
