import fc from 'fast-check';
import { Animator, definePrefab, defineScene, defineStateGraph, StateGraph, simulate } from 'runegate';
import { describe, expect, test } from 'vitest';

function running(table, clips = {}) {
  const actor = definePrefab('actor', (entity) => {
    entity.add(StateGraph).run(table);
  });
  const scene = defineScene({ id: 'stage', prefabs: [actor], clips, setup: (world) => void world.spawn(actor) });
  const sim = simulate(scene, { seed: 1 });
  sim.step(1);
  const entity = sim.world.query(StateGraph)[0]!;
  return { scene, sim, entity, graph: table.of(entity) };
}

const isLocked = ({ memory }) => memory.locked;

const door = defineStateGraph({
  id: 'door',
  initial: 'shut',
  memory: { locked: false, log: [] },
  clips: { swing: 1, sway: 2 },
  on: { kicked: 'broken' },
  states: {
    shut: {
      exit: ({ memory }) => memory.log.push('left shut'),
      on: { pushed: [{ when: isLocked, run: ({ memory }) => memory.log.push('rattled') }, 'opening'] },
    },
    opening: {
      tags: ['busy'],
      play: 'swing',
      enter: ({ memory }) => memory.log.push('entered opening'),
      timeline: [
        { at: 0.5, run: ({ memory }) => memory.log.push('creak') },
        { at: 0, run: ({ memory }) => memory.log.push('click') },
      ],
      on: { animationEnded: 'open', kicked: 'open' },
    },
    open: { loop: 'sway', timeout: { after: 3, to: 'shut' } },
    broken: {},
  },
});

describe('a state graph', () => {
  test('leaves one state, enters the next, and runs its timeline in order, once', () => {
    const { sim, entity, graph } = running(door);
    entity.emit('pushed');
    expect(graph.hasTag('busy')).toBe(true);
    sim.step(14);
    expect(graph.memory.log).toEqual(['left shut', 'entered opening', 'click']);
    sim.step(10);
    expect(graph.memory.log.slice(3)).toEqual(['creak']);
  });

  test('moves on when its clip ends, and again when its time is out', () => {
    const { sim, entity, graph } = running(door);
    entity.emit('pushed');
    sim.step(29);
    expect(graph.current).toBe('opening');
    sim.step(1);
    expect([graph.current, graph.hasTag('busy')]).toEqual(['open', false]);
    sim.step(88);
    expect(graph.current).toBe('open');
    sim.step(2);
    expect(graph.current).toBe('shut');
  });

  test("takes a clip's length from the scene before its own", () => {
    const { sim, entity, graph } = running(door, { swing: 5, 'actor.swing': 0.2 });
    entity.emit('pushed');
    sim.step(6);
    expect(graph.current).toBe('open');
  });

  test('takes the first rule that applies', () => {
    const { entity, graph } = running(door);
    graph.memory.locked = true;
    entity.emit('pushed');
    expect([graph.current, graph.memory.log]).toEqual(['shut', ['rattled']]);
  });

  test("prefers a state's reaction to the graph's", () => {
    const { entity, graph } = running(door);
    entity.emit('pushed');
    entity.emit('kicked');
    expect(graph.current).toBe('open');
    entity.emit('kicked');
    expect(graph.current).toBe('broken');
  });

  test('drops the rest of a timeline when the state is left', () => {
    const { sim, entity, graph } = running(door);
    entity.emit('pushed');
    entity.emit('kicked');
    sim.step(60);
    expect(graph.memory.log).not.toContain('creak');
  });

  test('updates only the present state', () => {
    const { sim, graph } = running(
      defineStateGraph({
        id: 'kettle',
        initial: 'heating',
        memory: { heat: 0 },
        states: {
          heating: {
            update(graph, dt) {
              graph.memory.heat += dt;
              if (graph.memory.heat > 0.99) graph.goTo('boiled');
            },
          },
          boiled: {},
        },
      }),
    );
    sim.step(100);
    expect(graph.current).toBe('boiled');
    expect(graph.memory.heat).toBeCloseTo(1);
  });

  test('gives each entity a memory of its own', () => {
    running(door).graph.memory.log.push('scratched');
    expect(running(door).graph.memory.log).toEqual([]);
  });

  test('resumes from a save at any tick', () => {
    fc.assert(
      fc.property(fc.nat(130), (ticks) => {
        const { scene, sim, entity } = running(door);
        entity.emit('pushed');
        sim.step(ticks);
        const resumed = simulate(scene, { save: sim.save() });
        for (const run of [sim, resumed]) run.step(20);
        expect(resumed.hash()).toBe(sim.hash());
      }),
      { numRuns: 40 },
    );
  });

  test('takes the same path through a long update as through ticks', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 150 }), (ticks) => {
        const [ticked, skipped] = [running(door), running(door)];
        for (const { entity } of [ticked, skipped]) entity.emit('pushed');
        ticked.sim.step(ticks);
        skipped.sim.world.longUpdate(ticks / 30);
        expect(skipped.graph.state).toEqual(ticked.graph.state);
      }),
    );
  });

  test('prints itself as Mermaid', () => {
    expect(door.toMermaid().split('\n  ')).toEqual([
      'stateDiagram-v2',
      'state "shut" as s0',
      'state "opening (busy)" as s1',
      'state "open" as s2',
      'state "broken" as s3',
      '[*] --> s0',
      's0 --> s1: pushed',
      's0 --> s3: kicked',
      's1 --> s2: animationEnded',
      's1 --> s2: kicked',
      's2 --> s3: kicked',
      's2 --> s0: after 3 s',
      's3 --> s3: kicked',
    ]);
  });

  test('names the mistake in a bad table', () => {
    const table = (states) => defineStateGraph({ id: 'bad', initial: 'a', states });
    expect(() => table({ a: { on: { pushed: 'b' } } })).toThrow('has no state "b". Its states are: a.');
    expect(() => table({ a: { timeout: { after: -1, to: 'a' } } })).toThrow('Give 0 or more seconds');
    expect(() => running(table({ a: { enter: (graph) => graph.goTo('a') } }))).toThrow('never settles');
    expect(() => running(table({ a: { play: 'wave' } }))).toThrow('"wave", which has no length');
  });
});

test('queued clips play in turn, a loop gives way at the end of a pass, and only the last one ends', () => {
  const ended = [];
  const dancer = definePrefab('dancer', (entity) => {
    entity.add(Animator);
    entity.on('animationEnded', ({ clip }) => ended.push(clip));
  });
  const sim = simulate(defineScene({ id: 'floor', prefabs: [dancer], clips: { spin: 1, bow: 0.5 }, setup() {} }));
  const animator = sim.world.spawn(dancer).get(Animator);
  animator.play('spin', { loop: true });
  sim.step(40);
  animator.queue('bow');
  sim.step(19);
  expect(animator.view().clip).toBe('spin');
  sim.step(1);
  expect(animator.view()).toEqual({ clip: 'bow', loop: false, startedAt: 60, seconds: 0.5 });
  sim.step(100);
  expect(ended).toEqual(['bow']);
});
