import fc from 'fast-check';
import {
  action,
  Brain,
  condition,
  defineBrain,
  definePrefab,
  defineScene,
  distance,
  Locomotor,
  leash,
  named,
  OK,
  parallel,
  priority,
  refuse,
  sequence,
  simulate,
  Transform,
  wait,
  wander,
  whilst,
} from 'runegate';
import { expect, test } from 'vitest';

function thinking(root) {
  const tree = defineBrain(root);
  const thinker = definePrefab('thinker', (entity) => {
    entity.add(Locomotor);
    entity.add(Brain).run(tree);
  });
  const scene = defineScene({ id: 'study', prefabs: [thinker], setup: (world) => void world.spawn(thinker) });
  const sim = simulate(scene, { seed: 1 });
  const entity = sim.world.query(Brain)[0]!;
  return { scene, sim, entity, brain: entity.get(Brain) };
}

/** An action of some ticks that writes its first tick and its end in a log. */
const task = (log, name, ticks = 1000) =>
  action(name, {
    start: () => ({ done: 0 }),
    run(_, memory) {
      if (memory.done++ === 0) log.push(`+${name}`);
      return memory.done < ticks ? 'running' : 'success';
    },
    stop: () => log.push(`-${name}`),
  });

const scared = (entity) => entity.hasTag('scared');

test('a higher branch stops a lower one before it begins, and hands back when its test fails', () => {
  const log = [];
  const { sim, entity, brain } = thinking(
    priority(named('in danger', whilst(scared, task(log, 'flee'))), task(log, 'graze')),
  );
  sim.step(3);
  entity.addTag('scared');
  sim.step(3);
  expect(brain.path).toEqual(['priority', 'in danger', 'flee']);
  entity.removeTag('scared');
  sim.step(1);
  expect(log).toEqual(['+graze', '-graze', '+flee', '-flee', '+graze']);
});

test('a sequence asks its condition once, waits, and goes on', () => {
  const log = [];
  const { sim, entity } = thinking(sequence(condition(scared), wait(1), task(log, 'peek')));
  sim.step(60);
  expect(log).toEqual([]);
  entity.addTag('scared');
  sim.step(1);
  entity.removeTag('scared');
  sim.step(29);
  expect(log).toEqual([]);
  sim.step(1);
  expect(log).toEqual(['+peek']);
});

test('a parallel ends when all its children have, and repeats none meanwhile', () => {
  const log = [];
  const { sim } = thinking(sequence(parallel(task(log, 'hum', 2), task(log, 'stir', 5)), task(log, 'serve')));
  sim.step(5);
  expect(log).toEqual(['+hum', '+stir', '-hum', '-stir', '+serve']);
});

test('a parallel stops the rest when one child fails', () => {
  const log = [];
  const failing = sequence(wait(0.1), condition(scared));
  const { sim, brain } = thinking(parallel(task(log, 'stir'), failing));
  sim.step(4);
  expect([log, brain.path]).toEqual([['+stir', '-stir'], []]);
});

test('one node in two places keeps two memories', () => {
  const log = [];
  const step = task(log, 'step', 3);
  const { sim } = thinking(parallel(step, sequence(wait(1 / 30), step)));
  sim.step(4);
  expect(log).toEqual(['+step', '+step', '-step', '-step']);
});

test('a brain resumes from a save at any tick', () => {
  const startle = action('startle', (entity) => entity.addTag('scared'));
  const calm = action('calm', (entity) => entity.removeTag('scared'));
  const pause = wait((entity) => entity.world.random.next());
  const root = priority(whilst(scared, sequence(pause, calm)), sequence(parallel(pause, pause), startle));
  fc.assert(
    fc.property(fc.nat(120), (ticks) => {
      const { scene, sim } = thinking(root);
      sim.step(ticks);
      const resumed = simulate(scene, { save: sim.save() });
      for (const run of [sim, resumed]) run.step(60);
      expect(resumed.hash()).toBe(sim.hash());
    }),
    { numRuns: 40 },
  );
});

test('a save from before the tree changed starts the new tree afresh', () => {
  const log = [];
  const { sim } = thinking(sequence(wait(0), wait(5)));
  sim.step(10);
  simulate(thinking(sequence(task(log, 'first'), task(log, 'second'))).scene, { save: sim.save() }).step(1);
  expect(log).toEqual(['+first']);
});

test.each([
  [OK, 'next'],
  [refuse('tired'), 'fallback'],
])('an action that returns the outcome %j leads to the %s node', (outcome, expected) => {
  const log = [];
  const { sim } = thinking(
    priority(
      sequence(
        action('try', () => outcome),
        task(log, 'next'),
      ),
      task(log, 'fallback'),
    ),
  );
  sim.step();
  expect(log).toEqual([`+${expected}`]);
});

test('leash and wander take a plain point', () => {
  const post = { x: 20, y: 0 };
  const { sim, entity } = thinking(priority(leash(post), wander(post, { radius: 2 })));
  sim.step(600);
  expect(distance(entity.get(Transform), post)).toBeLessThanOrEqual(2);
});
