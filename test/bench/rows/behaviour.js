import assert from 'node:assert/strict';
import { BehaviourTree, State } from 'mistreevous';
import { createActor, createMachine } from 'xstate';
import {
  action,
  Brain,
  Component,
  condition,
  defineBrain,
  definePrefab,
  defineScene,
  defineStateGraph,
  priority,
  StateGraph,
  sequence,
  simulate,
} from '../../../dist/index.js';
import { atLeast, race } from '../measure.js';

const ACTORS = 1000;

/** A running simulation of many entities that one function builds. */
function crowd(build) {
  const prefab = definePrefab('actor', build);
  const setup = (world) => {
    for (let n = 0; n < ACTORS; n++) world.spawn(prefab, { n });
  };
  return simulate(defineScene({ id: 'crowd', prefabs: [prefab], setup }));
}

const millionsASecond = (count, milliseconds) => count / milliseconds / 1000;

/** A door of four tagged states, each with an entry and an exit action, and one guarded move. Events go through `emit`. */
function transitions() {
  const events = ['push', 'settle', 'pull', 'settle'];
  const tally = { ours: 0, peer: 0 };
  const table = (side, state) => {
    const count = () => void tally[side]++;
    const unlocked = () => tally[side] >= 0;
    return {
      shut: state(['idle'], count, 'push', 'opening', unlocked),
      opening: state(['busy'], count, 'settle', 'open'),
      open: state(['idle'], count, 'pull', 'closing'),
      closing: state(['busy'], count, 'settle', 'shut'),
    };
  };
  const graph = defineStateGraph({
    id: 'door',
    initial: 'shut',
    states: table('ours', (tags, run, event, to, when) => ({
      tags,
      enter: run,
      exit: run,
      on: { [event]: { when, to } },
    })),
  });
  const machine = createMachine({
    initial: 'shut',
    states: table('peer', (tags, run, event, target, guard) => ({
      tags,
      entry: run,
      exit: run,
      on: { [event]: { guard, target } },
    })),
  });
  const doors = crowd((entity) => entity.add(StateGraph).run(graph)).world.query(StateGraph);
  const actors = doors.map(() => createActor(machine).start());
  const messages = events.map((type) => ({ type }));

  const { ours, peer } = race(
    {
      ours() {
        for (const event of events) for (const door of doors) door.emit(event);
      },
      peer() {
        for (const message of messages) for (const actor of actors) actor.send(message);
      },
    },
    { warmUp: 15, rounds: 41 },
  );
  assert.equal(tally.ours, tally.peer);
  assert.equal(tally.ours, ACTORS * (1 + 2 * events.length * (15 + 41)));
  const count = ACTORS * events.length;
  return atLeast(20, {
    name: 'State-graph transitions among 1,000 actors',
    unit: 'million/s',
    ours: millionsASecond(count, ours),
    peer: millionsASecond(count, peer),
    against: 'xstate',
  });
}

class Guard extends Component {
  static id = 'guard';
  state = record(0);
}

const record = (clock) => ({ clock, fled: 0, ate: 0, slept: 0, patrolled: 0 });

/** A guard who flees, eats, sleeps or else patrols, by a clock of their own. Ours is a whole tick of the world. */
function brainTicks() {
  const TICKS = 5;
  const mind = (entity) => entity.get(Guard).state;
  const tree = defineBrain(
    priority(
      sequence(
        condition((entity) => ++mind(entity).clock % 11 === 0),
        action('flee', (entity) => void mind(entity).fled++),
      ),
      sequence(
        condition((entity) => mind(entity).clock % 5 === 0),
        action('eat', (entity) => void mind(entity).ate++),
      ),
      sequence(
        condition((entity) => mind(entity).clock % 3 === 0),
        action('sleep', (entity) => void mind(entity).slept++),
      ),
      action('patrol', (entity) => void mind(entity).patrolled++),
    ),
  );
  const sim = crowd((entity, { n }) => {
    entity.add(Guard, { clock: n });
    entity.add(Brain).run(tree);
  });

  const definition = `root { selector {
    sequence { condition [scared] action [flee] }
    sequence { condition [hungry] action [eat] }
    sequence { condition [tired] action [sleep] }
    action [patrol]
  } }`;
  const records = Array.from({ length: ACTORS }, (_, n) => record(n));
  const trees = records.map(
    (mind) =>
      new BehaviourTree(definition, {
        scared: () => ++mind.clock % 11 === 0,
        hungry: () => mind.clock % 5 === 0,
        tired: () => mind.clock % 3 === 0,
        flee: () => ++mind.fled && State.SUCCEEDED,
        eat: () => ++mind.ate && State.SUCCEEDED,
        sleep: () => ++mind.slept && State.SUCCEEDED,
        patrol: () => ++mind.patrolled && State.SUCCEEDED,
      }),
  );

  const { ours, peer } = race(
    {
      ours: () => sim.step(TICKS),
      peer() {
        for (let tick = 0; tick < TICKS; tick++) for (const each of trees) each.step();
      },
    },
    { warmUp: 15, rounds: 41 },
  );
  assert.deepEqual(sim.world.query(Guard).map(mind), records);
  return atLeast(20, {
    name: 'Brain ticks among 1,000 actors',
    unit: 'million/s',
    ours: millionsASecond(ACTORS * TICKS, ours),
    peer: millionsASecond(ACTORS * TICKS, peer),
    against: 'mistreevous',
  });
}

export default function measure() {
  return [transitions(), brainTicks()];
}
